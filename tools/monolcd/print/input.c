// SPDX-License-Identifier: GPL-2.0-only
/* Turns bytes in any encoding into lines of plain UTF-8. */
#include <errno.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <wchar.h>

#include "monolcd/print/input.h"

#define NO_READING	((iconv_t)-1)
#define LINE_BYTES_MAX	(1 << 20)
#define REPLACEMENT	0xfffd

/* A longer mark comes before one that it starts with. */
static const struct mark {
	const char *encoding, *bytes;
	size_t size;
} marks[] = {
	{ "UTF-8", "\xef\xbb\xbf", 3 },
	{ "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16BE", "\xfe\xff", 2 },
};

static void close_readings(struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(input->readings); i++) {
		if (input->readings[i] && input->readings[i] != NO_READING)
			iconv_close(input->readings[i]);
		input->readings[i] = NO_READING;
	}
}

/* Whatever mark the writer starts with is gone after the first call. */
static bool learn_line_ends(struct input *input, const char *encoding)
{
	iconv_t writer = iconv_open(encoding, "UTF-8");
	size_t room = 0;

	if (writer == NO_READING)
		return false;
	for (size_t count = 1; count <= 2; count++) {
		char *from = "\n\r", *to = input->line_ends;
		size_t left = count;

		room = sizeof(input->line_ends);
		iconv(writer, &from, &left, &to, &room);
	}
	iconv_close(writer);
	input->unit = (sizeof(input->line_ends) - room) / 2;
	return input->unit;
}

static int choose(struct input *input, const char *encoding)
{
	close_readings(input);
	input->encoding = encoding;
	input->readings[0] = iconv_open("WCHAR_T", encoding);
	if (!*encoding || input->readings[0] == NO_READING ||
	    !learn_line_ends(input, encoding))
		return fail(STATUS_USAGE,
			    "no encoding is called \"%s\"; 'iconv -l' lists them",
			    encoding);
	return STATUS_OK;
}

int input_start(struct input *input, const char *encoding)
{
	/* Unlike single bytes, those of GBK and its like often pass for UTF-8. */
	bool locale_first = MB_CUR_MAX > 1;

	input->lenient = encoding;
	if (encoding)
		return choose(input, strcasecmp(encoding, "latin-1") ? encoding :
								       "latin1");

	input->unit = 1;
	memcpy(input->line_ends, "\n\r", 2);
	input->readings[locale_first] = iconv_open("WCHAR_T", "UTF-8");
	input->readings[!locale_first] = iconv_open("WCHAR_T",
						    nl_langinfo(CODESET));
	return STATUS_OK;
}

void input_free(struct input *input)
{
	close_readings(input);
	free(input->pending.data);
}

/* Returns the first byte that is no character, or NULL. */
static const char *convert(const struct input *input, iconv_t reading,
			   struct bytes line, wchar_t *text, size_t *length)
{
	size_t room = *length * sizeof(*text);
	char *to = (char *)text;

	if (reading == NO_READING)
		return line.data;

	iconv(reading, NULL, NULL, NULL, NULL);
	while (iconv(reading, &line.data, &line.size, &to, &room) == (size_t)-1 &&
	       errno != E2BIG && room) {
		size_t skipped = MIN(input->unit, line.size);

		if (!input->lenient)
			return line.data;
		*(wchar_t *)to = REPLACEMENT;
		to += sizeof(*text);
		room -= sizeof(*text);
		line.data += skipped;
		line.size -= skipped;
	}
	/* Some converters hold a letter back, in case an accent follows. */
	iconv(reading, NULL, NULL, &to, &room);
	*length = (wchar_t *)to - text;
	return NULL;
}

static int take_line(struct input *input, struct bytes line)
{
	/* No encoding has more than four characters for a byte. */
	size_t length = 4 * line.size + 1;
	wchar_t *text = zeroed(length, sizeof(*text));
	const char *bad = convert(input, input->readings[0], line, text, &length);

	if (bad && !convert(input, input->readings[1], line, text, &length))
		bad = NULL;
	input->lines++;
	if (!bad)
		input->on_line(input->context, without_escapes(text, length));
	free(text);
	if (!bad)
		return STATUS_OK;
	return fail(STATUS_BAD_FILE,
		    "%s, line %lu: byte 0x%02x is not %s; name the encoding, as in --encoding cp1252",
		    input->name, input->lines, (unsigned char)*bad,
		    input->encoding ?: "UTF-8 or in the locale's encoding");
}

static void consume(struct input *input, size_t size)
{
	input->pending.size -= size;
	memmove(input->pending.data, input->pending.data + size,
		input->pending.size);
}

/* Leaves input->begun false while the bytes so far may yet become a mark. */
static int read_mark(struct input *input, bool last)
{
	const struct bytes *pending = &input->pending;

	for (const struct mark *m = marks; m < marks + ARRAY_SIZE(marks); m++) {
		if (memcmp(pending->data, m->bytes, MIN(pending->size, m->size)))
			continue;
		if (pending->size < m->size && !last)
			return STATUS_OK;
		if (pending->size >= m->size) {
			input->begun = true;
			consume(input, m->size);
			return choose(input, m->encoding);
		}
	}
	input->begun = true;
	return STATUS_OK;
}

/* A carriage return ends a line too, as progress meters and old Macs have it. */
static int take_lines(struct input *input)
{
	size_t start = 0, at = input->scanned, unit = input->unit;
	char *data = input->pending.data;
	int status = STATUS_OK;

	for (; !status && at + unit <= input->pending.size; at += unit) {
		struct bytes line = { data + start, at - start };
		bool newline = !memcmp(data + at, input->line_ends, unit);

		if (!data[at] && !input->encoding)
			return fail(STATUS_BAD_FILE,
				    "%s, line %lu: a zero byte, so it is not text; if it is UTF-16, say --encoding UTF-16LE or UTF-16BE",
				    input->name, input->lines + 1);
		if (!newline && memcmp(data + at, input->line_ends + unit, unit))
			continue;

		if (line.size || (newline && !input->after_return))
			status = take_line(input, line);
		input->after_return = !newline &&
				      (line.size || input->after_return);
		start = at + unit;
	}
	consume(input, start);
	input->scanned = at - start;
	return status;
}

int input_feed(struct input *input, const char *data, size_t size, bool last)
{
	struct bytes *pending = &input->pending;
	int status = STATUS_OK;

	pending->data = checked(realloc(pending->data, pending->size + size + 1));
	memcpy(pending->data + pending->size, data, size);
	pending->size += size;

	if (!input->begun)
		status = read_mark(input, last);
	if (status || !input->begun)
		return status;

	status = take_lines(input);
	if (!status && pending->size > LINE_BYTES_MAX)
		return fail(STATUS_BAD_FILE, "%s, line %lu: over 1 MiB long",
			    input->name, input->lines + 1);
	if (!status && last && pending->size)
		status = take_line(input, *pending);
	if (last) {
		pending->size = 0;
		input->scanned = 0;
		input->after_return = false;
	}
	return status;
}
