#!/usr/bin/env bash
# Installs the solver library, and has a separate Maven project run the output of `masa compile` with it.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

# A Maven repository that borrows every download from the user's, but keeps Masa out of it.
repository=$scratch/repository
mkdir -p "$repository/org"
shopt -s nullglob
for group in "$HOME"/.m2/repository/* "$HOME"/.m2/repository/org/*; do
    case ${group#"$HOME"/.m2/repository/} in
        org | org/masa) ;;
        *) ln -s "$group" "$repository/${group#"$HOME"/.m2/repository/}" ;;
    esac
done
maven() {
    mvn --batch-mode --quiet -Dmaven.repo.local="$repository" "$@"
}

cd "$checkout"
maven --projects org.masa.solver --also-make -DskipTests install
for part in sources javadoc; do
    compgen -G "$repository/org/masa/org.masa.solver/*/*-$part.jar" >/dev/null || fail "no $part were installed"
done

masa=$checkout/org.masa.cli/target/masa/bin/masa
export MASA_CACHE=off
cp -R .ci/consumer "$scratch"
cd "$scratch/consumer"
program=$("$masa" compile "$checkout/examples/first.line" --output src/main/java)
maven compile exec:exec -Dprogram="$(basename "$program" .java)" | tee "$scratch/plan.txt"

expected=$("$masa" solve "$checkout/examples/first.line" | grep -oiE 'cycle time:? +[0-9.]+ [a-z]+' | sed -n 1p)
grep -qiE "cycle time:? +${expected#*[Tt]ime* }" "$scratch/plan.txt" || fail "the program did not print '$expected'"
