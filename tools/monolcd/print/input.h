/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes in any encoding become lines of UTF-8, with no escape or control. */
#ifndef MONOLCD_PRINT_INPUT_H
#define MONOLCD_PRINT_INPUT_H

#include <iconv.h>

#include "monolcd/base/file.h"

#define LINE_LETTERS_MAX 2048

struct input {
	/* The caller sets these three; on_line() is to free the line. */
	const char *name;
	void (*on_line)(void *context, char *line);
	void *context;

	iconv_t readings[2];	/* tried in turn on each line */
	const char *encoding;	/* NULL unless given, or marked in the file */
	bool lenient, begun, after_return;
	size_t unit;		/* bytes in a newline */
	char line_ends[8];	/* a newline and a carriage return */
	struct bytes pending;
	size_t scanned;
	unsigned long lines;
};

/* Without an @encoding, a line is in UTF-8 or in the locale's. */
int input_start(struct input *input, const char *encoding);
/* A line may come in pieces, and with @last it needs no newline. */
int input_feed(struct input *input, const char *data, size_t size, bool last);
void input_free(struct input *input);

/* A line without escape sequences, controls and blanks at its end. */
char *without_escapes(const wchar_t *text, size_t length);

#endif
