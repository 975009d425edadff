// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "module.h"

#define MAX_SIDE	1024
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

const struct module modules[MODULE_COUNT] = {
	{ "cfah2004a", "CFAH2004A, 20x4 characters, HD44780",
	  77, 25.2, 0.55, 0.60, 0x10160c, 0x1e2a12, 0xc4f03c, true },
	{ "agm12864a", "AGM-12864A, 128x64, two NT7108",
	  72, 40, 0.48, 0.52, 0x1c3cd8, 0x1834c4, 0xe8f0ff },
	{ "wg12864b", "WG12864B, 128x64, two KS0108",
	  60, 32.6, 0.39, 0.43, 0x2048e0, 0x1c40cc, 0xe4f0ff },
	{ "cfag16080a", "CFAG16080A, 160x80, LC7981",
	  72, 40, 0.39, 0.42, 0x2434c8, 0x202cb4, 0xe0e8ff },
	{ "cfag14432c", "CFAG14432C, 144x32, ST7920",
	  66, 16, 0.38, 0.42, 0x101218, 0x1c202c, 0xf0f4ff },
};

static size_t row_bytes(const struct dots *dots)
{
	return (dots->width + 7) / 8;
}

struct dots dots_read(const char *path)
{
	FILE *file = fopen(path, "rb");
	struct dots dots;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	if (fscanf(file, "P4 %4d %4d%*c", &dots.width, &dots.height) != 2 ||
	    dots.width < 1 || dots.width > MAX_SIDE ||
	    dots.height < 1 || dots.height > MAX_SIDE)
		errx(EXIT_FAILURE, "%s is not a panel's picture", path);
	dots.bits = calloc(dots.height, row_bytes(&dots));
	if (!dots.bits ||
	    !fread(dots.bits, dots.height * row_bytes(&dots), 1, file))
		errx(EXIT_FAILURE, "cannot read all of %s", path);
	fclose(file);
	return dots;
}

static bool inside(const struct dots *dots, int x, int y)
{
	return x >= 0 && x < dots->width && y >= 0 && y < dots->height;
}

bool dot_is_on(const struct dots *dots, int x, int y)
{
	return inside(dots, x, y) &&
	       dots->bits[y * row_bytes(dots) + x / 8] & 0x80 >> x % 8;
}

bool dot_exists(const struct module *module, const struct dots *dots, int x,
		int y)
{
	return inside(dots, x, y) &&
	       !(module->cells && (x % CELL_WIDTH == CELL_WIDTH - 1 ||
				   y % CELL_HEIGHT == CELL_HEIGHT - 1));
}
