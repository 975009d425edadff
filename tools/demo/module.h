/* SPDX-License-Identifier: GPL-2.0-only */
/* How the five modules look, and the pictures that the simulator gives. */
#ifndef DEMO_MODULE_H
#define DEMO_MODULE_H

#include <stdbool.h>
#include <stdint.h>

#define MODULE_COUNT	5

struct module {
	const char *name;
	const char *title;
	/* In mm, from the datasheet */
	double window_width, window_height, dot_size, dot_pitch;
	/* 0xRRGGBB, estimated from the datasheet's type of glass and light */
	uint32_t glass, dot_off, dot_on;
	bool cells;	/* it has no dots between characters */
};

extern const struct module modules[MODULE_COUNT];

struct dots {
	int width, height;
	uint8_t *bits;
};

/* Reads a raw PBM, or exits with a message. */
struct dots dots_read(const char *path);
/* False outside the picture. */
bool dot_is_on(const struct dots *dots, int x, int y);
bool dot_exists(const struct module *module, const struct dots *dots, int x,
		int y);

#endif
