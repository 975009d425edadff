// SPDX-License-Identifier: GPL-2.0-only
/* monolcd shot: what a panel shows. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "monolcd/base/cli.h"
#include "monolcd/panel/fb.h"
#include "text/ioctl.h"

/* The character of the first user glyph; each has two. */
#define USER_GLYPH	0xf000

static const char *name, *png, *scale_text, *ascii;

static const struct cli_option options[] = {
	{ "panel", 'p', "PANEL", &name, "its label or device" },
	{ "png", 'o', "FILE", &png, "save a PNG; - is standard output" },
	{ "scale", 's', "N", &scale_text, "pixels of the PNG for each dot (1)" },
	{ "ascii", 'a', NULL, &ascii, "no frame, and dots as # and ." },
	{ }
};

/* Drivers that are older than the command can say only what was written. */
static int read_written(const struct panel *panel, struct monolcd_shown *shown)
{
	char text[PANEL_TEXT_MAX];
	int status = panel_read_text(panel, text, sizeof(text));
	uint32_t *to = shown->characters;

	for (const char *from = text; !status && *from;) {
		uint32_t character = utf8_next(&from);

		if (character != '\n')
			*to++ = character;
	}
	return status;
}

static int read_shown(const struct panel *panel, struct monolcd_shown *shown)
{
	int fd, status = panel_open(panel->text, O_RDONLY, &fd);

	if (status)
		return status;

	if (ioctl(fd, MONOLCD_GET_SHOWN, shown))
		status = errno == ENOTTY ? read_written(panel, shown) :
					   fail_errno("%s", panel->text);
	close(fd);
	return status;
}

static char *to_lines(const struct panel *panel,
		      const struct monolcd_shown *shown)
{
	size_t size;
	char *text;
	FILE *out = checked(open_memstream(&text, &size));

	for (unsigned int i = 0; i < panel->columns * panel->rows;) {
		utf8_put(shown->characters[i++], out);
		if (!(i % panel->columns))
			putc('\n', out);
	}
	fclose(out);
	return text;
}

static void draw_user_glyphs(struct bitmap *bitmap, const struct panel *panel,
			     const struct monolcd_shown *shown)
{
	for (unsigned int i = 0; i < panel->columns * panel->rows; i++) {
		unsigned int left = 1 + i % panel->columns * CELL_WIDTH;
		unsigned int top = 1 + i / panel->columns * CELL_HEIGHT;
		uint32_t code = shown->characters[i] - USER_GLYPH;

		for (unsigned int dot = 0; code < 16 && dot < 5 * 8; dot++)
			bitmap_set(bitmap, left + dot % 5, top + dot / 5,
				   shown->glyphs[code % 8][dot / 5] &
				   0x10 >> dot % 5);
	}
}

static int shoot_text(const struct panel *panel, unsigned int scale)
{
	struct monolcd_shown shown = { };
	int status = read_shown(panel, &shown);
	struct bitmap *bitmap;
	char *text;

	if (status)
		return status;

	text = to_lines(panel, &shown);
	if (png) {
		bitmap = bitmap_new(panel->columns * CELL_WIDTH + 1,
				    panel->rows * CELL_HEIGHT + 1);
		bitmap_text(bitmap, 1, 1, 1, text);
		draw_user_glyphs(bitmap, panel, &shown);
		status = bitmap_save_png(bitmap, scale, png);
		free(bitmap);
	} else if (ascii) {
		fputs(text, stdout);
	} else {
		print_framed(text, panel->columns);
	}
	free(text);
	return status;
}

static int shoot_dots(const struct panel *panel, unsigned int scale)
{
	struct bitmap *bitmap;
	int status = fb_capture(panel, &bitmap);

	if (!status && png)
		status = bitmap_save_png(bitmap, scale, png);
	else if (!status)
		bitmap_print(bitmap, ascii);
	free(bitmap);
	return status;
}

static int run(char **operands)
{
	const struct panels *panels;
	unsigned int scale = 1;
	int status = cli_number("--scale", scale_text, 1, 16, &scale) ?:
		     panels_choose(name, png ? NEED_ONE : 0, &panels);

	if (status)
		return status;

	for (const struct panel *panel = panels->list; *panel->label; panel++) {
		if (panels->count > 1)
			printf("%s:\n", panel->label);
		status = (*panel->fb ? shoot_dots : shoot_text)(panel, scale) ?:
			 status;
	}
	return status;
}

const struct command shot_command = {
	.name = "shot",
	.operands = "",
	.summary = "show what is on a panel, in the terminal or as PNG",
	.details =
	"Show what the driver has put on each panel. White is a dot on.\n",
	.options = options,
	.run = run,
};
