// SPDX-License-Identifier: GPL-2.0-only
/* Reads an X bitmap: C source, bit 0 leftmost, and a set bit a dot on. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/image/picture.h"

/* The number in "#define logo_width 16", or 0. */
static unsigned int defined(const char *text, const char *ending)
{
	while ((text = strstr(text, "#define"))) {
		char line[256] = "", name[256], value[16];
		size_t length;

		memcpy(line, text, strnlen(text, sizeof(line) - 1));
		text++;
		if (sscanf(line, "#define %255s %15s", name, value) != 2)
			continue;
		length = strlen(name);
		if (length >= strlen(ending) &&
		    !strcmp(name + length - strlen(ending), ending))
			return strtoul(value, NULL, 0);
	}
	return 0;
}

/* Skips commas, blanks and comments. */
static const char *next_word(const char *text)
{
	for (;;) {
		const char *end;

		text += strspn(text, ", \t\r\n");
		end = after(text, "/*") ? "*/" : after(text, "//") ? "\n" : NULL;
		if (!end)
			return text;
		text = strstr(text + 2, end);
		if (!text)
			return "";
		text += strlen(end);
	}
}

int load_xbm(struct picture *picture, const struct bytes *file)
{
	const char *text = strchr(file->data, '{');
	unsigned int width = defined(file->data, "width");
	unsigned int height = defined(file->data, "height");
	unsigned long word = 0;
	unsigned int bits;

	if (!text || !width || !height)
		return picture_damaged(picture, "XBM",
				       "it needs a width, a height and an array");
	if (picture_start(picture, width, height))
		return STATUS_BAD_FILE;

	/* X10's files have words of 16 bits. */
	bits = memmem(file->data, text - file->data, " short ", 7) ? 16 : 8;
	text++;
	for (unsigned int i = 0; i < width * height; i++, word >>= 1) {
		char *end;

		if (i % width % bits == 0) {
			text = next_word(text);
			if (!isdigit((unsigned char)*text))
				return picture_damaged(picture, "XBM",
						       "it has too few numbers");
			word = strtoul(text, &end, 0);
			text = end;
		}
		picture_put(picture, i % width, i / width, word & 1 ? 255 : 0,
			    255);
	}
	return STATUS_OK;
}
