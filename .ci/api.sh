#!/usr/bin/env bash
# Fails if the public Java API, as last compiled, breaks that of the release. api/pom.xml has the accepted differences.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

release=78b92b29e81eb04569d43a097ffa098839d80e7e
released=$checkout/target/api/$release.jar

# Packs the libraries that were compiled in the checkout $1 into the jar $2.
pack() {
    local classes=$scratch/classes
    rm -rf "$classes" && mkdir "$classes"
    for library in solver report dsl; do
        cp -R "$1/org.masa.$library/target/classes/org" "$classes" || fail "org.masa.$library is not compiled"
    done
    jar --create --file "$2" -C "$classes" .
}

if [ ! -f "$released" ]; then
    git -C "$checkout" cat-file -e "$release" || fail "the release is not in this clone; run git fetch --unshallow"
    mkdir -p "$scratch/release" "$(dirname "$released")"
    git -C "$checkout" archive "$release" | tar -x -C "$scratch/release"
    (cd "$scratch/release" && mvn --batch-mode --quiet --projects org.masa.report,org.masa.dsl --also-make compile) \
        >"$scratch/build.log" 2>&1 || fail "the release does not build: $(cat "$scratch/build.log")"
    pack "$scratch/release" "$scratch/released.jar"
    mv "$scratch/released.jar" "$released"
fi

pack "$checkout" "$scratch/present.jar"
mvn --batch-mode --quiet --file "$checkout/.ci/api" japicmp:cmp -Dreleased="$released" -Dpresent="$scratch/present.jar" ||
    fail "the comparison with the release did not pass; any differences are listed in .ci/api/target/japicmp"
echo "The public API still serves all that the release's did."
