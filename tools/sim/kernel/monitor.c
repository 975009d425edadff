// SPDX-License-Identifier: GPL-2.0-only
/*
 * Another display, for as long as the module is loaded: a framebuffer that
 * takes the console and can be blanked, but has no picture.
 */
#include <linux/fb.h>
#include <linux/module.h>

static struct fb_info *monitor;

static void fill(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void copy(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void blit(struct fb_info *info, const struct fb_image *image)
{
}

static int blank(int level, struct fb_info *info)
{
	return 0;
}

/* No owner, or the console would keep the module from being unloaded. */
static const struct fb_ops monitor_ops = {
	.fb_blank = blank,
	.fb_fillrect = fill,
	.fb_copyarea = copy,
	.fb_imageblit = blit,
};

static int __init monitor_init(void)
{
	int ret;

	monitor = framebuffer_alloc(0, NULL);
	if (!monitor)
		return -ENOMEM;

	monitor->fbops = &monitor_ops;
	monitor->fix = (struct fb_fix_screeninfo) {
		.id = "monitor",
		.visual = FB_VISUAL_TRUECOLOR,
	};
	monitor->var = (struct fb_var_screeninfo) {
		.xres = 640,
		.yres = 400,
		.xres_virtual = 640,
		.yres_virtual = 400,
		.bits_per_pixel = 32,
		.red = { 16, 8 },
		.green = { 8, 8 },
		.blue = { 0, 8 },
	};

	ret = register_framebuffer(monitor);
	if (ret)
		framebuffer_release(monitor);
	return ret;
}
module_init(monitor_init);

static void __exit monitor_exit(void)
{
	unregister_framebuffer(monitor);
	framebuffer_release(monitor);
}
module_exit(monitor_exit);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("A monitor's framebuffer, for monolcd's tests");
MODULE_LICENSE("GPL");
