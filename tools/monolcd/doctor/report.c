// SPDX-License-Identifier: GPL-2.0-only
/* Prints doctor's findings. */
#include <stdarg.h>
#include <stdio.h>

#include "monolcd/doctor/doctor.h"

static unsigned int faults;

void report(enum finding finding, const char *format, ...)
{
	static const char *const tags[] = {
		[FINE] = "ok", [NOTE] = "note", [FAULT] = "FAULT",
		[NEXT] = "next",
	};
	char text[1024];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	printf("  %-7s%s\n", tags[finding], printable(text));
	faults += finding == FAULT;
}

unsigned int faults_found(void)
{
	return faults;
}
