// SPDX-License-Identifier: GPL-2.0-only
/* Finds where text, control characters and escapes begin and end. */
#include <linux/string.h>

#include "text/parser/parser.h"

#define BELL		0x07
#define SHIFT_IN	0x0f
#define ESCAPE		0x1b

static bool is_printable(u8 byte)
{
	return byte >= ' ' && byte <= '~';
}

static void feed_control(struct monolcd_parser *parser,
			 struct monolcd_screen *screen, u8 byte)
{
	monolcd_decoder_flush(&parser->decoder, screen);

	switch (byte) {
	case '\b':
		monolcd_screen_backspace(screen);
		break;
	case '\t':
		monolcd_screen_put(screen, MONOLCD_CELL_BLANK);
		break;
	case '\n':
		monolcd_screen_newline(screen);
		break;
	case '\f':
		monolcd_screen_clear(screen);
		break;
	case '\r':
		monolcd_screen_return(screen);
		break;
	case ESCAPE:
		parser->state = MONOLCD_PARSER_ESCAPE;
		break;
	}
}

/* The forms are those of ECMA-48, so an unknown escape has a known end. */
static enum monolcd_parser_state after_escape(struct monolcd_parser *parser,
					      struct monolcd_screen *screen,
					      u8 byte)
{
	if (byte == '[')
		return MONOLCD_PARSER_BRACKET;
	if (byte == '%')
		return MONOLCD_PARSER_PERCENT;
	if (byte < '0')
		return MONOLCD_PARSER_INTERMEDIATE;
	if (strchr("]PX^_", byte))
		return MONOLCD_PARSER_STRING;

	if (byte == 'c')
		parser->decoder.strict = false;
	monolcd_ansi_escape(screen, byte);
	return MONOLCD_PARSER_TEXT;
}

/* Returns false if @byte is no part of the escape, which is then abandoned. */
static bool feed_escape(struct monolcd_parser *parser,
			struct monolcd_screen *screen, u8 byte)
{
	if (byte == '\n' || byte == ESCAPE)
		return false;

	if (parser->state == MONOLCD_PARSER_STRING) {
		if (byte == BELL)
			parser->state = MONOLCD_PARSER_TEXT;
		return byte != '\f';
	}

	/* The Linux console's "tput sgr0" ends so; it is not glyph 7. */
	if (parser->state == MONOLCD_PARSER_COLOURED) {
		parser->state = MONOLCD_PARSER_TEXT;
		return byte == SHIFT_IN;
	}

	if (!is_printable(byte))
		return false;

	switch (parser->state) {
	case MONOLCD_PARSER_ESCAPE:
		parser->state = after_escape(parser, screen, byte);
		break;
	case MONOLCD_PARSER_PERCENT:
		/* Into UTF-8 and out again, as in ISO 2022. */
		if (byte == 'G' || byte == '@')
			parser->decoder.strict = byte == 'G';
		parser->state = byte < '0' ? MONOLCD_PARSER_INTERMEDIATE :
					     MONOLCD_PARSER_TEXT;
		break;
	case MONOLCD_PARSER_BRACKET:
		if (byte == 'L') {
			parser->charlcd.length = 0;
			parser->state = MONOLCD_PARSER_CHARLCD;
			break;
		}
		memset(&parser->ansi, 0, sizeof(parser->ansi));
		parser->state = MONOLCD_PARSER_ANSI;
		fallthrough;
	case MONOLCD_PARSER_ANSI:
		if (monolcd_ansi_feed(&parser->ansi, screen, byte))
			parser->state = byte == 'm' ? MONOLCD_PARSER_COLOURED :
						      MONOLCD_PARSER_TEXT;
		break;
	case MONOLCD_PARSER_CHARLCD:
		if (monolcd_charlcd_feed(&parser->charlcd, screen, byte))
			parser->state = MONOLCD_PARSER_TEXT;
		break;
	default:
		if (byte >= '0')
			parser->state = MONOLCD_PARSER_TEXT;
		break;
	}

	return true;
}

void monolcd_parser_feed(struct monolcd_parser *parser,
			 struct monolcd_screen *screen, const u8 *bytes,
			 size_t count)
{
	const u8 *end = bytes + count;

	while (bytes < end) {
		if (parser->state == MONOLCD_PARSER_TEXT) {
			bytes += monolcd_decoder_feed(&parser->decoder, screen,
						      bytes, end - bytes);
			if (bytes < end)
				feed_control(parser, screen, *bytes++);
		} else if (feed_escape(parser, screen, *bytes)) {
			bytes++;
		} else {
			parser->state = MONOLCD_PARSER_TEXT;
		}
	}
}
