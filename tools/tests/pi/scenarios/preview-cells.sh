# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A preview of PREVIEW has the dots of the character module, whatever that showed before.
# needs: lcdctl loaders pictures
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

both() {
	local name=$1
	shift
	lcdctl "$@"
	lcdctl screenshot /tmp/shot.pbm
	expect_preview "$name" "$@"
	check "$name-screenshot" cmp /tmp/shot.pbm /tmp/preview.pbm
}

coldplug
both ascii text 'Hello, {world} -_=|\~' '21.5 C █'
both nine-accents text ąęłśźżěřů 'ąęł śźż ěřů'
both the-same-backwards text ůřěżźśłęą 'ĄĆĘŃŚŹŻ ┌─┐' 'ŐőŰűĂăĞğİı'
both few text 'ą ş ő' 'Ć č'
both symbols text ▁▂▃▄▅▆▇█
both weather text '☀ ⛅ 🌧 ❄' 'Nhiệt độ'
both bar bar 37 --region 4,1,12,1
both text-in-a-region text --region 8,0,14,1 'ąęłśźżěřůőű'
both reversed text --invert 'Reversed letters' ą

# Beyond ASCII, the model draws some of the letters of A00 and A02 in its own way.
case $PREVIEW in
*rom=a0*) ;;
*)
	both field-case text àâçéèêëîï 'Привет, мир! 21 °C'
	both picture show /pictures/glow.png --fit stretch
	both large text --scale 2 12:34
	;;
esac
finish
