/* SPDX-License-Identifier: GPL-2.0-only */
/* Exit codes, messages and memory. */
#ifndef MONOLCD_STATUS_H
#define MONOLCD_STATUS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef __printf
#define __printf(a, b) __attribute__((__format__(printf, a, b)))
#endif

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

/* The exit codes. Most functions return one, after printing why. */
enum status {
	STATUS_OK,
	STATUS_FAULT,
	STATUS_USAGE,
	STATUS_BAD_FILE,
	STATUS_MISSING,
	STATUS_DENIED,
	STATUS_BUSY,
};

/* Prints a line on standard error, and returns @status. */
__printf(2, 3) int fail(enum status status, const char *format, ...);

/* The same, with the text and the exit code that suit errno. */
__printf(1, 2) int fail_errno(const char *format, ...);

__printf(1, 2) void note(const char *format, ...);

/* These exit when memory runs out. */
void *checked(void *allocation);
void *zeroed(size_t count, size_t size);
__printf(1, 2) char *formatted(const char *format, ...);

/* Adds to the string in @buffer as much as fits. */
__printf(3, 4) void append(char *buffer, size_t size, const char *format, ...);

/* What follows @prefix in @text, or NULL if it starts otherwise. */
const char *after(const char *text, const char *prefix);

/* Replaces control characters, so that a file cannot drive the terminal. */
char *printable(char *text);

#endif
