# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl. The commands, their options and the modules come from its --help.

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local commands command='' modules word words=''

	commands=$(lcdctl --help | sed -n '/^Drawing:/,/^  -p/s/^  \([a-z]*\) .*/\1/p' | xargs)
	modules=$(lcdctl --help | sed -n '/these modules:/,/^$/ { s/,\| or\>/ /g; /^ /p }')
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -n $command || " $commands " != *" $word "* ]] || command=$word
	done

	case ${previous##*/}/$command/${current%%/*} in
	-p/* | --panel/*)
		words=$(lcdctl list 2>/dev/null | sed -n 's/^\([^ ]*\):.*/\1/p')
		words=${words:-$modules}
		;;
	--font/text/* | --font/menu/* | --preview/*) compopt -o default 2>/dev/null ;;
	--align/*) words='left center right top middle bottom' ;;
	--font/* | --fit/* | --dither/* | --background/*)
		words=$(lcdctl "$command" --help 2>/dev/null | sed -n "s/^  $previous //p" | tr '|' ' ')
		;;
	--region/* | --size/* | --scale/* | --threshold/* | --speed/* | --m[ia][nx]/* | --page/*) ;;
	--keys/* | --title/* | --start/* | --timeout/*) ;;
	*//*) words="$commands --panel --preview --help --version" ;;
	*/-*) words="$(lcdctl "$command" --help | grep -oE '^  --[a-z]+') --help" ;;
	*/backlight/*) words='on off' ;;
	*/console/*) words='on off auto' ;;
	*/wiring/*) words=$modules ;;
	*/set/*)
		words='contrast= invert= dither= threshold= refresh_ms= reset'
		compopt -o nospace 2>/dev/null
		;;
	*/show/* | */screen/* | */screenshot/* | */lcdproc/*) compopt -o default 2>/dev/null ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -F _lcdctl lcdctl
