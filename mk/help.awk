# SPDX-License-Identifier: GPL-2.0-only
# Lays out lines of "TARGET|TEXT" for "make help": the users' targets, in their
# order, and then the rest.

function show(target) {
	printf "  %-" (width + 2) "s%s\n", target, text[target]
	delete text[target]
}

{
	text[targets[NR] = $1] = $2
	if (length($1) > width)
		width = length($1)
}

END {
	print "To use monolcd:"
	count = split(users, first, " ")
	for (i = 1; i <= count; i++)
		show(first[i])

	print "\nTo work on it:"
	for (i = 1; i <= NR; i++)
		if (targets[i] in text)
			show(targets[i])
}
