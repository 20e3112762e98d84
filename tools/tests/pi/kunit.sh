#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kunit.sh [GLOB [FILTER]]: the KUnit suites, on QEMU's virt machine, under KASAN and lockdep.
# Those that are marked very slow repeat what the plain program or another case tests.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

pi_root "$OUT/root" debug
add_drivers "$OUT/root" debug
cp "$TOP/tools/tests/pi/scenarios/load-suites.sh" "$OUT/root/scenario.sh"

# Without the fbdev device nothing commits but the tests.
plain_boot debug "$OUT" "panic_on_warn=1 oops=panic kunit.enable=1 kunit.filter_glob=${1:-*} \
	${2:+kunit.filter=$2} kmemleak=on monolcd.fbdev=0 log_buf_len=4M" -m 384 -icount shift=0,sleep=off

# KTAP has a line for each parameter, then each case, then each suite: count the innermost.
awk '
	/^@print / { print substr($0, 8) }
	/^@/ { next }
	/# Subtest: monolcd/ { suite = $3 }
	/(EXPECTATION|ASSERTION) FAILED/ { context = 5 }
	context-- > 0 { print "# " $0 }
	/^ *(not )?ok [0-9]/ {
		indent = match($0, /[^ ]/)
		if (indent >= last) { sub(/^ */, ""); sub(/ok [0-9]+/, "ok " suite); print }
		last = indent
	}
	/# Subtest:/ { last = 0 }
' "$OUT/console.log"
check "KUnit ran to its end" grep -q '^@end' "$OUT/console.log"
check "no report from KASAN, lockdep or kmemleak" \
	silent sed -En '/^(BUG|WARNING|INFO|Oops|OF: ERROR|unreferenced object)/ { p; q }' "$OUT/console.log"
