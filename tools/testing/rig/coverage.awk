# SPDX-License-Identifier: GPL-2.0-only
# Merge gcov's annotated sources: a line is covered if any run reached it.

function row(name, reached, all)
{
	return sprintf("%5.1f %% %5d of %5d lines  %s", 100 * reached / all,
		       reached, all, name)
}

BEGIN { FS = ":" }

$2 + 0 == 0 && $3 == "Source" {
	file = $4
	if (!sub(/^.*\/modules\/debug[^\/]*\//, "", file) ||
	    file !~ /^drivers\// || file ~ /\.mod\.c$/)
		file = ""
}

file != "" && $2 + 0 > 0 && $1 ~ /[0-9#]/ {
	place = file ":" $2 + 0
	text[place] = substr($0, length($1 $2) + 3)
	if ($1 !~ /#/)
		covered[place] = 1
}

END {
	sorted = "sort -t: -k1,1 -k2,2n >'" missed "'"
	printf "" | sorted
	for (place in text) {
		split(place, part, ":")
		lines[part[1]]++
		total++
		if (place in covered) {
			hits[part[1]]++
			total_hits++
		} else {
			print place ":" text[place] | sorted
		}
	}
	close(sorted)
	if (!total)
		exit 1
	for (file in lines)
		print row(file, hits[file], lines[file]) | "sort -k7"
	close("sort -k7")
	print row("drivers/", total_hits, total)
}
