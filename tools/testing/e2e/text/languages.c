// SPDX-License-Identifier: GPL-2.0-only
/* Real text on every ROM, read from the simulator's own charts and dots. */
#include <sys/ioctl.h>

#include "text.h"
#include "text/font/font.h"
#include "text/ioctl.h"

#define COLUMNS	20
#define CELLS	(COLUMNS * 4)

static const struct module {
	const char *device, *model;
	enum monolcd_rom rom;
} modules[] = {
	{ "20x4", "rom=a00", MONOLCD_ROM_A00 },
	{ "a02", "rom=a02", MONOLCD_ROM_A02 },
	{ "western", "rom=western", MONOLCD_ROM_WESTERN },
	{ "cyrillic", "rom=cyrillic", MONOLCD_ROM_CYRILLIC },
	{ "st7032-rom", "rom=st7032", MONOLCD_ROM_ST7032 },
	{ "ascii", "rom=cyrillic", MONOLCD_ROM_ASCII },
	{ "oled-european", "ws0010", MONOLCD_ROM_WS0010_EUROPEAN },
	{ "oled-western", "ws0010", MONOLCD_ROM_WESTERN },
	{ "oled-cyrillic", "ws0010", MONOLCD_ROM_CYRILLIC },
};

static struct panel *start(const struct module *module)
{
	struct panel *panel = panel_start(module->device, "hd44780 20x4 warm %s",
					  module->model);

	CHECK_EQ(panel_set(panel, "terminal", "1"), 0);
	return panel;
}

/* The simulator's name for each cell; all are in the first plane. */
static void read_glass(const struct panel *panel, uint32_t *characters)
{
	const unsigned char *byte = (void *)sim_read(panel, "unicode");

	for (characters--; *byte; byte++)
		if (*byte >= 0xc0)
			*++characters = *byte & 0x1f;
		else if (*byte >= 0x80)
			*characters = *characters << 6 | (*byte & 0x3f);
		else if (*byte != '\n')
			*++characters = *byte;
}

static bool has_dots(const struct glass *glass, unsigned int left,
		     unsigned int top, const u8 *glyph)
{
	for (unsigned int dot = 0; dot < 5 * 8; dot++)
		if (glass->dot[top + dot / 5][left + dot % 5] !=
		    !!(glyph[dot / 5] & 0x10 >> dot % 5))
			return false;
	return true;
}

/* Each cell has the shape that the driver reports, and that is no mark. */
static void check_screen(const struct panel *panel, const char *what)
{
	unsigned int width = sim_state(panel, "cell_width");
	unsigned int height = sim_state(panel, "cell_height");
	int fd = MUST(open(panel->text, O_RDONLY));
	char *codes = sim_read(panel, "cells");
	static struct glass glass;
	struct monolcd_shown shown;
	uint32_t named[CELLS];

	MUST(ioctl(fd, MONOLCD_GET_SHOWN, &shown));
	close(fd);
	read_glass(panel, named);
	glass_read(panel, &glass);

	for (unsigned int i = 0; i < CELLS; i++) {
		const u8 *glyph = monolcd_font_glyph(shown.characters[i]);
		unsigned long code = strtoul(codes, &codes, 16);

		if (code == '?' ||
		    (code < 8 ? !has_dots(&glass, i % COLUMNS * width,
					  i / COLUMNS * height, glyph) :
				glyph != monolcd_font_glyph(named[i])))
			FAIL("%s, cell %u: code %02lx is U+%04X, not U+%04X",
			     what, i, code, named[i], shown.characters[i]);
	}
}

TEST_EACH(twenty_languages, modules, module)
{
	struct panel *panel = start(module);
	char *rest = read_file("/sentences.txt"), *language;
	int count = 0;

	for (; *(language = strsep(&rest, ":")); count++) {
		panel_print(panel, "\f%s", strsep(&rest, "\n") + 1);
		check_screen(panel, language);
	}
	CHECK_EQ(count, 20);
}

/* The driver's table of a ROM and the simulator's were made apart. */
TEST_EACH(every_code_is_what_the_driver_thinks, modules, module)
{
	struct panel *panel = start(module);
	char *wrong = "";

	for (unsigned int first = 0x10; first < 0x100; first += CELLS) {
		uint32_t named[CELLS], thought;
		char *text = "\f";

		for (unsigned int code = first; code < first + CELLS; code++)
			text = str("%s\357%c%c", text, 0x80 | code >> 6,
				   0x80 | (code & 0x3f));
		panel_print(panel, "%s", text);
		read_glass(panel, named);

		for (unsigned int i = 0; i < CELLS; i++) {
			thought = monolcd_rom_codepoint(module->rom, first + i);
			/* The simulator has other names for these two. */
			if (thought && thought != U'🔔' && thought != U'⏸' &&
			    monolcd_font_glyph(thought) !=
			    monolcd_font_glyph(named[i]))
				wrong = str("%s %02x: U+%04X", wrong, first + i,
					    named[i]);
		}
	}
	CHECK_STR(wrong, "");
}

TEST(only_a_reader_of_a_character_panel_may_ask_what_is_shown)
{
	struct panel *panel = start_16x2();
	int fd = MUST(open(panel->text, O_RDONLY));
	struct monolcd_shown shown;

	CHECK_ERRNO(ioctl(open_text(panel), MONOLCD_GET_SHOWN, &shown), EBADF);
	CHECK_ERRNO(ioctl(fd, MONOLCD_GET_SHOWN, NULL), EFAULT);
	CHECK(!isatty(fd));
	panel_stop(panel);
	CHECK_ERRNO(ioctl(fd, MONOLCD_GET_SHOWN, &shown), ENODEV);

	fd = MUST(open(start_ks0108()->text, O_RDONLY));
	CHECK_ERRNO(ioctl(fd, MONOLCD_GET_SHOWN, &shown), ENOTTY);
}
