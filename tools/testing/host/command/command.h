/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs the command under test, on the host or in a guest. */
#ifndef MONOLCD_TESTS_COMMAND_H
#define MONOLCD_TESTS_COMMAND_H

#include "e2e.h"

struct result {
	int status;
	char *out, *err;
};

/* A shell line, in which monolcd is on the PATH. */
struct result __printf(1, 2) shell(const char *line, ...);

/* The line must end with this exit code; gives its output and its errors. */
#define EXPECT(status, ...) expect(HERE(""), status, str(__VA_ARGS__))
char *expect(struct place at, int status, const char *line);

/* How often @part is in @text. */
int occurrences(const char *text, const char *part);

#define CHECK_LACKS(text, part) check_lacks(HERE(#text), text, part)
void check_lacks(struct place at, const char *text, const char *part);

/* Host only: the top of the tree. Each test starts in an empty folder. */
const char *top(void);

#endif
