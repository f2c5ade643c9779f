<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the distribution around lib/masa.jar. Maven runs this, and supplies the properties. -->
<project name="distribution">
  <dirname property="here" file="${ant.file.distribution}"/>

  <target name="platform">
    <condition property="host.os" value="win32"><os family="windows"/></condition>
    <condition property="host.os" value="darwin" else="linux"><os family="mac"/></condition>
    <condition property="host.arch" value="x64"><or><os arch="amd64"/><os arch="x86_64"/></or></condition>
    <condition property="host.arch" value="arm64" else="${os.arch}"><os arch="aarch64"/></condition>
    <condition property="platform" value="${host.os}-${host.arch}" else="${masa.platform}">
      <equals arg1="${masa.platform}" arg2="host"/>
    </condition>

    <property name="natives.linux-x64" value="${com.google.ortools:ortools-linux-x86-64:jar}"/>
    <property name="natives.linux-arm64" value="${com.google.ortools:ortools-linux-aarch64:jar}"/>
    <property name="natives.darwin-x64" value="${com.google.ortools:ortools-darwin-x86-64:jar}"/>
    <property name="natives.darwin-arm64" value="${com.google.ortools:ortools-darwin-aarch64:jar}"/>
    <property name="natives.win32-x64" value="${com.google.ortools:ortools-win32-x86-64:jar}"/>
    <fail unless="natives.${platform}" message="OR-Tools does not run on '${platform}'.
        Set masa.platform to linux-x64, linux-arm64, darwin-x64, darwin-arm64 or win32-x64."/>
  </target>

  <macrodef name="unpack-natives">
    <attribute name="of"/>
    <sequential>
      <delete dir="${masa.distribution}/lib/native"/>
      <unzip src="${natives.@{of}}" dest="${masa.distribution}/lib/native">
        <patternset includes="ortools-*/*.*"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="folder" depends="platform">
    <unpack-natives of="${platform}"/>
    <copy todir="${masa.distribution}" overwrite="true"><fileset dir="${here}" includes="bin/*"/></copy>
    <chmod file="${masa.distribution}/bin/masa" perm="755"/>
  </target>

  <target name="contents" depends="folder">
    <copy todir="${masa.distribution}" overwrite="true">
      <fileset dir="${here}" includes="licenses/*"/>
      <fileset dir="${here}/../../.." includes="LICENSE*,README.md,docs/**,examples/**"/>
    </copy>
    <mkdir dir="${masa.distribution}/completion"/>
    <java classname="org.masa.cli.internal.CompletionScript" classpath="${masa.distribution}/lib/masa.jar"
          fork="true" failonerror="true">
      <arg file="${masa.distribution}/completion/masa.bash"/>
    </java>
    <property name="folder" value="masa-${project.version}"/>
    <property name="archive" value="${project.build.directory}/${folder}-${platform}"/>
    <condition property="windows"><equals arg1="${platform}" arg2="win32-x64"/></condition>
  </target>

  <target name="zip" depends="contents" if="windows">
    <zip destfile="${archive}.zip">
      <zipfileset dir="${masa.distribution}" prefix="${folder}"/>
    </zip>
  </target>

  <target name="tar" depends="contents" unless="windows">
    <property name="programs" value="bin/masa,lib/runtime/bin/*,lib/runtime/lib/jspawnhelper"/>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${masa.distribution}" prefix="${folder}" excludes="${programs}"/>
      <tarfileset dir="${masa.distribution}" prefix="${folder}" includes="${programs}" filemode="755"/>
    </tar>
  </target>

  <target name="archive" depends="zip,tar"/>
</project>
