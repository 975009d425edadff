// SPDX-License-Identifier: GPL-2.0-only
#include "text.h"
#include "text/font/font.h"

struct panel *start_16x2(void)
{
	return panel_start("16x2", "hd44780 warm");
}

struct panel *start_20x4(void)
{
	return panel_start("20x4", "cfah2004a warm");
}

struct panel *start_ks0108(void)
{
	return panel_start("ks0108", "agm12864a warm");
}

int open_text(const struct panel *panel)
{
	return MUST(open(panel->text, O_WRONLY));
}

void put(int fd, const char *text)
{
	CHECK_EQ(MUST(write(fd, text, strlen(text))), strlen(text));
}

char *squeeze(const char *lines)
{
	char *rows = str("%s", lines), *end = rows;

	for (; *lines; lines++) {
		while (*lines == '\n' && end > rows && end[-1] == ' ')
			end--;
		*end++ = *lines == '\n' ? '|' : *lines;
	}
	while (end > rows && end[-1] == '|')
		end--;
	*end = '\0';
	return rows;
}

char *on_glass(const struct panel *panel)
{
	return squeeze(sim_read(panel, "text"));
}

char *read_back(const struct panel *panel)
{
	return squeeze(read_file("%s", panel->text));
}

bool cell_shows(const struct panel *panel, unsigned int column,
		unsigned int row, uint32_t codepoint)
{
	unsigned int left = column * sim_state(panel, "cell_width");
	unsigned int top = row * sim_state(panel, "cell_height");
	const u8 *glyph = monolcd_font_glyph(codepoint);
	static struct glass glass;

	glass_read(panel, &glass);
	for (unsigned int y = 0; y < MONOLCD_FONT_HEIGHT; y++)
		for (unsigned int x = 0; x < MONOLCD_FONT_WIDTH; x++)
			if (glass.dot[top + y][left + x] !=
			    !!(glyph[y] & 0x10 >> x))
				return false;
	return true;
}
