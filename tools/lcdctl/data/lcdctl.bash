# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl.

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local commands='list show text bar clear pattern screenshot on off backlight set console lcdproc run wiring doctor'
	local drawing='--region --invert --preview' command='' modules word words=''

	modules=$(lcdctl --help | sed -n 's/,\| or / /g; s/.*-p is then //p')

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -n $command || " $commands " != *" $word "* ]] || command=$word
	done

	case $previous/$command in
	-p/* | --panel/*)
		words=$(lcdctl list 2>/dev/null | sed -n 's/^\([^ ]*\):.*/\1/p')
		words=${words:-$modules}
		;;
	--font/console) words='6x8 8x8' ;;
	--font/* | --preview/* | */lcdproc) compopt -o default 2>/dev/null ;;
	--fit/*) words='contain cover stretch none' ;;
	--dither/* | */backlight) words='on off' ;;
	--background/*) words='dark clear' ;;
	--align/*) words='left center right top middle bottom' ;;
	--region/* | --size/* | --scale/* | --threshold/* | --speed/*) ;;
	*/list) words=--json ;;
	*/wiring) words=$modules ;;
	*/text) words="$drawing --size --scale --font --align --wrap --scroll --speed --loop" ;;
	*/bar | */clear) words=$drawing ;;
	*/console) words='on off auto --font' ;;
	*/set)
		words='contrast= invert= dither= threshold= refresh_ms= reset'
		compopt -o nospace 2>/dev/null
		;;
	*/screenshot)
		compopt -o default 2>/dev/null
		[[ $current != -* ]] || words=--text
		;;
	*/show)
		compopt -o default 2>/dev/null
		[[ $current != -* ]] ||
			words="$drawing --fit --scale --align --loop --dither --threshold --background"
		;;
	*/) words="$commands --panel --preview --help --version" ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -F _lcdctl lcdctl
