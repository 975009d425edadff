// SPDX-License-Identifier: GPL-2.0-only
/*
 * picture SCENE WIDTH HEIGHT [pbm]: computes a picture, and prints it as a
 * framebuffer of 1 bpp holds it, or as a PBM file.
 */
#include <complex.h>
#include <err.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text/font/font.h"

static int width, height;

/* Is the dot, counted from the text's top left corner, part of a letter? */
static bool in_text(const char *text, int x, int y)
{
	int cell = x / (MONOLCD_FONT_WIDTH + 1);
	int column = x % (MONOLCD_FONT_WIDTH + 1);

	if (x < 0 || cell >= (int)strlen(text) || y < 0 ||
	    y >= MONOLCD_FONT_HEIGHT || column == MONOLCD_FONT_WIDTH)
		return false;
	return monolcd_font_glyph(text[cell])[y] & 0x10 >> column;
}

static bool dither(double light, int x, int y)
{
	static const int order[4][4] = {
		{ 0, 8, 2, 10 }, { 12, 4, 14, 6 },
		{ 3, 11, 1, 9 }, { 15, 7, 13, 5 },
	};

	return light * 16 > order[y % 4][x % 4] + 0.5;
}

/* A lit ball over a chequered floor */
static bool ball(int x, int y)
{
	double u = (x - width / 2.0) / (height * 0.42);
	double v = (y - height * 0.47) / (height * 0.42);
	double edge = u * u + v * v, below = v + 0.15;

	if (edge < 1)
		return edge > 0.93 ||
		       dither(0.7 * sqrt(1 - edge) - 0.5 * (u + v), x, y);
	if (edge < 1.15)
		return false;
	if (below < 0.25)
		return (x * 7 + y * y * 13) % 89 == 0;
	return (lround(0.8 * u / below) + lround(2.6 / below)) & 1;
}

static int reading(int x)
{
	return height * (0.58 - 0.2 * sin(x / 17.0) - 0.07 * sin(x / 4.3));
}

/* A sensor's history */
static bool chart(int x, int y)
{
	if (y < 10)
		return !in_text("CPU 47.2 C   load 0.3", x - 1, y - 1);
	if (x == 2 || y == height - 3)
		return y > 11;
	if (x < 2 || y > height - 3)
		return x < 2 ? y % 8 == 5 : x % 12 == 2;
	if (y > reading(x) + 1)
		return dither(0.25, x, y);
	return y >= reading(x) - 1;
}

/* The Mandelbrot set */
static bool fractal(int x, int y)
{
	double complex c = ((x - width * 0.66) + (y - height / 2.0) * I) *
			   2.1 / height;
	double complex z = 0;
	int steps = 0;

	while (cabs(z) < 2 && ++steps < 40)
		z = z * z + c;
	return steps < 40 && dither((steps - 2.5) / 9, x, y);
}

static bool title(int x, int y)
{
	int left = (width - 3 * 41) / 2, top = (height - 3 * 7) / 2;

	if (!x || !y || x == width - 1 || y == height - 1)
		return true;
	return x >= left && y >= top &&
	       in_text("monolcd", (x - left) / 3, (y - top) / 3);
}

static const struct scene {
	const char *name;
	bool (*dot)(int x, int y);
} scenes[] = {
	{ "ball", ball }, { "chart", chart }, { "fractal", fractal },
	{ "title", title }, {}
};

static void print(const struct scene *scene, bool pbm)
{
	if (pbm)
		printf("P4\n%d %d\n", width, height);
	for (int y = 0; y < height; y++) {
		for (int left = 0; left < width; left += 8) {
			int byte = 0;

			for (int x = left; x < left + 8 && x < width; x++)
				if (scene->dot(x, y))
					byte |= 1 << (pbm ? 7 - x % 8 : x % 8);
			putchar(byte);
		}
	}
}

int main(int argc, char **argv)
{
	const struct scene *scene = scenes;

	if (argc == 4 || argc == 5) {
		width = atoi(argv[2]);
		height = atoi(argv[3]);
		while (scene->name && strcmp(scene->name, argv[1]))
			scene++;
	}
	if (width < 1 || height < 1 || !scene->name ||
	    (argc == 5 && strcmp(argv[4], "pbm")))
		errx(2, "usage: picture ball|chart|fractal|title WIDTH HEIGHT [pbm]");
	print(scene, argc == 5);
	if (fflush(stdout))
		err(EXIT_FAILURE, "writing the picture");
	return EXIT_SUCCESS;
}
