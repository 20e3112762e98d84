#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# mutants.sh [PATTERN]: plants each fault of planted-faults, alone, in a copy of the
# project. The job beside it must then fail or hang, though the copy still builds.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/checks.sh"

FAILURE='^not ok|Sanitizer|runtime error|Assertion|decode: the emulated Pi'
copy=$OUT/copy
copy_sources "$copy"
make -s -C "$copy" -j"$JOBS" simulator >/dev/null

is_noticed() {
	local job
	read -r -a job <<<"$1"
	OLD=$3 NEW=$(printf %b "$4") perl -0pi -e 's/\Q$ENV{OLD}\E/$ENV{NEW}/' "$copy/drivers/$2"
	! cmp "$TOP/drivers/$2" "$copy/drivers/$2" || return

	# The first failure is enough, and closing the pipe ends the job.
	OUT=$copy/build/job timeout 600 "$copy/tools/tests/${job[0]}" "${job[@]:1}" </dev/null 2>&1 |
		sed -E "/$FAILURE/q" >"$OUT/job.log" || true
	cp "$TOP/drivers/$2" "$copy/drivers/$2"
	tail -n 5 "$OUT/job.log"
	grep -qE "$FAILURE" "$OUT/job.log"
}

while IFS='@' read -r job file old new; do
	check "$file: $old -> $new" is_noticed "$job" "$file" "$old" "$new"
done < <(grep -v '^#' "$TOP/tools/tests/planted-faults" | grep -E "${1:-}")
rm -rf "$copy"
