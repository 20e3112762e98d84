#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make test: runs the jobs in the file "jobs", or those whose names start with an
# argument. A job prints "ok", "not ok" and "skip" lines; its files stay in build/test/.
# With PI_KERNEL, only the jobs for "each" kernel run, on that one.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../scripts/common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"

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
	[ "$status" = 0 ] ||
		echo "not ok $name: it ended with status $status: $(tail -n 3 "$OUT/log" | tr '\n' ' ')" \
			>>"$results"
	grep -qE '^(ok|not ok|skip) ' "$results" || echo "not ok $name: it tested nothing" >>"$results"

	printf '%-32s %4d passed %4d s\n%s' "$name" "$(grep -c '^ok ' "$results")" \
		$((SECONDS - began)) "$(grep -aE '^(not ok|skip|#) ' "$results" | sed 's/^/    /' || true)" |
		awk 1
}

list_jobs() {
	awk -v own="$own" '
		function on(prefix, kernel,    line) {
			line = $0
			sub($1, prefix $1 "-" kernel, line)
			sub(/ each /, " " kernel " ", line)
			print line
		}
		/^#/ || !NF { next }
		$3 != "each" { if (!own) print; next }
		own { on("", own); next }
		{ on("", "6.1"); on("", "6.12"); on("", "newest"); on("soak-", "newest-rt"); on("soak-", "newest-16k") }
	' "$TOP/tools/tests/jobs"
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

wanted() {
	local name=$1 prefix
	shift
	[ $# -gt 0 ] || [[ $name == soak* ]] || return 0
	for prefix; do
		[[ $name != "$prefix"* ]] || return 0
	done
	return 1
}

total() {
	(cd "$BUILD/test" && cat "${names[@]/%//results}") | grep -c "^$1 " || true
}

need_debian
own=
[ -z "${PI_KERNEL:-}" ] || own=$(chosen_kernel)

names=() lines=()
while read -r name line; do
	! wanted "$name" "$@" || names+=("$name") lines+=("$line")
done < <(list_jobs)
[ ${#names[@]} -gt 0 ] || die "no job in tools/tests/jobs starts with: $*"

need_packages "${PI_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
say "Building the chip models and the guest's programs"
host_make simulator
[ "$own" != own ] || check_own_kernel_boots

say "Running ${#names[@]} jobs, $JOBS at a time; their logs are in build/test/"
for name in "${names[@]}"; do rm -f "$BUILD/test/$name/running"; done
{ run_jobs | report_progress; } 4>&1

skipped=$(total skip)
[ "$skipped" = 0 ] && skipped= || skipped=", $skipped skipped"
echo "$(total ok) passed, $(total 'not ok') failed$skipped"
[ "$(total 'not ok')" = 0 ]
