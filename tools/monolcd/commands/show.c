// SPDX-License-Identifier: GPL-2.0-only
/* monolcd show: puts a picture file on a graphic panel. */
#include <poll.h>
#include <stdlib.h>

#include "monolcd/base/cli.h"
#include "monolcd/base/clock.h"
#include "monolcd/image/film.h"
#include "monolcd/image/preview.h"
#include "monolcd/panel/fb.h"

#define PLAYS_MAX 1000000

static const char *name, *fit, *dither, *threshold, *invert, *animate, *loop;
static const char *preview, *ascii;

static const struct cli_option options[] = {
	{ "panel", 'p', "PANEL", &name, "its label or device" },
	{ "fit", 0, "HOW", &fit, "inside (default), fill, stretch or none" },
	{ "dither", 0, "HOW", &dither, "diffuse (default), ordered or none" },
	{ "threshold", 't', "LEVEL", &threshold,
	  "the middle brightness, 1 to 255 (128)" },
	{ "invert", 'i', NULL, &invert, "turn dots on where it is dark" },
	{ "animate", 0, NULL, &animate, "play all the frames of a GIF" },
	{ "loop", 0, "N", &loop, "play it so many times; 0 is for ever" },
	{ "preview", 0, "WxH", &preview,
	  "draw in the terminal at this size instead" },
	{ "ascii", 'a', NULL, &ascii, "draw the preview with # and ." },
	{ }
};

static int read_options(struct film *film)
{
	static const char *const fits[] = {
		[FIT_INSIDE] = "inside", [FIT_FILL] = "fill",
		[FIT_STRETCH] = "stretch", [FIT_NONE] = "none", NULL
	};
	static const char *const dithers[] = {
		[DITHER_DIFFUSE] = "diffuse", [DITHER_ORDERED] = "ordered",
		[DITHER_NONE] = "none", NULL
	};
	struct rendering *rendering = &film->rendering;

	film->animate = animate || loop;
	film->free_threshold = !threshold;
	*rendering = (struct rendering){
		/* Diffused errors would make what stands still shimmer. */
		.dither = film->animate ? DITHER_ORDERED : DITHER_DIFFUSE,
		.threshold = 128,
		.invert = invert,
	};
	return cli_choice("--fit", fit, fits, &rendering->fit) ?:
	       cli_choice("--dither", dither, dithers, &rendering->dither) ?:
	       cli_number("--threshold", threshold, 1, 255,
			  &rendering->threshold);
}

static int draw(const struct panel *panel, const struct bitmap *bitmap)
{
	static bool drawn;

	if (panel)
		return fb_draw(panel, bitmap);

	if (drawn)
		preview_next(ascii ? bitmap->height : (bitmap->height + 1) / 2,
			     ascii);
	drawn = true;
	bitmap_print(bitmap, ascii);
	return fflush(stdout) ? STATUS_FAULT : STATUS_OK;
}

/* A panel that is slower than the film misses frames, but never the last. */
static int play(const struct film *film, const struct panel *panel,
		uint64_t plays)
{
	bool timed = panel || preview_is_live();
	int64_t due = clock_ms();
	int status = STATUS_OK;

	if (film->count == 1 || (!plays && !timed))
		plays = 1;

	for (uint64_t i = 1; !status; i++) {
		const struct frame *frame = &film->frames[(i - 1) % film->count];

		if (i == plays * film->count)
			return draw(panel, frame->bitmap);
		due += frame->delay_ms;
		if (!timed || ms_until(due))
			status = draw(panel, frame->bitmap);
		if (timed && !status)
			poll(NULL, 0, ms_until(due));
	}
	return status;
}

static int choose_glass(struct film *film, const struct panel **panel)
{
	const struct panels *panels;
	int status;

	if (preview)
		return preview_size(preview, &film->width, &film->height);

	status = panels_choose(name, NEED_ONE | NEED_FB, &panels);
	if (!status) {
		*panel = panels->list;
		film->width = panels->list->width;
		film->height = panels->list->height;
	}
	return status;
}

static int run(char **operands)
{
	const struct panel *panel = NULL;
	struct bytes file = { };
	struct film film = { };
	unsigned int plays = 0;
	int status = read_options(&film) ?:
		     cli_number("--loop", loop, 0, PLAYS_MAX, &plays) ?:
		     choose_glass(&film, &panel) ?:
		     file_read(operands[0], PICTURE_FILE_MAX, &file) ?:
		     film_load(&film, operands[0], &file);

	free(file.data);
	if (!status)
		status = play(&film, panel, loop ? plays : film.audience.plays);
	film_free(&film);
	return status;
}

const struct command show_command = {
	.name = "show",
	.operands = "FILE",
	.summary = "put a picture on a graphic panel",
	.details =
	"Scale and dither a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM file, and\n"
	"draw it. Bright is a dot on. The file - is standard input.\n",
	.options = options,
	.min_operands = 1,
	.max_operands = 1,
	.run = run,
};
