// SPDX-License-Identifier: GPL-2.0-only
#include "command.h"

struct result shell(const char *line, ...)
{
	char out[] = "/tmp/monolcd-XXXXXX", err[] = "/tmp/monolcd-XXXXXX";
	struct result result;

	close(MUST(mkstemp(out)));
	close(MUST(mkstemp(err)));
	result.status = run("{ %s\n} >%s 2>%s </dev/null", FORMATTED(line), out,
			    err);
	result.out = read_file("%s", out);
	result.err = read_file("%s", err);
	unlink(out);
	unlink(err);
	return result;
}

char *expect(struct place at, int status, const char *line)
{
	struct result result = shell("%s", line);

	if (result.status != status)
		test_fail(at.file, at.line, "%s\ngave %d, not %d:\n%s%s", line,
			  result.status, status, result.out, result.err);
	return str("%s%s", result.out, result.err);
}

int occurrences(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

void check_lacks(struct place at, const char *text, const char *part)
{
	if (strstr(text, part))
		test_fail(at.file, at.line, "%s is\n%s\nbut should lack \"%s\"",
			  at.code, text, part);
}
