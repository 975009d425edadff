// SPDX-License-Identifier: GPL-2.0-only
/*
 * What fbcon draws with. It calls from any context, so nothing here takes a
 * lock: the console lock, which it holds, keeps the depth from changing.
 */
#include <linux/console.h>
#include <linux/delay.h>
#include <linux/vt_kern.h>

#include "fb/device.h"

#define PAUSE_TRIES	10
#define PAUSE_STEP_US	1000

/* A terminal has no complement mask only while it is being given a driver. */
static bool terminal_is_changing_driver(void)
{
	for (int i = 0; IS_ENABLED(CONFIG_VT) && i < MAX_NR_CONSOLES; i++)
		if (vc_cons[i].d && !vc_cons[i].d->vc_complement_mask)
			return true;
	return false;
}

/*
 * Once it has been unbound, fbcon carries on after a refusal, and would crash
 * if refused again as it takes each terminal. So it is let in then, and what
 * it draws is dropped.
 */
bool monolcd_fb_admit_console(const struct monolcd_fb *fb)
{
	return fb->console || terminal_is_changing_driver();
}

/* Any colour but black is white: blue text would fall below the threshold. */
int monolcd_fb_setcolreg(unsigned int index, unsigned int red,
			 unsigned int green, unsigned int blue,
			 unsigned int transp, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	if (index < ARRAY_SIZE(fb->palette))
		fb->palette[index] = red || green || blue ? MONOLCD_WHITE :
							    MONOLCD_BLACK;
	return 0;
}

static u32 colour_of(const struct monolcd_fb *fb, u32 index)
{
	if (fb->pixels.depth == 1)
		return index;
	return fb->palette[index % ARRAY_SIZE(fb->palette)];
}

void monolcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	const struct monolcd_rect area = {
		rect->dx, rect->dy, rect->width, rect->height
	};
	struct monolcd_fb *fb = info->par;

	if (!fb->console)
		return;

	monolcd_pixels_fill(&fb->pixels, area, colour_of(fb, rect->color));
	monolcd_panel_changed(fb->panel);
}

void monolcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	const struct monolcd_rect from = {
		area->sx, area->sy, area->width, area->height
	};
	struct monolcd_fb *fb = info->par;

	if (!fb->console)
		return;

	monolcd_pixels_move(&fb->pixels, from, area->dx, area->dy);
	monolcd_panel_changed(fb->panel);
}

void monolcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	const struct monolcd_rect area = {
		image->dx, image->dy, image->width, image->height
	};
	struct monolcd_fb *fb = info->par;
	const struct monolcd_stencil stencil = {
		.bits = image->data,
		.pitch = DIV_ROUND_UP(image->width, 8),
		.ink = colour_of(fb, image->fg_color),
		.paper = colour_of(fb, image->bg_color),
		.msb_first = true,
	};

	/* Only the boot logo is deeper, and modules are not given it. */
	if (!fb->console || image->depth != 1)
		return;

	monolcd_pixels_paint(&fb->pixels, area, &stencil);
	monolcd_panel_changed(fb->panel);
}

/*
 * fbcon scrolls by drawing every row again. A snapshot taken half way would
 * not look like a scroll, and would cost a whole frame on the bus. The wait
 * has a limit because the lock's holder may itself be waiting for the glass.
 *
 * Returns true if it took the console lock.
 */
bool monolcd_fb_pause_console(struct monolcd_fb *fb)
{
	for (int tries = 0; fb->console && tries < PAUSE_TRIES; tries++) {
		if (console_trylock())
			return true;
		fsleep(PAUSE_STEP_US);
	}
	return false;
}
