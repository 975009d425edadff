// SPDX-License-Identifier: GPL-2.0-only
/* Prints errors, and ends the program when memory runs out. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/base/status.h"

static void say(const char *format, va_list args, const char *reason)
{
	char text[2048];

	vsnprintf(text, sizeof(text), format, args);
	fflush(stdout);
	fprintf(stderr, "monolcd: %s%s%s\n", printable(text),
		reason ? ": " : "", reason ?: "");
}

int fail(enum status status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args, NULL);
	va_end(args);
	return status;
}

int fail_errno(const char *format, ...)
{
	int error = errno;
	va_list args;

	va_start(args, format);
	say(format, args, strerror(error));
	va_end(args);

	switch (error) {
	case ENOENT:
	case ENOTDIR:
	case ENODEV:
		return STATUS_MISSING;
	case EACCES:
	case EPERM:
	case EROFS:
		return STATUS_DENIED;
	case EBUSY:
		return STATUS_BUSY;
	case EISDIR:
		return STATUS_BAD_FILE;
	default:
		return STATUS_FAULT;
	}
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args, NULL);
	va_end(args);
}

void *checked(void *allocation)
{
	if (!allocation)
		exit(fail(STATUS_FAULT, "out of memory"));
	return allocation;
}

void *zeroed(size_t count, size_t size)
{
	return checked(calloc(count ?: 1, size));
}

char *formatted(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		text = NULL;
	va_end(args);
	return checked(text);
}

void append(char *buffer, size_t size, const char *format, ...)
{
	size_t used = strlen(buffer);
	va_list args;

	va_start(args, format);
	vsnprintf(buffer + used, size - used, format, args);
	va_end(args);
}

const char *after(const char *text, const char *prefix)
{
	size_t length = strlen(prefix);

	return strncmp(text, prefix, length) ? NULL : text + length;
}

char *printable(char *text)
{
	for (char *c = text; *c; c++)
		if ((unsigned char)*c < ' ' || *c == 0x7f)
			*c = '?';
	return text;
}
