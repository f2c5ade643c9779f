<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.masa</groupId>
    <artifactId>org.masa.parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.masa.dsl.tests</artifactId>
  <description>Tests of the language and the language server.</description>

  <dependencies>
    <dependency>
      <groupId>org.masa</groupId>
      <artifactId>org.masa.dsl.ide</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.testing</artifactId>
      <version>${xtext.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
