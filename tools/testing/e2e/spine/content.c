// SPDX-License-Identifier: GPL-2.0-only
#include "spine.h"

/* Of the simulator's picture of a character panel */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

static bool is_graphic(const struct content *content)
{
	return *content->panel->fb;
}

struct content *content_new(struct panel *panel)
{
	struct content *content = calloc(1, sizeof(*content));

	CHECK(content);
	content->panel = panel;
	return content;
}

struct content *content_start(const struct wired_module *module)
{
	return content_new(panel_start(module->device, "%s %s", module->model,
				       module->pins));
}

/* The ROM has a yen sign and an arrow where ASCII has \ and ~. */
static char random_letter(void)
{
	char letter = ' ' + random_below('~' - ' ');

	return letter == '\\' ? '/' : letter;
}

static unsigned int letters_in(unsigned int row)
{
	return row == ROWS - 1 ? COLUMNS - 1 : COLUMNS;
}

void content_randomise(struct content *content)
{
	if (is_graphic(content)) {
		glass_random(content->panel, &content->picture);
		return;
	}
	for (unsigned int row = 0; row < ROWS; row++)
		for (unsigned int col = 0; col < letters_in(row); col++)
			content->text[row][col] = random_letter();
	for (size_t i = 0; i < sizeof(content->glyph); i++)
		content->glyph[i] = random_below(32);
}

static void invert_rectangle(struct glass *picture)
{
	unsigned int left = random_below(picture->width);
	unsigned int top = random_below(picture->height);
	unsigned int right = left + random_below(24);
	unsigned int bottom = top + random_below(12);

	for (unsigned int y = top; y <= bottom && y < picture->height; y++)
		for (unsigned int x = left; x <= right; x++)
			if (x < picture->width)
				picture->dot[y][x] ^= 1;
}

void content_retouch(struct content *content)
{
	for (int changes = 1 + random_below(3); changes; changes--) {
		unsigned int row = random_below(ROWS);

		if (is_graphic(content))
			invert_rectangle(&content->picture);
		else
			content->text[row][random_below(letters_in(row))] =
				random_letter();
	}
}

static char *text_bytes(const struct content *content)
{
	const char (*rows)[COLUMNS + 1] = content->text;
	char *glyph = "";

	for (size_t i = 0; i < sizeof(content->glyph); i++)
		glyph = str("%s%02x", glyph, content->glyph[i]);
	return str("\033[LG1%s;\f%s\n%s\n%s\n%s\1", glyph, rows[0], rows[1],
		   rows[2], rows[3]);
}

int content_write(const struct content *content)
{
	const struct panel *panel = content->panel;
	uint8_t dots[GLASS_MAX_WIDTH * GLASS_MAX_HEIGHT / 8];
	const void *bytes = dots;
	size_t size;
	int fd;

	if (is_graphic(content)) {
		size = glass_pack(&content->picture, dots);
	} else {
		bytes = text_bytes(content);
		size = strlen(bytes);
	}
	fd = MUST(open(is_graphic(content) ? panel->fb : panel->text,
		       O_WRONLY));
	CHECK_EQ(MUST(write(fd, bytes, size)), size);
	return fd;
}

static bool glyph_shown(const struct content *content)
{
	unsigned int left = (COLUMNS - 1) * CELL_WIDTH;
	unsigned int top = (ROWS - 1) * CELL_HEIGHT;
	struct glass shown;

	glass_read(content->panel, &shown);
	for (size_t y = 0; y < sizeof(content->glyph); y++)
		for (unsigned int x = 0; x < 5; x++)
			if (shown.dot[top + y][left + x] !=
			    (content->glyph[y] >> (4 - x) & 1))
				return false;
	return true;
}

static char *wanted_text(const struct content *content)
{
	const char (*rows)[COLUMNS + 1] = content->text;

	return str("%s\n%s\n%s\n%s?\n", rows[0], rows[1], rows[2], rows[3]);
}

bool content_shown(const struct content *content)
{
	if (is_graphic(content))
		return glass_shows(content->panel, &content->picture);
	return !strcmp(sim_read(content->panel, "text"), wanted_text(content)) &&
	       glyph_shown(content);
}

void content_send(const struct content *content)
{
	int fd = content_write(content);

	MUST(fsync(fd));
	CHECK_NO_VIOLATION(content->panel);
	if (is_graphic(content)) {
		CHECK_GLASS(content->panel, &content->picture);
	} else {
		CHECK_STR(sim_read(content->panel, "text"),
			  wanted_text(content));
		CHECK(glyph_shown(content));
	}
	MUST(close(fd));
}

void content_exercise(struct content *content, unsigned int changes)
{
	content_randomise(content);
	content_send(content);
	while (changes--) {
		content_retouch(content);
		content_send(content);
	}
}
