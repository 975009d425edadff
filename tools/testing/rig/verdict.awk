# SPDX-License-Identifier: GPL-2.0-only
# Judge a guest's console log, which holds TAP results among kernel messages.
# To pass, a guest must finish, pass at least one test, and show no splat.

function fail(why)
{
	print "FAIL " why
	failed++
}

function show_context(    i)
{
	for (i = lines > 40 ? lines - 40 : 0; i < lines; i++)
		print "    | " context[i]
}

function result(    name)
{
	name = $0
	sub(/^ *(not )?ok [0-9]* *(- )?/, "", name)
	# KUnit follows a suite's results with one for the suite itself.
	if (name == suite && $0 !~ /^ /) {
		if ($1 == "not" && failed == failed_before_suite) {
			fail(suite)
			show_context()
		} else if ($1 == "ok") {
			print "ok   " suite " (" passed - passed_before_suite ")"
		}
		suite = ""
	} else if ($1 == "not") {
		fail((suite == "" ? "" : suite ": ") name)
		show_context()
	} else if (name ~ /# SKIP/) {
		print "skip " name
	} else {
		passed++
		if (suite == "")
			print "ok   " name
	}
	lines = 0
	fflush()
}

{
	sub(/\r$/, "")
	sub(/^\[ *[0-9]+\.[0-9]+\] /, "")
}

finished { next }

/monolcd-rig: finished/ {
	finished = 1
	next
}

/monolcd-rig: status / && !failed {
	fail("the guest's command ended with status " $NF)
	show_context()
}

splat_lines > 0 {
	print "    | " $0
	splat_lines--
}

/(^|[ \]])(BUG|WARNING|UBSAN|Oops|Internal error):|kernel BUG at|Kernel panic/ ||
/Unable to handle kernel|INFO: (task|rcu|trying)|detected stall/ ||
/unreferenced object/ {
	if (!splat_lines) {
		fail("kernel splat: " $0)
		splat_lines = 45
	}
}

/^    # Subtest: / {
	suite = $3
	passed_before_suite = passed
	failed_before_suite = failed
}

# A parameterised KUnit test counts once; its rows are indented further.
/^(    )?(not )?ok [0-9-]/ {
	result()
	next
}

/^# note: / { print "     " substr($0, 9) }

{ context[lines++] = $0 }

BEGIN { lines = 0 }

END {
	if (!finished) {
		fail("the guest hung or crashed")
		show_context()
	} else if (!passed && !failed) {
		fail("no test ran")
	}
	printf "%d passed, %d failed\n", passed, failed
	exit failed != 0
}
