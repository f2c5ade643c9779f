#!/usr/bin/env bash
# scripts/link-runtime refuses what does not fit, and links a given JDK with all the modules that Masa's classes name.
# scripts/package keeps its names where it links none.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

here=$(node -p 'process.platform + "-" + process.arch')
JAVA_HOME=$(jdk_of_version 17)
export JAVA_HOME
cd "$scratch"

# Takes the reason, the platform and the JDK.
refuses() {
    ! "$checkout/scripts/link-runtime" "$2" runtime "$3" 2>errors || fail "'$3' was linked for $2"
    grep -qF "$1" errors || fail "'$3' was refused for $2, but not with '$1': $(cat errors)"
}

# Takes the folder, the system and the version.
describe_jdk() {
    mkdir -p "$1/jmods" && : >"$1/jmods/java.base.jmod"
    printf 'JAVA_VERSION="%s"\r\nOS_ARCH="x86_64"\r\nOS_NAME="%s"\r\n' "$3" "$2" >"$1/release"
}

describe_jdk old Linux 1.8.0_402
describe_jdk new.jdk/Contents/Home Darwin 21.0.2
describe_jdk windows Windows 17.0.9
refuses "neither a JDK nor" "$here" "$scratch"
refuses "needs 17 or later" linux-x64 old
refuses "is for darwin-x64, not for darwin-arm64" darwin-arm64 new.jdk
refuses "Set JAVA_HOME to a JDK 21" darwin-x64 new.jdk
refuses "is for $here, not for win32-x64" win32-x64 "$JAVA_HOME/jmods"
refuses "jlink cannot link" win32-x64 windows

# A JDK whose jlink leaves a Windows runtime with the given version of the C++ library.
mkdir -p stand-in/bin && cp "$JAVA_HOME/release" stand-in
printf '#!/bin/sh\necho "java.home = %s"\n' "$scratch/stand-in" >stand-in/bin/java
cat >stand-in/bin/jlink <<'END'
#!/bin/sh
for image; do :; done
mkdir -p "$image/bin" "$image/legal/java.base" && echo GPL >"$image/legal/java.base/LICENSE"
printf 'FileVersion%s' "$LIBRARY" | iconv -t UTF-16LE >"$image/bin/msvcp140.dll"
END
chmod +x stand-in/bin/*
JAVA_HOME=stand-in LIBRARY=14.36.32532.0 refuses "crashes OR-Tools" win32-x64 windows
JAVA_HOME=stand-in LIBRARY=14.40.33810.0 "$checkout/scripts/link-runtime" win32-x64 runtime windows

# A checkout whose Maven and npm only leave their files, and whose JDK cannot be linked.
mkdir -p copy/scripts copy/org.masa.cli/target copy/org.masa.vscode tools
cp "$checkout/scripts/package" copy/scripts && ln -s /bin/false copy/scripts/link-runtime
echo '{"version": "1"}' >copy/org.masa.vscode/package.json
cat >tools/mvn <<'END'
#!/bin/sh
for flag; do case $flag in -Dmasa.platform=*) : >"org.masa.cli/target/masa-1-${flag#*=}.zip" ;; esac; done
END
cat >tools/npm <<'END'
#!/bin/sh
for output; do :; done
[ "$1" = ci ] || : >"$output"
END
chmod +x tools/*

# Takes the name that the packages must have, and the arguments.
names() {
    rm -rf copy/target
    PATH=$scratch/tools:$PATH copy/scripts/package "${@:2}" >made 2>&1 &&
        [ "$(ls copy/target/packages)" = "masa-1-$1.vsix"$'\n'"masa-1-$1.zip" ] ||
        fail "scripts/package ${*:2} did not make the packages for $1: $(cat made)"
}
names "$here"
names win32-x64 win32-x64
names win32-x64-without-java --without-java win32-x64
! PATH=$scratch/tools:$PATH copy/scripts/package --jdk old || fail "a given JDK that cannot be linked went unnoticed"

mkdir "Java ü" && cp -R "$(jdk_of_version 25)/." "Java ü"
JAVA_HOME="$scratch/Java ü" LC_ALL=C "$checkout/scripts/link-runtime" "$here" runtime
grep -q '^JAVA_VERSION="25' runtime/release || fail "the JDK in JAVA_HOME was not the one that was linked"
rm -r runtime
"$checkout/scripts/link-runtime" "$here" runtime "Java ü"
grep -q '^JAVA_VERSION="25' runtime/release || fail "the given JDK was not the one that was linked"
runtime/bin/java -Xshare:on --list-modules >modules || fail "the runtime does not start with a class-data archive"
needed=$("$JAVA_HOME/bin/jdeps" --list-deps --ignore-missing-deps -include 'org\.masa\..*' \
    "$checkout/org.masa.cli/target/masa/lib/masa.jar")
for module in $needed; do
    grep -q "^${module%/*}@" modules || fail "the runtime lacks $module"
done
