#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh LEVELS [PREFIX...]: runs the jobs of those levels, or all whose names start with a
# prefix. A job prints "ok", "not ok" and "skip" lines; its files stay in build/test/.
# With PI_KERNEL, only the jobs that suit any kernel run, on that one. With BOARD, only that
# board's do.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../scripts/common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"
# shellcheck source=tools/tests/list-jobs.sh
. "$TOP/tools/tests/list-jobs.sh"

TEST_PACKAGES=(sparse shellcheck yamllint perl git)

run_job() {
	local name=$1 began=$SECONDS status=0 results
	shift
	export OUT=$BUILD/test/$name
	results=$OUT/results
	rm -rf "$OUT"
	mkdir -p "$OUT"
	touch "$OUT/running"

	# Its announcements of downloads and builds are shown as they come.
	"$TOP/tools/tests/$1" "${@:2}" </dev/null 2>&1 >"$results" | tee "$OUT/log" |
		sed -un "s/^==> /==> $name: /p" || status=$?
	rm "$OUT/running"
	echo "$((SECONDS - began)) $name" >"$OUT/seconds"
	[ "$status" = 0 ] ||
		echo "not ok $name: it ended with status $status: $(tail -n 3 "$OUT/log" | tr '\n' ' ')" \
			>>"$results"
	grep -qE '^(ok|not ok|skip) ' "$results" || echo "not ok $name: it tested nothing" >>"$results"

	printf '%-32s %4d passed %4d s\n%s' "$name" "$(grep -c '^ok ' "$results")" \
		$((SECONDS - began)) "$(grep -aE '^(not ok|skip|#) ' "$results" | sed 's/^/    /' || true)" |
		awk 1
}

# Their results go to descriptor 4.
run_jobs() {
	local index job
	for index in "${!names[@]}"; do
		read -r -a job <<<"${lines[index]}"
		while [ "$(jobs -rp | wc -l)" -ge "$JOBS" ]; do wait -n || true; done
		run_job "${names[index]}" "${job[@]}" >&4 4>&- &
	done
	wait
}

# Once a minute, until its input ends, so that a long job is not taken for a hang.
report_progress() {
	local name line
	while read -r -t 60 _ || [ $? -gt 128 ]; do
		line=
		for name in "${names[@]}"; do
			[ ! -e "$BUILD/test/$name/running" ] || line+=" $name"
		done
		say "After $((SECONDS / 60)) min, still running:$line"
	done
}

total() {
	(cd "$BUILD/test" && cat "${names[@]/%//results}") | grep -c "^$1 " || true
}

check_board_name
need_debian
own=
[ -z "${PI_KERNEL:-}" ] || own=$(chosen_kernel)

need_packages "${PI_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
say "Building the chip models and the guest's programs"
host_make simulator

names=() lines=()
while read -r name _ line; do
	names+=("$name") lines+=("$line")
done < <(list_jobs "$1" "$own" "$BOARD" "${@:2}")
# A job names its own.
BOARD=pi3
[ ${#names[@]} -gt 0 ] || die "no job in tools/tests/jobs starts with: ${*:2}"
[ "$own" != own ] || check_own_kernel_boots

say "Running ${#names[@]} jobs, $JOBS at a time; their logs are in build/test/"
for name in "${names[@]}"; do rm -f "$BUILD/test/$name/running"; done
{ run_jobs | report_progress; } 4>&1

skipped=$(total skip)
[ "$skipped" = 0 ] && skipped= || skipped=", $skipped skipped"
echo "$(total ok) passed, $(total 'not ok') failed$skipped, in $((SECONDS / 60)) min $((SECONDS % 60)) s"
[ "$(total 'not ok')" = 0 ]
