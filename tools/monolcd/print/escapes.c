// SPDX-License-Identifier: GPL-2.0-only
/* Takes out of a line all that a terminal or the driver would obey. */
#include <stdio.h>
#include <wchar.h>

#include "monolcd/image/bitmap.h"
#include "monolcd/print/input.h"

#define BEL	0x07
#define ESC	0x1b
#define CSI	0x9b
#define ST	0x9c
/* From the letter after ESC to the one control that means the same. */
#define TO_C1	0x40

static bool within(const wchar_t *at, const wchar_t *end, wchar_t low,
		   wchar_t high)
{
	return at < end && *at >= low && *at <= high;
}

/* As ECMA-48 has it; @at is after the first character, which was @c. */
static const wchar_t *skip_sequence(wchar_t c, const wchar_t *at,
				    const wchar_t *end)
{
	if (c == ESC && within(at, end, '@', '_'))
		c = *at++ + TO_C1;

	if (c == ESC || c == CSI) {
		while (within(at, end, ' ', c == CSI ? '?' : '/'))
			at++;
		return at + within(at, end, '0', '~');
	}

	/* A title, link or the like. An ESC starts its terminator. */
	if (c > TO_C1 && wcschr(L"PX]^_", c - TO_C1))
		while (at < end && *at != BEL && *at != ST && *at != ESC)
			at++;
	return at;
}

static bool is_blank(uint32_t c)
{
	return c == ' ' || c == '\t' || c == 0x2028 || c == 0x2029;
}

char *without_escapes(const wchar_t *text, size_t length)
{
	const wchar_t *end = text + length;
	size_t size, letters = 0, blanks = 0;
	char *line;
	FILE *out = checked(open_memstream(&line, &size));

	while (text < end && letters + blanks < LINE_LETTERS_MAX) {
		uint32_t c = *text++;

		if (is_blank(c)) {
			blanks++;
		} else if (c < ' ' || (c >= 0x7f && c < 0xa0)) {
			text = skip_sequence(c, text, end);
		} else if (c != 0xfeff) {
			for (letters += blanks + 1; blanks; blanks--)
				putc(' ', out);
			utf8_put(c > 0x10ffff || c >> 11 == 0xd800 >> 11 ?
				 0xfffd : c, out);
		}
	}
	fclose(out);
	return checked(line);
}
