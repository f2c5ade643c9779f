#!/usr/bin/env bash
# scripts/link-runtime refuses what does not fit, and links a given JDK with all the modules that Masa's classes name.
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

"$checkout/scripts/link-runtime" "$here" runtime "$(jdk_of_version 25)"
grep -q '^JAVA_VERSION="25' runtime/release || fail "the given JDK was not the one that was linked"
runtime/bin/java -Xshare:on --list-modules >modules || fail "the runtime does not start with a class-data archive"
needed=$("$JAVA_HOME/bin/jdeps" --list-deps --ignore-missing-deps -include 'org\.masa\..*' \
    "$checkout/org.masa.cli/target/masa/lib/masa.jar")
for module in $needed; do
    grep -q "^${module%/*}@" modules || fail "the runtime lacks $module"
done
