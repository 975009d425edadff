// SPDX-License-Identifier: GPL-2.0-only
/*
 * photo DIR: draws each module's glass from DIR/NAME.pbm into DIR/NAME.png,
 * and all five, smaller, into DIR/all.png.
 */
#include <err.h>
#include <math.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>

#include "module.h"

#define BEZEL_MM	2.5
#define BEZEL_COLOUR	0x2a2b2e
#define BEZEL_EDGE	0x55575c

/* Pixels from one dot to the next */
#define LARGE_PITCH	8
#define SMALL_PITCH	3

struct canvas {
	int width, height;
	uint8_t (*pixels)[4];
};

/* A module on a canvas. Lengths are in pixels. */
struct view {
	const struct module *module;
	struct dots dots;
	int pitch, bezel, width, height;
};

static struct view view_of(const struct module *module, const char *dir,
			   int pitch)
{
	double per_mm = pitch / module->dot_pitch;
	struct view view = { .module = module, .pitch = pitch };
	char path[4096];

	snprintf(path, sizeof(path), "%s/%s.pbm", dir, module->name);
	view.dots = dots_read(path);
	view.bezel = BEZEL_MM * per_mm;
	view.width = module->window_width * per_mm + 2 * view.bezel;
	view.height = module->window_height * per_mm + 2 * view.bezel;
	return view;
}

static double clamp(double value)
{
	return fmin(fmax(value, 0), 1);
}

static uint32_t mix(uint32_t from, uint32_t to, double share)
{
	uint32_t mixed = 0;

	for (int shift = 0; shift < 24; shift += 8) {
		int a = from >> shift & 0xff, b = to >> shift & 0xff;

		mixed |= (uint32_t)lround(a + (b - a) * share) << shift;
	}
	return mixed;
}

/* How far a pixel is inside a rounded rectangle, @inset from the edge. */
static double depth(const struct view *view, int x, int y, int inset)
{
	double radius = view->bezel * 0.6, corner = inset + radius;
	double dx = fabs(x + 0.5 - view->width / 2.0) - view->width / 2.0;
	double dy = fabs(y + 0.5 - view->height / 2.0) - view->height / 2.0;

	return radius - hypot(fmax(dx + corner, 0), fmax(dy + corner, 0));
}

static uint32_t glass_colour(const struct view *view, int x, int y)
{
	const struct module *module = view->module;
	const struct dots *dots = &view->dots;
	/* The gap is a little wider than life, or it would not show. */
	double size = view->pitch * module->dot_size / module->dot_pitch - 0.3;
	int pitch = view->pitch;

	x -= (view->width - dots->width * pitch) / 2;
	y -= (view->height - dots->height * pitch) / 2;
	if (x < 0 || y < 0 || !dot_exists(module, dots, x / pitch, y / pitch))
		return module->glass;
	return mix(module->glass,
		   dot_is_on(dots, x / pitch, y / pitch) ? module->dot_on :
							   module->dot_off,
		   clamp(size - x % pitch) * clamp(size - y % pitch));
}

static void draw(struct canvas *canvas, const struct view *view, int left,
		 int top)
{
	for (int y = 0; y < view->height; y++) {
		for (int x = 0; x < view->width; x++) {
			uint8_t *pixel = canvas->pixels[(top + y) *
						canvas->width + left + x];
			double outer = depth(view, x, y, 0);
			double window = depth(view, x, y, view->bezel);
			uint32_t colour;

			colour = mix(BEZEL_EDGE, BEZEL_COLOUR, clamp(outer - 1));
			colour = mix(colour, 0, clamp(window + 2));
			colour = mix(colour, glass_colour(view, x, y),
				     clamp(window));
			pixel[0] = colour >> 16;
			pixel[1] = colour >> 8;
			pixel[2] = colour;
			pixel[3] = 255 * clamp(outer);
		}
	}
}

static struct canvas canvas_new(int width, int height)
{
	struct canvas canvas = { width, height, calloc(width * height, 4) };

	if (!canvas.pixels)
		err(EXIT_FAILURE, "no room for a picture");
	return canvas;
}

static void save(struct canvas *canvas, const char *dir, const char *name)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = canvas->width,
		.height = canvas->height,
		.format = PNG_FORMAT_RGBA,
	};
	char path[4096];

	snprintf(path, sizeof(path), "%s/%s.png", dir, name);
	if (!png_image_write_to_file(&image, path, 0, canvas->pixels, 0, NULL))
		errx(EXIT_FAILURE, "%s: %s", path, image.message);
	free(canvas->pixels);
}

static void save_one(const struct module *module, const char *dir)
{
	struct view view = view_of(module, dir, LARGE_PITCH);
	struct canvas canvas = canvas_new(view.width, view.height);

	draw(&canvas, &view, 0, 0);
	save(&canvas, dir, module->name);
}

/* Two columns, each spread over the full height. */
static void save_all(const char *dir)
{
	static const int columns[2][3] = { { 0, 1, 4 }, { 3, 2, -1 } };
	const int column_width = 560, height = 610;
	struct canvas canvas = canvas_new(2 * column_width, height);

	for (int column = 0; column < 2; column++) {
		int count = 0, spare = height, top = 0;
		struct view views[3];

		for (; count < 3 && columns[column][count] >= 0; count++) {
			views[count] = view_of(&modules[columns[column][count]],
					       dir, SMALL_PITCH);
			spare -= views[count].height;
		}
		if (spare < 0)
			errx(EXIT_FAILURE, "the modules do not fit");
		for (int i = 0; i < count; i++) {
			int margin = (column_width - views[i].width) / 2;

			draw(&canvas, &views[i], column * column_width + margin,
			     top + spare * i / (count - 1));
			top += views[i].height;
		}
	}
	save(&canvas, dir, "all");
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: photo DIR");
	for (int i = 0; i < MODULE_COUNT; i++)
		save_one(&modules[i], argv[1]);
	save_all(argv[1]);
	return EXIT_SUCCESS;
}
