# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the test jobs, on the host. OUT is the job's own folder.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"

OUT=${OUT:-$BUILD/test/by-hand}
mkdir -p "$OUT"

# There is one for each controller, and the core, which has chip.c.
kernel_module_count() {
	local sources=("$TOP"/drivers/controllers/*.c)
	echo ${#sources[@]}
}

# check NAME COMMAND...
check() {
	local name=$1
	shift
	if "$@" >"$OUT/check.log" 2>&1; then
		echo "ok $name"
	else
		echo "not ok $name"
		tail -n 40 "$OUT/check.log" | sed 's/^/# /'
	fi
}

# refuses PATTERN COMMAND...: it fails, and says why.
refuses() {
	local pattern=$1 output
	shift
	! output=$("$@" 2>&1 >/dev/null) || return 1
	echo "$output"
	grep -qE -- "$pattern" <<<"$output"
}

# silent COMMAND...: it succeeds with nothing to say.
silent() {
	local output status=0
	output=$("$@" 2>&1) || status=$?
	echo "$output"
	[ "$status" = 0 ] && [ -z "$output" ]
}
