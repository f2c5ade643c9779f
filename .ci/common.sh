# shellcheck shell=bash
# Shared by the checks: strict mode, the checkout's path, a scratch folder and a way to fail.
set -euo pipefail

# shellcheck disable=SC2034 # The checks use it.
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch" && rm -rf "$scratch"' EXIT

fail() {
    echo "FAILED: $1" >&2
    exit 1
}

jdk_of_version() {
    local release
    release=$(grep -l "^JAVA_VERSION=\"$1[.\"]" /usr/lib/jvm/*/release | sed -n 1p) ||
        fail "there is no JDK $1 under /usr/lib/jvm"
    echo "${release%/release}"
}
