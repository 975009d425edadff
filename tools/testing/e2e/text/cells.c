// SPDX-License-Identifier: GPL-2.0-only
/* Character panels: every geometry, their letters, and the character modes. */
#include "text.h"

static const struct geometry {
	const char *device;
	const char *model;
	unsigned int columns, rows;
} geometries[] = {
	{ "8x1", "hd44780 8x1", 8, 1 },
	{ "8x2", "hd44780 8x2", 8, 2 },
	{ "16x1", "hd44780 16x1", 16, 1 },
	{ "16x1-split", "hd44780 16x1 split", 16, 1 },
	{ "16x1-5x10", "hd44780 16x1 5x10", 16, 1 },
	{ "16x2", "hd44780 16x2", 16, 2 },
	{ "16x2-oled", "hd44780 16x2 ws0010", 16, 2 },
	{ "16x4", "hd44780 16x4", 16, 4 },
	{ "20x2", "hd44780 20x2", 20, 2 },
	{ "20x4", "cfah2004a", 20, 4 },
	{ "24x2", "hd44780 24x2", 24, 2 },
	{ "40x2", "hd44780 40x2", 40, 2 },
	{ "40x4", "hd44780 40x4", 40, 4 },
	{ "lc7981-cells", "cfag16080a", 26, 10 },
	{ "st7920-cells", "cfag14432c", 18, 2 },
};

static char *random_rows(unsigned int columns, unsigned int rows)
{
	char *lines = calloc(columns + 1, rows + 1), *end = lines;

	while (rows--) {
		for (unsigned int x = 0; x < columns; x++)
			*end++ = 'A' + random_below(26);
		*end++ = '\n';
	}
	return lines;
}

TEST_EACH(geometry, geometries, geometry) {
	struct panel *panel = panel_start(geometry->device, "%s",
					  geometry->model);
	unsigned int columns = geometry->columns, rows = geometry->rows;

	CHECK_EQ(panel_get_number(panel, "columns"), columns);
	CHECK_EQ(panel_get_number(panel, "rows"), rows);
	CHECK_STR(panel->fb, "");

	/* As real clients do it: full rows, each with its newline. */
	for (int i = 0; i < 2; i++) {
		char *lines = random_rows(columns, rows);

		panel_print(panel, "%s", lines);
		CHECK_STR(on_glass(panel), squeeze(lines));
		CHECK_STR(read_file("%s", panel->text), lines);
	}

	panel_print(panel, LCD "x%uy%u;" LCD "C", columns - 2, rows - 1);
	CHECK_EQ(sim_state(panel, "cursor"), 1);
	CHECK_EQ(sim_state(panel, "cursor_col"), columns - 2);
	CHECK_EQ(sim_state(panel, "cursor_row"), rows - 1);

	if (strstr(geometry->device, "-cells"))
		return;
	panel_print(panel, LCD "cżж");
	CHECK(cell_shows(panel, columns - 2, rows - 1, U'ż'));
	CHECK(cell_shows(panel, columns - 1, rows - 1, U'ж'));
}

TEST(shift_passes_through_the_gap_between_rows)
{
	struct panel *panel = panel_start("16x4-of-20", "cfah2004a warm");

	panel_print(panel, "\n\na" LCD "L");
	CHECK_STR(on_glass(panel), "");
	panel_print(panel, LCD "L" LCD "L" LCD "L" LCD "L");
	CHECK_STR(on_glass(panel), "               a");
}

TEST(letters_come_from_the_rom_that_is_fitted)
{
	struct panel *panel = start_16x2();

	panel_print(panel, "°Ä\337C");
	CHECK_EQ(sim_cell(panel, 0, 0), 0xdf);
	CHECK(cell_shows(panel, 1, 0, U'Ä'));
	CHECK_EQ(sim_cell(panel, 2, 0), 0xdf);
	panel_stop(panel);

	panel = panel_start("16x2-a02", "hd44780 a02 warm");
	panel_print(panel, "°Ä");
	CHECK_HAS(sim_read(panel, "cells"), "b0 c4 20");
}

TEST(letter_may_be_split_across_writes)
{
	static const char text[] = "\357\273\277z\314\207€ж.";
	struct panel *panel = start_16x2();
	int fd = open_text(panel);

	for (const char *byte = text; *byte; byte++) {
		CHECK_EQ(write(fd, byte, 1), 1);
		MUST(fsync(fd));
	}
	CHECK_STR(read_back(panel), "ż€ж.");
	CHECK_STR(on_glass(panel), "???.");
	CHECK(cell_shows(panel, 0, 0, U'ż'));
	CHECK(cell_shows(panel, 1, 0, U'€'));
}

/* 0xdf is the ROM's degree sign, and also the start of a UTF-8 sequence. */
TEST(last_byte_of_an_old_client_shows)
{
	struct panel *panel = start_16x2();
	int fd = open_text(panel);

	put(fd, "25\337");
	EVENTUALLY(sim_cell(panel, 2, 0) == 0xdf);
	put(fd, "C\337");
	MUST(close(fd));
	panel_print(panel, "!");
	CHECK_STR(read_back(panel), "25°C°!");
}

TEST(lc7981_has_its_own_cursor_and_blink)
{
	struct panel *panel = panel_start("lc7981-cells", "cfag16080a warm");

	panel_print(panel, "Łódź" LCD "B");
	CHECK_EQ(sim_state(panel, "graphic"), 0);
	CHECK_STR(on_glass(panel), "Lodz");
	CHECK_EQ(sim_state(panel, "blink"), 1);
	CHECK_EQ(sim_state(panel, "cursor_col"), 4);
	panel_print(panel, LCD "b");
	CHECK_EQ(sim_state(panel, "blink"), 0);
	CHECK_EQ(sim_state(panel, "cursor"), 0);
}

TEST(st7920_keeps_two_byte_codes_on_pairs)
{
	struct panel *panel = panel_start("st7920-cells", "cfag14432c warm");

	panel_print(panel, "a\304\343\247Ab");
	CHECK_HAS(sim_read(panel, "cells"), "61 20 c4 e3 a7 41 62 20");
	panel_print(panel, LCD "x3;x");
	CHECK_HAS(sim_read(panel, "cells"), "61 20 20 78 a7 41 62 20");
}

TEST(st7920_has_wide_glyphs_and_reverse)
{
	struct panel *panel = panel_start("st7920-cells", "cfag14432c warm");
	static struct glass wanted;
	int fd = open_text(panel);

	glass_blank(panel, &wanted);
	for (unsigned int glyph = 0; glyph < 4; glyph++) {
		dprintf(fd, LCD "G%u", glyph);
		for (unsigned int y = 0; y < 16; y++) {
			uint16_t row = random_u32();

			dprintf(fd, "%04x", row);
			for (unsigned int x = 0; x < 16; x++)
				wanted.dot[y][16 * glyph + x] =
					row << x & 0x8000;
		}
		dprintf(fd, ";%c", glyph);
	}
	MUST(fsync(fd));
	CHECK_GLASS(panel, &wanted);

	panel_print(panel, "\n" LCD "V");
	for (unsigned int y = 16; y < 32; y++)
		memset(wanted.dot[y], true, wanted.width);
	CHECK_GLASS(panel, &wanted);

	panel_print(panel, LCD "v");
	CHECK_EQ(sim_state(panel, "reversed"), 0);
}
