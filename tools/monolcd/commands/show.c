// SPDX-License-Identifier: GPL-2.0-only
/* monolcd show: puts a picture file on a graphic panel. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/base/cli.h"
#include "monolcd/image/picture.h"
#include "monolcd/panel/fb.h"

#define PREVIEW_SIDE_MAX 1024

static const char *name, *fit, *dither, *threshold, *invert, *preview, *ascii;

static const struct cli_option options[] = {
	{ "panel", 'p', "PANEL", &name, "its label or device" },
	{ "fit", 0, "HOW", &fit, "inside (default), fill, stretch or none" },
	{ "dither", 0, "HOW", &dither, "diffuse (default), ordered or none" },
	{ "threshold", 't', "LEVEL", &threshold,
	  "the middle brightness, 1 to 255 (128)" },
	{ "invert", 'i', NULL, &invert, "turn dots on where it is dark" },
	{ "preview", 0, "WxH", &preview,
	  "draw in the terminal at this size instead" },
	{ "ascii", 'a', NULL, &ascii, "draw the preview with # and ." },
	{ }
};

static int read_options(struct rendering *rendering)
{
	static const char *const fits[] = {
		[FIT_INSIDE] = "inside", [FIT_FILL] = "fill",
		[FIT_STRETCH] = "stretch", [FIT_NONE] = "none", NULL
	};
	static const char *const dithers[] = {
		[DITHER_DIFFUSE] = "diffuse", [DITHER_ORDERED] = "ordered",
		[DITHER_NONE] = "none", NULL
	};

	*rendering = (struct rendering){ .threshold = 128, .invert = invert };
	return cli_choice("--fit", fit, fits, &rendering->fit) ?:
	       cli_choice("--dither", dither, dithers, &rendering->dither) ?:
	       cli_number("--threshold", threshold, 1, 255,
			  &rendering->threshold);
}

static int read_preview_size(unsigned int *width, unsigned int *height)
{
	char *copy = checked(strdup(preview)), *rest = copy;
	int status = cli_number("the width of --preview", strsep(&rest, "x"), 1,
				PREVIEW_SIDE_MAX, width) ?:
		     cli_number("the height of --preview", rest ?: "", 1,
				PREVIEW_SIDE_MAX, height);

	free(copy);
	return status;
}

static int render(const char *path, struct rendering *rendering,
		  struct bitmap *bitmap)
{
	struct picture picture = { };
	struct bytes file;
	int status = file_read(path, PICTURE_FILE_MAX, &file) ?:
		     picture_load(&picture, file_name(path), &file);

	if (!status) {
		/* A black icon on a clear ground would not show at all. */
		rendering->invert |= picture_is_dark_cutout(&picture);
		picture_render(&picture, rendering, bitmap);
	}
	picture_free(&picture);
	free(file.data);
	return status;
}

static int run(char **operands)
{
	const struct panels *panels = NULL;
	unsigned int width = 0, height = 0;
	struct rendering rendering;
	struct bitmap *bitmap;
	int status = read_options(&rendering);

	if (!status && preview)
		status = read_preview_size(&width, &height);
	else if (!status)
		status = panels_choose(name, NEED_ONE | NEED_FB, &panels);
	if (status)
		return status;

	bitmap = bitmap_new(panels ? panels->list->width : width,
			    panels ? panels->list->height : height);
	status = render(operands[0], &rendering, bitmap);
	if (!status && panels)
		status = fb_draw(panels->list, bitmap);
	else if (!status)
		bitmap_print(bitmap, ascii);
	free(bitmap);
	return status;
}

const struct command show_command = {
	.name = "show",
	.operands = "FILE",
	.summary = "put a picture on a graphic panel",
	.details =
	"Scale and dither a PNG, JPEG, GIF, PBM, PGM or PPM file, and draw it.\n"
	"Bright is a dot on. The file - is standard input.\n",
	.options = options,
	.min_operands = 1,
	.max_operands = 1,
	.run = run,
};
