// SPDX-License-Identifier: GPL-2.0-only
/* The picture as a surface for the text face. */
#include "fb/device.h"

static struct monolcd_fb *to_fb(struct monolcd_surface *surface)
{
	return container_of(surface, struct monolcd_fb, surface);
}

static void begin(struct monolcd_surface *surface)
{
	monolcd_fb_begin(to_fb(surface));
}

static void draw(struct monolcd_surface *surface, unsigned int x,
		 unsigned int y, unsigned int width, unsigned int height,
		 const u8 *bits, unsigned int pitch)
{
	const struct monolcd_rect area = { x, y, width, height };
	const struct monolcd_stencil stencil = {
		.bits = bits,
		.pitch = pitch,
		.ink = MONOLCD_WHITE,
		.paper = MONOLCD_BLACK,
	};

	lockdep_assert_held(&to_fb(surface)->lock);
	monolcd_pixels_paint(&to_fb(surface)->pixels, area, &stencil);
}

static void end(struct monolcd_surface *surface)
{
	monolcd_fb_end(to_fb(surface));
}

void monolcd_fb_surface_init(struct monolcd_fb *fb)
{
	fb->surface = (struct monolcd_surface) {
		fb->pixels.width, fb->pixels.height, begin, draw, end
	};
}
