#!/usr/bin/env bash
# A failed build shows its log. Two first runs of ./masa at once, from another folder, share one build; a later run builds nothing.
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

rm -rf "$checkout/target/launcher"
cd "$scratch"

mkdir broken
printf '#!/bin/sh\necho "[ERROR] No such symbol" && exit 1\n' >broken/mvn && chmod +x broken/mvn
PATH=$scratch/broken:$PATH "$checkout/masa" --version 2>broken.log && fail "a failed build went unnoticed"
grep -q 'No such symbol' broken.log || fail "a failed build did not show its log: $(cat broken.log)"

"$checkout/masa" solve "$checkout/examples/wing-box.line" --format json >one.json 2>one.log &
one=$!
"$checkout/masa" solve - --format json <"$checkout/examples/first.line" >two.json 2>two.log &
two=$!
wait "$one" && wait "$two" || fail "a first run failed: $(cat one.log two.log)"
[ "$(cat one.log two.log | grep -c '^masa: building')" = 1 ] || fail "there was not exactly one build"
grep -qE '^  \[[0-9]+/[0-9]+\] solver$' one.log two.log || fail "the build showed no progress"
! grep -vE '^masa: (building|waiting)|^  (\[[0-9/]+\] [a-z.]+|preparing quick starts)$' one.log two.log ||
    fail "the build showed more than its progress"

"$checkout/masa" verify "$checkout/examples/wing-box.line" one.json 2>later.log || fail "$(cat later.log)"
"$checkout/masa" verify - two.json <"$checkout/examples/first.line" 2>>later.log || fail "$(cat later.log)"
[ ! -s later.log ] || fail "a later run wrote to standard error: $(cat later.log)"
