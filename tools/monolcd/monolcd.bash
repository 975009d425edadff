# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for monolcd. Commands, options and panels come from the command.

# The parameters of the panel on the line, or else the panels.
_monolcd_overlay_words() {
	local list=("$1" pins --list) panels word

	[[ ! $COMP_LINE =~ --overlays[=\ ]([^ ]+) ]] ||
		list+=(--overlays "${BASH_REMATCH[1]}")
	panels=$("${list[@]}")
	for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
		if grep -qxF -- "${word#monolcd-}" <<<"$panels"; then
			"${list[@]}" "$word"
			return
		fi
	done
	echo "$panels"
}

_monolcd_words() {
	local program=$1 previous=$2 word=$3 command=${COMP_WORDS[1]}

	if [ "$COMP_CWORD" = 1 ]; then
		"$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p'
		echo --help --version
		return
	fi

	case $command:$previous:$word in
	*:--panel:* | *:-p:*) "$program" list | sed '1d; s/ .*//' ;;
	*:--fit:*) echo inside fill stretch none ;;
	*:--board:*)
		"$program" doctor --board '' 2>&1 | sed 's/.* one of //; s/;.*//'
		;;
	*:--dither:*) echo diffuse ordered none ;;
	*:--font:*) echo builtin Sans Serif Monospace ;;
	*:--encoding:*) echo UTF-8 UTF-16LE UTF-16BE latin1 cp125{0,1,2} GBK ;;
	*:--preview:*) echo 16x2 20x4 128x64 144x32 160x80 ;;
	*:--module:* | *:-m:*)
		echo cfah2004a agm12864a wg12864b cfag16080a cfag14432c \
			hd44780 ks0108 lc7981 st7920
		;;
	*:*:-*) "$program" "$command" --help | grep -o -- ' --[a-z-]*' ;;
	*:--config:* | *:-c:* | *:--overlays:* | *:--chip:*) ;;
	test:*) echo card bits checker on off rom ;;
	pins:* | setup:* | walk:*)
		_monolcd_overlay_words "$program"
		;;
	esac
}

_monolcd() {
	local words

	words=$(_monolcd_words "$1" "$3" "$2" 2>/dev/null)
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}

complete -o default -F _monolcd monolcd
