// SPDX-License-Identifier: GPL-2.0-only
/* The modes that programs can choose: one size, at three depths. */
#include <linux/string.h>

#include "fb/device.h"

struct format {
	u32 depth;
	u32 visual;
	struct fb_bitfield red, green, blue;
};

static const struct format formats[] = {
	{ 1, FB_VISUAL_MONO10, { 0, 1 }, { 0, 1 }, { 0, 1 } },
	{ 16, FB_VISUAL_TRUECOLOR, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 32, FB_VISUAL_TRUECOLOR, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

static const struct format *find_format(u32 depth)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (formats[i].depth == depth)
			return &formats[i];
	return NULL;
}

static void describe_var(const struct monolcd_fb *fb,
			 const struct format *format,
			 struct fb_var_screeninfo *var)
{
	const struct monolcd_glass *glass = monolcd_panel_glass(fb->panel);
	bool sideways = fb->look.rotation % 180;

	*var = (struct fb_var_screeninfo) {
		.xres = fb->pixels.width,
		.yres = fb->pixels.height,
		.xres_virtual = fb->pixels.width,
		.yres_virtual = fb->pixels.height,
		.bits_per_pixel = format->depth,
		.red = format->red,
		.green = format->green,
		.blue = format->blue,
		.activate = var->activate,
		.width = sideways ? glass->height_mm : glass->width_mm,
		.height = sideways ? glass->width_mm : glass->height_mm,
	};
}

static void describe_fix(const struct monolcd_fb *fb)
{
	struct fb_fix_screeninfo *fix = &fb->info->fix;

	fix->visual = find_format(fb->pixels.depth)->visual;
	fix->line_length = monolcd_pixels_pitch(&fb->pixels);
	WRITE_ONCE(fix->smem_len, monolcd_pixels_size(&fb->pixels));
}

void monolcd_fb_mode_init(struct monolcd_fb *fb)
{
	struct fb_info *info = fb->info;

	strscpy(info->fix.id, "monolcd", sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	describe_fix(fb);
	describe_var(fb, find_format(fb->pixels.depth), &info->var);
}

/* Refuses another size or depth; corrects the details of a format. */
int monolcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct format *format = find_format(var->bits_per_pixel);
	struct monolcd_fb *fb = info->par;

	if (fb->gone)
		return -ENODEV;

	if (!format || var->rotate || var->nonstd || var->grayscale > 1 ||
	    var->xres != fb->pixels.width || var->yres != fb->pixels.height ||
	    var->xres_virtual > var->xres || var->yres_virtual > var->yres ||
	    var->xoffset || var->yoffset)
		return -EINVAL;

	describe_var(fb, format, var);
	return 0;
}

/* A change of depth leaves the glass as it is. */
int monolcd_fb_set_par(struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;
	struct monolcd_pixels *pixels = &fb->pixels;
	struct monolcd_look upright = {};

	/* fbcon sets the same mode again, even during an oops. */
	if (info->var.bits_per_pixel == pixels->depth)
		return 0;

	monolcd_fb_begin(fb);
	upright.threshold = fb->look.threshold;
	upright.dither = fb->look.dither;
	monolcd_pixels_to_dots(pixels, &upright, fb->scratch);

	pixels->depth = info->var.bits_per_pixel;
	describe_fix(fb);
	memset(pixels->data, 0, monolcd_pixels_size(pixels));
	fb->surface.draw(&fb->surface, 0, 0, pixels->width, pixels->height,
			 fb->scratch, DIV_ROUND_UP(pixels->width, 8));
	monolcd_fb_end(fb);
	return 0;
}

/* Only offset 0 gets here, but programs such as fbi insist on setting it. */
int monolcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

int monolcd_fb_blank(int blank, struct fb_info *info)
{
	struct monolcd_fb *fb = info->par;

	/* An oops unblanks the console, from any context. */
	if (oops_in_progress && blank == FB_BLANK_UNBLANK)
		monolcd_fb_console_unblank(fb);
	else
		monolcd_panel_set_off(fb->panel, MONOLCD_OFF_BLANKED,
				      blank != FB_BLANK_UNBLANK);
	return 0;
}
