// SPDX-License-Identifier: GPL-2.0-only
#include "e2e.h"

#define PATIENCE_NS	30000000000ULL

void check_range(struct place at, long long a, long long b, bool equal)
{
	if (equal ? a != b : a > b)
		test_fail(at.file, at.line, "not true: %s, with %lld and %lld",
			  at.code, a, b);
}

void check_text(struct place at, const char *got, const char *wanted,
		bool whole)
{
	if (got && (whole ? !strcmp(got, wanted) : !!strstr(got, wanted)))
		return;
	test_fail(at.file, at.line, "%s is\n\"%s\"\nbut should %s\n\"%s\"",
		  at.code, got ?: "(null)", whole ? "be" : "hold", wanted);
}

long check_call(struct place at, long result, int error)
{
	int got = result < 0 ? errno : 0;

	if (got != error || (result < 0 && !error))
		test_fail(at.file, at.line, "%s gave %ld (%s); expected: %s",
			  at.code, result, strerror(got), strerror(error));
	return result;
}

void check_again(struct place at, uint64_t began)
{
	if (now_ns() - began > PATIENCE_NS * slowness())
		test_fail(at.file, at.line, "never true: %s", at.code);
	sleep_ms(10);
}
