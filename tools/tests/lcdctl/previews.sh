# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the jobs that test lcdctl through its previews, under ASan and UBSan.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "${BASH_SOURCE[0]}")/../checks.sh"

need_lcdctl_packages netpbm imagemagick
host_make lcdctl build/checked/lcdctl
PATH=$BUILD/checked:$BUILD:/usr/bin:$PATH
# The command is short-lived, and frees little.
export ASAN_OPTIONS=detect_leaks=0
MODULE=pg12864
# shellcheck disable=SC2034 # for the jobs
CASES=$TOP/tools/tests/lcdctl/cases
cd "$OUT" || exit

# dots COMMAND...: prints what MODULE shows, as a PBM. BEFORE names what it showed until then.
dots() {
	local file=$OUT/preview-$BASHPID.pbm
	[ -z "${BEFORE:-}" ] || cp "$BEFORE" "$file"
	lcdctl -p "$MODULE" --preview "$file" "$@" && cat "$file" && rm "$file"
}

# gives EXPECTED COMMAND...
gives() {
	pamtopnm <"$1" >expected-dots.pbm && dots "${@:2}" >dots.pbm && cmp expected-dots.pbm dots.pbm
}

# dots_differ TEXT TEXT
dots_differ() {
	dots text "$1" >first.pbm && dots text "$2" >second.pbm && ! cmp -s first.pbm second.pbm
}

# warns PATTERN COMMAND...: it succeeds, and says that once.
warns() {
	dots "${@:2}" 2>warnings >/dev/null && cat warnings && [ "$(grep -cE -- "$1" warnings)" = 1 ]
}

# use_fonts FOLDER...: from now on, only the package's own fonts are installed, and these.
use_fonts() {
	export FONTCONFIG_FILE=$OUT/fonts.conf
	{
		echo "<fontconfig><include>/etc/fonts/conf.d</include><cachedir>$OUT/font-cache</cachedir>"
		printf '<dir>/usr/share/fonts/%s</dir>\n' X11/misc truetype/dejavu "$@"
		echo '</fontconfig>'
	} >"$FONTCONFIG_FILE"
}

# bdf_glyph FILE CODE WIDTH HEIGHT: prints a glyph of 9 to 16 dots across, straight from the file.
bdf_glyph() {
	echo P4 "$3" "$4"
	sed -n "/^ENCODING $2\$/,/ENDCHAR/p" "$1" | grep -xE '[0-9a-fA-F]{4}' | perl -ne 'print pack "H4", $_'
}

# Prints the height of what is dark in the PBM on standard input.
ink_height() {
	pnmcrop -white | pamfile -size | cut -d' ' -f2
}

clear_share() {
	pamsumm -mean -normalize -brief
}

# is_between LEAST MOST NUMBER
is_between() {
	echo "it is $3"
	awk "BEGIN { exit !($1 <= $3 && $3 <= $2) }"
}
