#!/usr/bin/env bash
# Unpacks the given archive into a read-only path with a space, and solves through a symlink on JDK 17 and 25.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

install="$scratch/Program Files"
mkdir "$install" "$scratch/bin" "$scratch/home" "$scratch/tmp" "$scratch/work"
tar -xzf "$1" -C "$install" --strip-components=1
ln -s "../Program Files/bin/masa" "$scratch/bin/masa"
cp "$install/examples/first.line" "$scratch/work/Montage ü.line"
chmod -R a+rX,a-w "$install"
cd "$scratch/work"

for part in bin/masa.cmd completion/masa.bash licenses/THIRD-PARTY.txt licenses/NOTICES.txt; do
    [ -s "$install/$part" ] || fail "the archive lacks $part"
done
[ "$(find "$install" -name '*jniortools*' | wc -l)" = 1 ] || fail "the archive does not hold exactly one solver"
bash -c 'source "$1" && complete -p masa' - "$install/completion/masa.bash" >/dev/null

# Nothing is read-only to root.
as_user=()
if [ "$(id -u)" = 0 ]; then
    chmod a+rx "$scratch"
    chown nobody "$scratch/home" "$scratch/tmp" "$scratch/work"
    as_user=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
fi

quiet_masa() {
    "${as_user[@]}" env -i PATH=/usr/bin:/bin LANG=C HOME="$scratch/home" JAVA_HOME="$jdk" MASA_CACHE="$cache" \
        MASA_OPTS="-Djava.io.tmpdir=$scratch/tmp" "$scratch/bin/masa" "$@" 2>"$scratch/errors" ||
        fail "masa $* on $jdk: $(cat "$scratch/errors")"
    [ ! -s "$scratch/errors" ] || fail "masa $* on $jdk wrote to standard error: $(cat "$scratch/errors")"
}

for version in 17 25; do
    release=$(grep -l "^JAVA_VERSION=\"${version}[.\"]" /usr/lib/jvm/*/release | sed -n 1p) ||
        fail "there is no JDK $version under /usr/lib/jvm"
    jdk=${release%/release}
    for cache in off "$scratch/home/cache-$version"; do
        quiet_masa --prepare
        [ "$cache" = off ] || compgen -G "$cache/*.jsa" >/dev/null || fail "no class-data archive on $jdk"
        for method in auto direct masa; do
            quiet_masa solve "Montage ü.line" --method "$method" --output "Plan ü.json"
            quiet_masa verify "Montage ü.line" "Plan ü.json"
        done
    done
done

left=$(find "$scratch/tmp" "$scratch/work" "$scratch/home" -type f ! -name '* ü.*' ! -name 'classes-*.jsa')
[ -z "$left" ] || fail "files were left behind: $left"
