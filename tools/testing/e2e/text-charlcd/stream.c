// SPDX-License-Identifier: GPL-2.0-only
#include "stream.h"

#define L	"\033[L"

#define STEPS	24
#define LINE	40	/* of display RAM */

static void __printf(2, 3) add(struct stream *stream, const char *format, ...)
{
	char *text = FORMATTED(format);

	memcpy(&stream->bytes[stream->length], text, strlen(text));
	stream->length += strlen(text);
	free(text);
}

static char one_of(const char *letters)
{
	return letters[random_below(strlen(letters))];
}

static void moved(struct stream *stream, unsigned int x)
{
	stream->x = x;
	stream->printed = false;
	stream->returned = false;
}

static bool is_text(const struct stream *stream, unsigned char byte)
{
	bool after_lead = stream->length &&
			  stream->bytes[stream->length - 1] >= 0xc2;

	if (!stream->raw && after_lead && byte >= 0x80 && byte < 0xc0)
		return false;

	return !byte || !strchr("\b\n\f\r\033", byte);
}

static void text(struct stream *stream)
{
	for (int count = random_below(stream->columns); count >= 0; count--) {
		unsigned char byte = random_below(4) ? ' ' + random_below(95) :
						       random_below(256);

		if (!is_text(stream, byte))
			continue;
		stream->bytes[stream->length++] = byte;
		if (stream->x < stream->columns) {
			moved(stream, stream->x + 1);
			stream->printed = true;
		}
	}
}

static void newline(struct stream *stream)
{
	static const char *const unfinished[] = {
		"", "", "", "\033", "\033[", L, L "x1", L "G01f"
	};

	if (stream->returned)
		return;
	add(stream, "%s\n", unfinished[random_below(ARRAY_SIZE(unfinished))]);
	moved(stream, 0);
}

static void carriage_return(struct stream *stream)
{
	add(stream, "\r");
	moved(stream, 0);
	stream->returned = true;
}

static void step_left(struct stream *stream)
{
	bool hidden_cells = stream->rows <= 2 && stream->columns < LINE;

	if (hidden_cells && stream->x == stream->columns)
		return;
	add(stream, random_below(2) ? "\b" : L "l");
	if (stream->x)
		moved(stream, stream->x - 1);
}

static void step_right(struct stream *stream)
{
	add(stream, L "r");
	if (stream->x < stream->columns)
		moved(stream, stream->x + 1);
}

static void go_to(struct stream *stream)
{
	unsigned int x = random_below(stream->columns + 3);
	unsigned int y = random_below(stream->rows) + 4 * random_below(2);

	switch (random_below(4)) {
	case 0:
		add(stream, L "x%u;", x);
		break;
	case 1:
		add(stream, L "y%u;", y);
		x = stream->x;
		break;
	case 2:
		add(stream, L "x%uy%02u;", x, y);
		break;
	default:
		add(stream, L "x7y%ux%03u;", y, x);
	}
	moved(stream, x);
}

static void malformed(struct stream *stream)
{
	static const char *const escapes[] = {
		"x;", "xy1;", "x1yy1;", "y1z;", "x-1;", "G8ff;", "G;",
		"x000000000000000000000", "G000000000000000000000",
	};

	add(stream, L "%s", escapes[random_below(ARRAY_SIZE(escapes))]);
}

static void define(struct stream *stream, unsigned int glyph, unsigned int rows)
{
	add(stream, L "G%u", glyph);
	while (rows--)
		add(stream, random_below(2) ? "%02x" : "%02X",
		    random_below(256));
	add(stream, ";");
	stream->printed = false;
}

static void glyph(struct stream *stream)
{
	define(stream, random_below(8), random_below(2) ? 8 : random_below(10));
}

static void kill_line(struct stream *stream)
{
	add(stream, L "k");
	stream->printed = false;
}

static void mode(struct stream *stream)
{
	add(stream, L "%c", one_of("DDDDdCCcBb+-Ff"));
}

static void shift(struct stream *stream)
{
	char way = one_of("LR");

	for (int count = random_below(6); count >= 0; count--) {
		add(stream, L "%c", way);
		stream->shift += way == 'L' ? 1 : -1;
	}
}

static void start_again(struct stream *stream)
{
	static const char *const escapes[] = {
		"\033[H", "\033[H", "\f", "\f", "\033[2J", "\033[2J",
		L "I\033[H",
	};
	unsigned int choice = random_below(3 * ARRAY_SIZE(escapes));

	if (choice >= ARRAY_SIZE(escapes))
		return;
	add(stream, "%s", escapes[choice]);
	moved(stream, 0);
	if (choice >= 2)
		stream->shift = 0;
}

void stream_first(struct stream *stream)
{
	stream->length = 0;
	for (unsigned int i = 0; i < 8; i++)
		define(stream, i, 8);
	add(stream, L "+");
}

void stream_next(struct stream *stream)
{
	static void (*const steps[])(struct stream *) = {
		text, text, text, text, newline, newline, carriage_return,
		step_left, step_left, step_right, go_to, go_to, malformed,
		glyph, kill_line, mode, mode, shift, start_again,
	};

	stream->length = 0;
	if (stream->rows > 1)
		add(stream, L "N");

	for (unsigned int i = 0; i < STEPS; i++)
		steps[random_below(ARRAY_SIZE(steps))](stream);

	if (stream->x >= stream->columns && !stream->printed)
		carriage_return(stream);

	/* What the memory holds in this mode is the chip's own business. */
	if (!stream->shift && !random_below(3))
		add(stream, L "n");

	/* Or the last byte and the next stream's first could be UTF-8. */
	mode(stream);
}
