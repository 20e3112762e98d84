#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Fuzzes what lcdctl reads, under ASan and UBSan. The suites do the device tree.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"

RUNS=300000

need_packages clang libclang-rt-14-dev netpbm libimage-exiftool-perl
cd "$OUT"
clang -O1 -g -D_GNU_SOURCE -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -o fuzzer \
	"$TOP"/tools/testing/fuzz-lcdctl.c "$TOP"/tools/lcdctl/{charset,font,image,layout,load*,shapes}.c \
	-lpng -ljpeg -lnetpbm -lexif

mkdir corpus
pgmramp -lr 9 7 >corpus/raw.pgm
pgmtoppm red corpus/raw.pgm | pnmtoplainpnm >corpus/plain.ppm
pbmmake -gray 9 7 | pamtopam >corpus/bits.pam
pnmtopng -interlace corpus/raw.pgm >corpus/interlaced.png
pnmtojpeg corpus/raw.pgm | exiftool -q -n -Orientation=6 - >corpus/turned.jpg
printf 'Grüße\t€\r\n┌─┐ 😀\n' >corpus/text

# libnetpbm leaks a row when it jumps out of an error; the command exits then.
export ASAN_OPTIONS=detect_leaks=0
check "the fuzzer finds nothing" ./fuzzer -seed=1 -runs=$RUNS -max_len=2048 -max_total_time=600 \
	-detect_leaks=0 -close_fd_mask=2 corpus
grep '^Done' "$OUT/check.log" | sed 's/^/# /' || true
