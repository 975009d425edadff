// SPDX-License-Identifier: GPL-2.0-only
/* Text on graphic panels, in a framebuffer that programs draw in too. */
#include <wchar.h>

#include "text.h"
#include "text/font/font.h"

static struct glass wanted;

/* At 90 degrees, the top left of the text is the top right of the glass. */
static void expect_text(unsigned int column, unsigned int row,
			const wchar_t *text, bool upright)
{
	for (; *text; text++, column++) {
		const u8 *glyph = monolcd_font_glyph(*text);

		for (unsigned int i = 0; i < 6 * 8; i++) {
			unsigned int x = 6 * column + i % 6;
			unsigned int y = 8 * row + i / 6;
			bool dot = glyph[i / 6] & 0x10 >> i % 6;

			if (upright)
				wanted.dot[x][wanted.width - 1 - y] = dot;
			else
				wanted.dot[y][x] = dot;
		}
	}
}

static const struct graphic {
	const char *device;
	const char *model;
	unsigned int columns, rows;
	bool upright;
} graphics[] = {
	{ "ks0108", "agm12864a", 21, 8, false },
	{ "ks0108-upright", "agm12864a", 10, 16, true },
	{ "lc7981", "cfag16080a", 26, 10, false },
	{ "st7920", "cfag14432c", 24, 4, false },
};

TEST_EACH(text_is_drawn, graphics, graphic) {
	struct panel *panel = panel_start(graphic->device, "%s warm",
					  graphic->model);
	unsigned int last = graphic->columns - 1;

	CHECK_EQ(panel_get_number(panel, "columns"), graphic->columns);
	CHECK_EQ(panel_get_number(panel, "rows"), graphic->rows);

	/* More letters than a character panel has slots for. */
	panel_print(panel, "ąćęłńóśźżж\n\\~\337C猫ế" LCD "x%uy%u;xyz", last,
		    graphic->rows - 1);
	glass_blank(panel, &wanted);
	expect_text(0, 0, L"ąćęłńóśźżж", graphic->upright);
	expect_text(0, 1, L"\\~°C\ufffdê", graphic->upright);
	expect_text(last, graphic->rows - 1, L"x", graphic->upright);
	CHECK_GLASS(panel, &wanted);
}

TEST(caption_leaves_the_rest_of_a_picture)
{
	struct panel *panel = start_ks0108();

	glass_blank(panel, &wanted);
	CHECK_GLASS(panel, &wanted);

	/* The second time, the text is the same but has been drawn over. */
	for (int i = 0; i < 2; i++) {
		glass_random(panel, &wanted);
		glass_draw(panel, &wanted);
		panel_print(panel, "%s", "");
		CHECK_GLASS(panel, &wanted);

		panel_print(panel, LCD "x3y2;a b");
		expect_text(3, 2, L"a b", false);
		CHECK_GLASS(panel, &wanted);
	}

	panel_print(panel, "\f");
	glass_blank(panel, &wanted);
	CHECK_GLASS(panel, &wanted);
}

TEST(shifted_text_is_not_drawn_again_for_nothing)
{
	struct panel *panel = start_ks0108();

	panel_print(panel, "hello" LCD "L");
	glass_random(panel, &wanted);
	glass_draw(panel, &wanted);
	panel_print(panel, LCD "c");
	CHECK_GLASS(panel, &wanted);
}

TEST(clear_never_lands_on_the_next_picture)
{
	struct panel *panel = start_ks0108();

	panel_print(panel, "hello");
	write_file(panel->text, "\f");
	glass_random(panel, &wanted);
	glass_draw(panel, &wanted);
	sleep_ms(300);
	CHECK_GLASS(panel, &wanted);
}

TEST(drawn_text_needs_no_fsync_and_blinks)
{
	struct panel *panel = start_ks0108();
	static struct glass now;

	put(open_text(panel), "hi");
	glass_blank(panel, &wanted);
	expect_text(0, 0, L"hi", false);
	EVENTUALLY(glass_shows(panel, &wanted));

	put(open_text(panel), LCD "B");
	for (int i = 0; i < 2; i++) {
		EVENTUALLY((glass_read(panel, &now), glass_count(&now)) ==
			   glass_count(&wanted) + 5 * 8);
		EVENTUALLY(glass_shows(panel, &wanted));
	}
}

TEST(graphic_panel_has_a_banner_if_given_one)
{
	struct panel *panel = panel_start("ks0108-banner", "agm12864a warm");

	glass_blank(panel, &wanted);
	expect_text(0, 0, L"Hello", false);
	EVENTUALLY(glass_shows(panel, &wanted));
}
