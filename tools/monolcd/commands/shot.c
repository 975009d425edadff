// SPDX-License-Identifier: GPL-2.0-only
/* monolcd shot: what a panel shows. */
#include <stdlib.h>

#include "monolcd/base/cli.h"
#include "monolcd/panel/fb.h"

static const char *name, *png, *scale_text, *ascii;

static const struct cli_option options[] = {
	{ "panel", 'p', "PANEL", &name, "its label or device" },
	{ "png", 'o', "FILE", &png, "save a PNG; - is standard output" },
	{ "scale", 's', "N", &scale_text, "pixels of the PNG for each dot (1)" },
	{ "ascii", 'a', NULL, &ascii, "no frame, and dots as # and ." },
	{ }
};

static int shoot_text(const struct panel *panel, unsigned int scale)
{
	char text[PANEL_TEXT_MAX];
	int status = panel_read_text(panel, text, sizeof(text));
	struct bitmap *bitmap;

	if (status)
		return status;

	if (png) {
		bitmap = bitmap_new(panel->columns * CELL_WIDTH + 1,
				    panel->rows * CELL_HEIGHT + 1);
		bitmap_text(bitmap, 1, 1, 1, text);
		status = bitmap_save_png(bitmap, scale, png);
		free(bitmap);
	} else if (ascii) {
		fputs(text, stdout);
	} else {
		print_framed(text, panel->columns);
	}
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
