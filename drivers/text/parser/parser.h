/* SPDX-License-Identifier: GPL-2.0-only */
/* A stream of bytes, split into text, control characters and escapes. */
#ifndef MONOLCD_TEXT_PARSER_H
#define MONOLCD_TEXT_PARSER_H

#include "text/parser/ansi.h"
#include "text/parser/charlcd.h"
#include "text/parser/charset.h"

enum monolcd_parser_state {
	MONOLCD_PARSER_TEXT,
	MONOLCD_PARSER_ESCAPE,		/* after ESC */
	MONOLCD_PARSER_PERCENT,		/* after ESC % */
	MONOLCD_PARSER_INTERMEDIATE,	/* after ESC ( and the like */
	MONOLCD_PARSER_STRING,		/* after ESC ] and the like */
	MONOLCD_PARSER_BRACKET,		/* after ESC [ */
	MONOLCD_PARSER_ANSI,		/* further into ESC [ */
	MONOLCD_PARSER_CHARLCD,		/* after ESC [ L */
	MONOLCD_PARSER_COLOURED,	/* just after ESC [ m */
};

/* What one writer has half sent. All zeroes is the state at the start. */
struct monolcd_parser {
	enum monolcd_parser_state state;
	struct monolcd_decoder decoder;
	union {
		struct monolcd_ansi ansi;
		struct monolcd_charlcd charlcd;
	};
};

void monolcd_parser_feed(struct monolcd_parser *parser,
			 struct monolcd_screen *screen, const u8 *bytes,
			 size_t count);

#endif
