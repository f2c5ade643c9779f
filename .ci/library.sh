#!/usr/bin/env bash
# Installs the libraries, and has a separate Maven project run the output of `masa compile` with them.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

# A Maven repository that borrows every download from the user's, but keeps Masa out of it.
repository=$scratch/repository
mkdir -p "$repository/org"
for group in "$HOME"/.m2/repository/* "$HOME"/.m2/repository/org/*; do
    case ${group#"$HOME"/.m2/repository/} in
        org | org/masa | *'*') ;;
        *) ln -s "$group" "$repository/${group#"$HOME"/.m2/repository/}" ;;
    esac
done
maven() {
    mvn --batch-mode --quiet -Dmaven.repo.local="$repository" "$@"
}

cd "$checkout"
maven --projects org.masa.report --also-make -DskipTests install
for jar in {solver,report}'/*/*-'{sources,javadoc}.jar; do
    compgen -G "$repository/org/masa/org.masa.$jar" >/dev/null || fail "org.masa.$jar was not installed"
done

masa=$checkout/org.masa.cli/target/masa/bin/masa
export MASA_CACHE=off
cp -R .ci/consumer "$scratch"
cd "$scratch/consumer"
program=$("$masa" compile "$checkout/examples/first.line" --output src/main/java)
maven compile exec:exec -Dprogram="$(basename "$program" .java)" | tee "$scratch/plan.txt"

expected=$("$masa" solve "$checkout/examples/first.line" | sed -n 1p)
grep -qF "$expected" "$scratch/plan.txt" || fail "the program did not print '$expected'"
