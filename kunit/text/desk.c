// SPDX-License-Identifier: GPL-2.0-only
#include <linux/string.h>

#include "desk.h"

#define HD44780(x, y, line) .columns = (x), .rows = (y), .line_cells = (line)

static const struct monolcd_glass glasses[DESK_PANELS] = {
	[DESK_8X2] = { HD44780(8, 2, 40) },
	[DESK_20X4] = { HD44780(20, 4, 40) },
	[DESK_40X4] = { HD44780(40, 4, 40) },
	[DESK_80X1] = { HD44780(80, 1, 80) },
	[DESK_1X1] = { HD44780(1, 1, 80) },
	[DESK_8X2_A02] = { HD44780(8, 2, 40), .rom = MONOLCD_ROM_A02 },
	[DESK_16X1_LARGE] = { HD44780(16, 1, 80), .large_font = true },
	[DESK_LC7981] = { .columns = 26, .rows = 10,
			  .rom = MONOLCD_ROM_LC7981 },
	[DESK_ST7920] = { .columns = 18, .rows = 2, .rom = MONOLCD_ROM_ST7920 },
	[DESK_128X64] = { .width = 128, .height = 64 },
	[DESK_240X128] = { .width = 240, .height = 128 },
	[DESK_32X256] = { .width = 32, .height = 256 },
	[DESK_20X4_A02] = { HD44780(20, 4, 40), .rom = MONOLCD_ROM_A02 },
	[DESK_CYRILLIC] = { HD44780(16, 2, 40), .rom = MONOLCD_ROM_CYRILLIC },
	[DESK_SIX_GLYPHS] = { HD44780(16, 2, 40), .rom = MONOLCD_ROM_ST7032,
			      .missing_glyphs = 2 },
	[DESK_NO_GLYPHS] = { HD44780(16, 2, 40), .rom = MONOLCD_ROM_ASCII,
			     .missing_glyphs = 8 },
};

void desk_init(struct desk *desk, enum desk_panel panel)
{
	const struct monolcd_glass *glass = &glasses[panel];
	struct monolcd_layout layout;

	if (glass->columns)
		monolcd_layout_for_cells(&layout, glass);
	else
		monolcd_layout_for_dots(&layout, glass->width, glass->height);

	memset(desk, 0, sizeof(*desk));
	monolcd_screen_init(&desk->screen, &layout);
}

void desk_feed(struct desk *desk, const void *bytes, size_t count)
{
	monolcd_parser_feed(&desk->parser, &desk->screen, bytes, count);
}

/* As a write and a close: half a character is not waited for. */
void desk_print(struct desk *desk, const char *string)
{
	desk_feed(desk, string, strlen(string));
	monolcd_decoder_flush(&desk->parser.decoder, &desk->screen);
}

/* What a read gives. */
const char *desk_text(struct desk *desk)
{
	desk->text[monolcd_visible_text(&desk->screen, desk->text)] = '\0';

	return desk->text;
}

/* What the controller gets; the rest of it is in desk->cells. */
const u8 *desk_codes(struct desk *desk)
{
	monolcd_cells_render(&desk->cells, &desk->slots, &desk->screen);

	return desk->cells.codes;
}
