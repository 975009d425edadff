# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Checks of commands, for tests that run on the host.
passed=0
failed=0

# outcome NAME WANTED-STATUS TEXT COMMAND...
outcome() {
	local name=$1 wanted=$2 text=$3 output status

	shift 3
	# Under "if" or "||", set -e would not hold inside the command.
	set +e
	output=$(
		set -e
		"$@" 2>&1
	)
	status=$?
	set -e
	if [ $((status != 0)) = "$wanted" ] && [[ $output = *"$text"* ]]; then
		echo "ok   $name"
		passed=$((passed + 1))
	else
		echo "FAIL $name: status $status${text:+, wanted \"$text\"}"
		tail -n 40 <<<"$output" | sed 's/^/    | /'
		failed=$((failed + 1))
	fi
}

# check NAME COMMAND...: it succeeds
check() {
	outcome "$1" 0 '' "${@:2}"
}

# says NAME TEXT COMMAND...: it succeeds, and prints TEXT
says() {
	outcome "$1" 0 "${@:2}"
}

# refuses NAME TEXT COMMAND...: it fails, and prints TEXT
refuses() {
	outcome "$1" 1 "${@:2}"
}

summary() {
	echo "$passed passed, $failed failed"
	[ "$failed" = 0 ] && [ "$passed" != 0 ]
}
