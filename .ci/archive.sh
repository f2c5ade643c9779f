#!/usr/bin/env bash
# Unpacks the given archive into a read-only path with a space, and uses it through a symlink: with its own Java on a
# machine that has none, and on JDK 17 and 25.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

install="$scratch/Program Files"
mkdir "$install" "$scratch/bin" "$scratch/home" "$scratch/tmp" "$scratch/work"
tar -xzf "$1" -C "$install" --strip-components=1
ln -s "../Program Files/bin/masa" "$scratch/bin/masa"
cp "$install/examples/first.line" "$scratch/work/Montage ü.line"
chmod -R a+rX,a-w "$install"
cd "$scratch/work"

for part in bin/masa.cmd completion/masa.bash licenses/THIRD-PARTY.txt licenses/NOTICES.txt \
    lib/runtime/legal/java.base/LICENSE; do
    [ -s "$install/$part" ] || fail "the archive lacks $part"
done
[ "$(find "$install" -name '*jniortools*' | wc -l)" = 1 ] || fail "the archive does not hold exactly one solver"
# Each pair is a piece of a symbol in the native libraries, and the notice that it calls for.
for part in cupdlp:cuPDLP-C FilereaderLp:FilereaderLP feasibilityjump:SINTEF pdqsort:pdqsort N3fmt:fmt N4zstr:zstr \
    N5boost:Boost TinyCThread:TinyCThread fasthash64:fast-hash chartorune:Lucent N5Eigen:Eigen \
    sparsenauty:nauty N5bliss:bliss N6dejavu:dejavu N5CppAD:CppAD METIS_:METIS amd_order:SuiteSparse glp_simplex:GLPK; do
    if grep -rqF "${part%:*}" "$install/lib/native" && ! grep -qF "${part#*:}" "$install/licenses/NOTICES.txt"; then
        fail "NOTICES.txt does not name ${part#*:}, which is in the native libraries"
    fi
done
bash -c 'source "$1" && complete -p masa' - "$install/completion/masa.bash" >/dev/null

# All that the launcher needs, and no java.
for tool in cksum dirname find ls mkdir nice readlink rm sed; do
    ln -s "$(command -v "$tool")" "$scratch/bin"
done

# Nothing is read-only to root.
as_user=()
if [ "$(id -u)" = 0 ]; then
    chmod a+rx "$scratch"
    chown nobody "$scratch/home" "$scratch/tmp" "$scratch/work"
    as_user=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
fi

quiet_masa() {
    "${as_user[@]}" env -i PATH="$scratch/bin" LANG=C HOME="$scratch/home" JAVA_HOME="$jdk" MASA_CACHE="$cache" \
        ${collector:+"JAVA_TOOL_OPTIONS=$collector"} \
        MASA_OPTS="-Djava.io.tmpdir=$scratch/tmp ${options-}" "$scratch/bin/masa" "$@" 2>"$scratch/errors" ||
        fail "masa $* on ${jdk:-its own Java}: $(cat "$scratch/errors")"
    ! grep -qvE ': info: |^Picked up JAVA_TOOL_OPTIONS' "$scratch/errors" ||
        fail "masa $* on ${jdk:-its own Java} wrote to standard error: $(cat "$scratch/errors")"
}

for version in own 17 25; do
    jdk='' collector=''
    [ "$version" = own ] || jdk=$(jdk_of_version "$version")
    # A collector of the user's must not meet one of ours, in any Java that Masa starts.
    [ "$version" != 17 ] || collector=-XX:+UseG1GC
    for cache in off "$scratch/home/cache-$version"; do
        quiet_masa --prepare
        for method in auto direct masa; do
            quiet_masa solve "Montage ü.line" --method "$method" --output "Plan ü.json"
            quiet_masa verify "Montage ü.line" "Plan ü.json"
        done
    done
    # With -Xshare:on, Java stops if it cannot use the archive.
    compgen -G "$cache/*.jsa" >/dev/null || fail "no class-data archive on Java $version"
    options="-Xshare:on" quiet_masa --version >/dev/null
done

# What needs more of Java than a search does must come out the same on its own, smaller one.
printf 'Station,Task,Time (s),After\nA,組立,4,\nA,検査,2,組立\n' | iconv -f UTF-8 -t EUC-JP >"Tasks ü.csv"
more_than_searches() {
    quiet_masa import "$install/examples/gearbox-tasks.xlsx"
    quiet_masa import "Tasks ü.csv" --encoding EUC-JP | tee "Tasks ü.line"
    quiet_masa simulate "Montage ü.line" "Plan ü.json"
    quiet_masa format - <"Montage ü.line"
    quiet_masa compile "Montage ü.line" --output "$scratch/tmp/java" && rm -r "$scratch/tmp/java"
    quiet_masa solve "Tasks ü.line" --format html | grep -c 'class="node'
}
jdk=$(jdk_of_version 17) cache=$scratch/home/cache-17
more_than_searches >"$scratch/expected"
jdk='' cache=$scratch/home/cache-own
more_than_searches >"$scratch/found"
diff "$scratch/expected" "$scratch/found" || fail "Masa's own Java gives other results than a JDK"

left=$(find "$scratch/tmp" "$scratch/work" "$scratch/home" -type f ! -name '* ü.*' ! -name 'classes-*.jsa')
[ -z "$left" ] || fail "files were left behind: $left"
