#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make bench: collects "figure NAME VALUE" lines in build/bench/figures, and prints the tables.
# Arguments pick parts: oled, status, python, convert, rig, pi, video, zero, backpack, st7920.
# The default is all.

OUT=$(dirname "$0")/../../../build/bench
# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

OUT=$BUILD/bench
HERE=$TOP/tools/tests/bench
# One CPU in use and a nanosecond an instruction make the guest's clock an instruction counter.
export PI_SHIFT=0

# cut_functions FILE NAME...
cut_functions() {
	local file=$1 name
	shift
	for name; do
		awk -v start="^[a-z].* $name\\\\(" '$0 ~ start { on = 1 } on; on && /^}/ { exit }' "$file"
	done
}

# convert_on BOARD DIR
convert_on() {
	local dir=$2 drm
	drm=$(kernel_source)/drivers/gpu/drm
	link_sources "$dir"
	mkdir -p "$dir/tools/tests/bench"
	ln -sf "$HERE"/*.[ch] "$dir/tools/tests/bench/"
	ln -sf "$TOP/Kbuild" "$dir/Kbuild.drivers"
	ln -sf "$HERE/Kbuild" "$dir/Kbuild"
	cut_functions "$drm/solomon/ssd130x.c" ssd130x_update_rect >"$dir/ssd130x.inc"
	cut_functions "$drm/drm_format_helper.c" clip_offset drm_fb_xrgb8888_to_gray8_line \
		drm_fb_gray8_to_mono_line drm_fb_xrgb8888_to_mono >"$dir/format-helper.inc"

	quietly "$dir/log" kbuild "$(BOARD=$1 board_kernel 6.12)" "$dir"
	DRIVERS=$dir OUT=$dir "$TOP/tools/tests/pi/on-pi.sh" 6.12 bench-convert pg12864 isolcpus=1-3 BOARD="$1"
}

bench_convert() {
	convert_on pi3 "$OUT/convert"
	host_make build/bench-convert
	"$BUILD/bench-convert"
}

bench_rig() {
	host_make build/bench-bus
	"$BUILD/bench-bus"
}

# bench_panel NAME OVERLAY [NAME=VALUE...]
bench_panel() {
	say "Counting $1 on the emulated Pi"
	OUT=$OUT/$1 "$TOP/tools/tests/pi/on-pi.sh" "${KERNEL:-6.12}" bench-clients "${@:2}" isolcpus=1-3 |
		awk -v name="pi.$1" '
			$1 == "spent" { steps = $3; spent = $4 }
			# What measuring nothing costs is taken off the others.
			$1 == "spent" && $2 == "idle" { overhead = $4 }
			$1 == "count" && $2 != "before" {
				print "figure", name "." $2 ".cycles", $3 / steps
				print "figure", name "." $2 ".instructions", (spent - overhead) / steps
			}
			$1 == "wire" && $2 == "20s" { print "figure", name ".watch.cycles", $3 / 20 }
			/^not ok/ { print >"/dev/stderr"; exit 1 }' >"$OUT/$1.figures"
}

wait_for_a_core() {
	[ "$(jobs -rp | wc -l)" -lt "$JOBS" ] || wait -n
}

bench_oled() {
	bench_panel oled-ours ssd1306
	bench_panel oled-mainline ssd1306 PEER=ssd130x_i2c
	cat "$OUT"/oled-{ours,mainline}.figures
}

# status_on NAME OVERLAY [NAME=VALUE...]: an instruction takes 4 ns here, to shorten the run.
status_on() {
	say "Counting on a Zero: ${*:2}"
	PI_SHIFT=2 OUT=$OUT/status-$1 "$TOP/tools/tests/pi/on-pi.sh" 6.12 bench-status "${@:2}" BOARD=zero |
		awk -v name="status.$1." '
			$1 == "spare" && $2 == "idle" { round_us = $5 / $4 }
			$1 == "spare" && $2 != "idle" {
				seconds = $3
				print "figure", name $2 ".instructions", ($5 - $4 * round_us) * 1000 / 4 / seconds
			}
			$1 == "count" && $2 != "before" { print "figure", name $2 ".cycles", $3 / seconds }
			/^not ok/ { print >"/dev/stderr"; exit 1 }' >"$OUT/status-$1.figures"
}

bench_status() {
	status_on oled ssd1306 LUMA=yes
	status_on cells lcd2004 PANEL=lcd2004 &
	status_on large pg320240
	wait $!
	cat "$OUT"/status-{oled,cells,large}.figures
}

bench_python() {
	status_on plain ssd1306 LUMA=yes CLOCK=plain &
	status_on truetype ssd1306 LUMA=yes CLOCK=truetype
	wait $!
	cat "$OUT"/status-{plain,truetype}.figures
}

# Each graphic LCD on its usual bus, two at a time.
bench_pi() {
	local name
	modules 6.12 >/dev/null
	for name in "${GRAPHIC[@]}"; do
		wait_for_a_core
		# A self-repair costs by the second, not by the update.
		bench_panel "$name" "$name,refresh_ms=0" &
	done
	wait_for_a_core
	bench_panel mainline pe12864 PEER=ssd130x
	while [ -n "$(jobs -rp)" ]; do wait -n; done
	for name in "${GRAPHIC[@]}" mainline; do cat "$OUT/$name.figures"; done
}

# play_video TABLE OVERLAY NAME=VALUE...
play_video() {
	local name=$1.${2%%,*}
	say "Playing video: ${*:2}"
	OUT=$OUT/$name "$TOP/tools/tests/pi/on-pi.sh" 6.12 bench-video "${@:2}" isolcpus=1-3 |
		awk -v name="$name" '
			$1 == "video" { print "figure", name "." $2, $3 }
			/^not ok/ { print >"/dev/stderr"; exit 1 }' >"$OUT/$name.figures"
}

# video_table TABLE PARAMETERS NAME=VALUE...: each graphic module on its first parallel bus.
video_table() {
	local line
	for line in $("$BUILD/describe" wirings | awk '$2 != "cells" && $3 ~ /^[68]/ && !seen[$1]++ { print $4 }'); do
		wait_for_a_core
		play_video "$1" "$line$2" "${@:3}" &
	done
	while [ -n "$(jobs -rp)" ]; do wait -n; done
	cat "$OUT/$1".*.figures
}

bench_video() {
	video_table direct '' BUS=direct
	video_table gpiolib ,no_direct BUS=gpiolib
}

bench_zero() {
	convert_on zero "$OUT/convert-zero"
	video_table zero '' BUS=direct BOARD=zero
}

# on_backpack NAME [NAME=VALUE...]
on_backpack() {
	OUT=$OUT/backpack-$1 "$TOP/tools/tests/pi/on-pi.sh" 6.12 bench-backpack \
		pc2402,backpack,columns=20,rows=4 "${@:2}" | awk -v name="backpack.$1." '
			$1 == "wire" && $2 != "before" {
				print "figure", name $2 ".bytes", $3
				print "figure", name $2 ".messages", $4
			}
			/^not ok/ { print >"/dev/stderr"; exit 1 }'
}

bench_backpack() {
	on_backpack ours
	on_backpack mainline PEER=pcf857x
}

bench_st7920() {
	bench_panel st7920-ours st7920 ONLY_FLIPS=yes
	KERNEL=newest bench_panel st7920-mainline st7920 ONLY_FLIPS=yes PEER=st7920
	cat "$OUT"/st7920-{ours,mainline}.figures
}

need_debian
need_packages "${PI_PACKAGES[@]}" gnuplot-nox
host_make simulator
mapfile -t GRAPHIC < <("$BUILD/describe" wirings |
	awk '!seen[$1]++ && $2 != "cells" && $3 != "i2c" { print $1 }')
[ $# -gt 0 ] || set -- oled status python convert rig pi video zero backpack st7920
for part; do
	say "Measuring: $part"
	"bench_$part" >"$OUT/$part.part"
done

cat "$OUT"/*.part >"$OUT/figures"
report=(awk -f "$HERE/report.awk" -v plot="$OUT/plot.dat" -v names="${GRAPHIC[*]}")
"${report[@]}" "$OUT/figures"
"${report[@]}" -v manual=1 "$OUT/figures" >"$OUT/figures.rst"
gnuplot -e "data='$OUT/plot.dat'; set output '$OUT/speed.png'" "$HERE/plot.gnuplot"
say "The tables and the plot are in build/bench/"
