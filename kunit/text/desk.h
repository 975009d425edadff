/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen with one writer, and no device around it. */
#ifndef MONOLCD_KUNIT_TEXT_DESK_H
#define MONOLCD_KUNIT_TEXT_DESK_H

#include "text/parser/parser.h"
#include "text/render/cells.h"
#include "text/screen/visible.h"

enum desk_panel {
	DESK_8X2,
	DESK_20X4,
	DESK_40X4,
	DESK_80X1,
	DESK_1X1,
	DESK_8X2_A02,
	DESK_16X1_LARGE,
	DESK_LC7981,
	DESK_ST7920,
	DESK_128X64,
	DESK_240X128,
	DESK_32X256,
	DESK_20X4_A02,
	DESK_CYRILLIC,
	DESK_SIX_GLYPHS,
	DESK_NO_GLYPHS,
	DESK_PANELS
};

struct desk {
	struct monolcd_screen screen;
	struct monolcd_parser parser;
	struct monolcd_slots slots;
	struct monolcd_cells cells;
	u32 characters[MONOLCD_MAX_CELLS];
	char text[MONOLCD_VISIBLE_TEXT_BYTES + 1];
};

void desk_init(struct desk *desk, enum desk_panel panel);
void desk_feed(struct desk *desk, const void *bytes, size_t count);
void desk_print(struct desk *desk, const char *string);
const char *desk_text(struct desk *desk);
const u8 *desk_codes(struct desk *desk);

#endif
