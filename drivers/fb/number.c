// SPDX-License-Identifier: GPL-2.0-only
/*
 * Registers a framebuffer under the number that suits it. The console goes to
 * fb0 alone, so a panel that refuses it there keeps it from a later monitor.
 *
 * A Raspberry Pi kernel takes a request for a number. Others give the lowest
 * that is free, so there the lower ones are filled for a moment with stand-ins.
 */
#include <linux/module.h>
#include <linux/namei.h>
#include <linux/of.h>

#include "compat/fb.h"
#include "fb/device.h"

/* The dummy console's size, so that a terminal would lose no text. */
#define STAND_IN_WIDTH	(80 * 8)
#define STAND_IN_HEIGHT	(25 * 16)

/* Keeps two panels from choosing the same number. */
static DEFINE_MUTEX(number_lock);

/* Its display driver takes it over, and fb0 is free in between. */
static bool firmware_has_framebuffer(void)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, "simple-framebuffer") {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/* With no sign of a monitor, programs that open /dev/fb0 find the panel. */
u32 monolcd_fb_default_number(bool console)
{
	return !console &&
	       (MONOLCD_FB_TAKES_REQUESTS || firmware_has_framebuffer());
}

/* fbdev shows its table nowhere else. */
static bool is_taken(u32 number)
{
	struct path path;
	char name[40];

	snprintf(name, sizeof(name), "/sys/class/graphics/fb%u", number);
	if (kern_path(name, 0, &path))
		return false;

	path_put(&path);
	return true;
}

static u32 lowest_free(u32 number)
{
	while (number < FB_MAX - 1 && is_taken(number))
		number++;
	return number;
}

/* When fbcon is turned away, its error comes back all the same. */
static int register_despite_console(struct fb_info *info)
{
	int err = register_framebuffer(info);

	return refcount_read(&info->count) ? 0 : err;
}

static int stand_in_open(struct fb_info *info, int user)
{
	return !user && monolcd_fb_console_insists() ? 0 : -ENODEV;
}

static void no_fill(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void no_copy(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void no_blit(struct fb_info *info, const struct fb_image *image)
{
}

static const struct fb_ops stand_in_ops = {
	.owner = THIS_MODULE,
	.fb_open = stand_in_open,
	.fb_fillrect = no_fill,
	.fb_copyarea = no_copy,
	.fb_imageblit = no_blit,
	.fb_destroy = framebuffer_release,
};

static struct fb_info *add_stand_in(struct device *parent)
{
	struct fb_info *info = framebuffer_alloc(0, parent);

	if (!info)
		return NULL;

	info->fbops = &stand_in_ops;
	info->skip_vt_switch = true;
	info->fix.visual = FB_VISUAL_MONO10;
	info->var = (struct fb_var_screeninfo) {
		.xres = STAND_IN_WIDTH,
		.yres = STAND_IN_HEIGHT,
		.xres_virtual = STAND_IN_WIDTH,
		.yres_virtual = STAND_IN_HEIGHT,
		.bits_per_pixel = 1,
	};
	if (!register_despite_console(info))
		return info;

	framebuffer_release(info);
	return NULL;
}

/* Takes the lowest number that is free, from that of @fb upwards. */
int monolcd_fb_register(struct monolcd_fb *fb)
{
	struct fb_info *stand_ins[FB_MAX];
	unsigned int count = 0;
	u32 number;
	int err;

	mutex_lock(&number_lock);
	number = lowest_free(fb->number);
	monolcd_fb_ask_for_number(fb->info, number);
	for (u32 below = 0; !MONOLCD_FB_TAKES_REQUESTS && below < number; below++) {
		if (is_taken(below))
			continue;
		stand_ins[count] = add_stand_in(fb->info->device);
		if (stand_ins[count])
			count++;
	}

	err = register_despite_console(fb->info);

	while (count)
		unregister_framebuffer(stand_ins[--count]);
	mutex_unlock(&number_lock);

	if (IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE) && !err && !fb->info->node &&
	    !fb->console)
		dev_notice(fb->info->device,
			   "fb0 is the console's, so a monitor that comes later gets none; see 'monolcd doctor'\n");
	return err;
}
