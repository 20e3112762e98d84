#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Fuzzes what lcdctl reads, under ASan and UBSan. The suites do the device tree.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

RUNS=60000

need_lcdctl_packages clang libclang-rt-dev netpbm imagemagick webp libimage-exiftool-perl
read -r -a libraries < <(pkg-config --cflags --libs gdk-pixbuf-2.0 gio-2.0 libexif fontconfig harfbuzz fribidi zlib)
cd "$OUT"
clang -O1 -g -D_GNU_SOURCE -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -o fuzzer \
	"$TOP"/tools/tests/lcdctl/fuzzer.c "$TOP"/tools/lcdctl/{draw/driver-charset,draw/image,picture/*,text/*}.c \
	"${libraries[@]}" -lm

mkdir corpus
pgmramp -lr 9 7 >corpus/raw.pgm
pgmtoppm red corpus/raw.pgm | pnmtoplainpnm >corpus/plain.ppm
pbmmake -gray 9 7 >corpus/bits.pbm
pnmtopng -interlace corpus/raw.pgm >corpus/interlaced.png
pnmtojpeg corpus/raw.pgm | exiftool -q -n -Orientation=6 - >corpus/turned.jpg
for kind in bmp ico xbm xpm; do /usr/bin/convert corpus/raw.pgm corpus/ramp.$kind; done
/usr/bin/convert -delay 5 -size 32x32 pattern:{bricks,circles} corpus/film.gif
gif2webp -quiet corpus/film.gif -o corpus/film.webp
printf 'Grüße\t€\r\n┌─┐ \e[1m😀\f שלום\n' >corpus/text
perl -e 'print pack("V8", 0x864ab572, 0, 32, 1, 2, 2, 2, 8), "abcdA\xffB\xfeCD\xff"' >corpus/font
cp "$TOP/tools/tests/lcdctl/cases/good".{bdf,xbm} corpus/

# Loaders leak after an error; the command exits then.
export ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1
check "the fuzzer finds nothing" ./fuzzer -seed=1 -runs=$RUNS -max_len=2048 -max_total_time=1200 \
	-detect_leaks=0 -close_fd_mask=2 corpus
grep '^Done' "$OUT/check.log" | sed 's/^/# /' || true
