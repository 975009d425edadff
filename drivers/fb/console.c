// SPDX-License-Identifier: GPL-2.0-only
/*
 * What fbcon draws with. It calls from any context, a panic included, so it is
 * made to take no lock: the console lock, which it holds, keeps the depth from
 * changing, and the panel is told through an irq_work.
 */
#include <linux/console.h>
#include <linux/delay.h>
#include <linux/vt_kern.h>

#include "fb/device.h"

#define PAUSE_TRIES	10
#define PAUSE_STEP_US	1000

/*
 * These are cleared while a terminal is given a driver, until that fills them
 * in. An escape can clear the mask, but none the other two.
 */
static bool is_changing_driver(const struct vc_data *vc)
{
	return !vc->vc_complement_mask && !vc->vc_can_do_color &&
	       !*vc->uni_pagedict_loc;
}

/*
 * Once it has been unbound, fbcon carries on after a refusal, and would crash
 * if refused again as it takes each terminal. So it has to be let in then, and
 * what it draws is dropped.
 */
bool monolcd_fb_admit_console(const struct monolcd_fb *fb)
{
	for (int i = 0; IS_ENABLED(CONFIG_VT) && i < MAX_NR_CONSOLES; i++)
		if (vc_cons[i].d && is_changing_driver(vc_cons[i].d))
			return true;
	return fb->console;
}

static void tell_panel(struct irq_work *work)
{
	struct monolcd_fb *fb = container_of(work, typeof(*fb), console_work);

	if (atomic_xchg(&fb->console_unblanked, false))
		monolcd_panel_set_off(fb->panel, MONOLCD_OFF_BLANKED, false);
	monolcd_panel_changed(fb->panel);
}

void monolcd_fb_console_init(struct monolcd_fb *fb)
{
	init_irq_work(&fb->console_work, tell_panel);
}

void monolcd_fb_console_unblank(struct monolcd_fb *fb)
{
	atomic_set(&fb->console_unblanked, true);
	irq_work_queue(&fb->console_work);
}

/* Any colour but black is white: blue text would fall below the threshold. */
int monolcd_fb_setcolreg(unsigned int index, unsigned int red,
			 unsigned int green, unsigned int blue,
			 unsigned int transp, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	/* This ends fbdev's loop over a colour map of millions. */
	if (index >= ARRAY_SIZE(fb->palette))
		return -EINVAL;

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
	irq_work_queue(&fb->console_work);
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
	irq_work_queue(&fb->console_work);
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
	irq_work_queue(&fb->console_work);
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
