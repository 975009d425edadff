// SPDX-License-Identifier: GPL-2.0-only
/* What the formats of a capture share: characters, lines and the first look. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/capture/capture.h"

int capture_bad(const struct capture *capture, const char *problem,
		const char *text)
{
	if (ferror(capture->file))
		return fail_errno("%s", capture->name);
	return fail(STATUS_BAD_FILE, "%s:%lu: %s%.40s", capture->name,
		    capture->line ?: 1, problem, text);
}

/* PowerShell's ">" writes UTF-16. Only a channel's name may not be ASCII. */
int capture_char(struct capture *capture)
{
	int first, second, c;

	if (capture->unread && *capture->unread)
		return (unsigned char)*capture->unread++;
	capture->unread = NULL;
	if (capture->peeked) {
		c = capture->peeked;
		capture->peeked = 0;
		return c;
	}

	first = getc_unlocked(capture->file);
	if (capture->units == BYTES)
		return first;
	second = getc_unlocked(capture->file);
	if (second == EOF)
		return EOF;
	c = capture->units == UTF16_LE ? second << 8 | first :
					 first << 8 | second;
	return c < 0x80 ? c : c == 0xb5 || c == 0x3bc ? 'u' : '?';
}

bool capture_line(struct capture *capture)
{
	size_t length = 0;
	int c = 0;

	while (length < CAPTURE_LINE_MAX - 2 && c != '\n') {
		c = capture_char(capture);
		if (c == EOF)
			break;
		if (c == '\r') {
			c = capture_char(capture);
			capture->peeked = c == '\n' || c == EOF ? 0 : c;
			c = '\n';
		}
		capture->text[length++] = c ?: '\1';
	}
	capture->text[length] = 0;
	capture->line += !!length;
	return length;
}

uint64_t parse_rate(const char *text)
{
	static const char *const units[] = {
		"", "hz", "s/s", "sa/s", "sps", "s", "samples/s"
	};
	char *unit;
	double rate = strtod(text, &unit);
	int prefix;

	unit += strspn(unit, " ");
	prefix = tolower((unsigned char)*unit);
	if (prefix && strchr("kmg", prefix)) {
		rate *= prefix == 'g' ? 1e9 : prefix == 'm' ? 1e6 : 1e3;
		unit++;
	}
	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (!strcasecmp(unit, units[i]) && rate >= 1 && rate <= 1e12)
			return rate + 0.5;
	return 0;
}

static void read_byte_order_mark(struct capture *capture)
{
	int first = getc(capture->file);

	if (first == 0xff && getc(capture->file) == 0xfe)
		capture->units = UTF16_LE;
	else if (first == 0xfe && getc(capture->file) == 0xff)
		capture->units = UTF16_BE;
	else
		ungetc(first, capture->file);
}

/* Skips blank lines, and the META lines that sigrok-cli may put first. */
static const char *first_words(struct capture *capture)
{
	char *text = capture->text;

	while (capture_line(capture)) {
		char *words;

		if (after(text, "\xef\xbb\xbf"))
			memmove(text, text + 3, strlen(text) - 2);
		words = text + strspn(text, " \t\n");
		if (after(words, "META samplerate:"))
			capture->sample_hz = strtoull(strchr(words, ':') + 1,
						      NULL, 10);
		else if (*words && !after(words, "META "))
			return words;
	}
	return NULL;
}

int capture_start(struct capture *capture, FILE *file, const char *name)
{
	const char *words;

	*capture = (struct capture){ .file = file, .name = name };
	read_byte_order_mark(capture);
	words = first_words(capture);
	if (!words)
		return capture_bad(capture, "the file is empty", "");
	if (after(words, "PK\3\4"))
		return capture_bad(capture,
				   "a saved session; export it as VCD or CSV, as with ",
				   "'sigrok-cli -i FILE -O vcd'");
	if (after(words, "<SALEAE>"))
		return capture_bad(capture, "a binary export; ",
				   "export the raw data as CSV");
	if (strchr(words, '\1'))
		return capture_bad(capture, "not plain text; save it as UTF-8",
				   "");
	return *words == '$' ? vcd_start(capture) : csv_start(capture);
}
