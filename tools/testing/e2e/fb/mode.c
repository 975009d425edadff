// SPDX-License-Identifier: GPL-2.0-only
/* Depth, threshold, dither, invert and rotation. */
#include "screen.h"

static struct glass picture;

static void check_field(struct fb_bitfield field, int offset, int length)
{
	CHECK_EQ(field.offset, offset);
	CHECK_EQ(field.length, length);
}

TEST(mode_has_rgb565_and_xrgb8888)
{
	struct screen *screen = screen_start("agm", "agm12864a");

	screen_set_depth(screen, 16);
	CHECK_EQ(screen->fix.visual, FB_VISUAL_TRUECOLOR);
	CHECK_EQ(screen->fix.line_length, 256);
	check_field(screen->var.red, 11, 5);
	check_field(screen->var.green, 5, 6);
	check_field(screen->var.blue, 0, 5);
	screen_fill(screen, 0xf81f);
	CHECK_EQ(dots_on(screen->panel), 0);
	screen_fill(screen, 0x07e0);
	CHECK_EQ(dots_on(screen->panel), 128 * 64);

	screen_set_depth(screen, 32);
	CHECK_EQ(screen->fix.line_length, 512);
	check_field(screen->var.red, 16, 8);
	check_field(screen->var.green, 8, 8);
	check_field(screen->var.blue, 0, 8);
	check_field(screen->var.transp, 0, 0);
	screen_fill(screen, 0xff7f7f7f);
	CHECK_EQ(dots_on(screen->panel), 0);
	screen_fill(screen, 0x808080);
	CHECK_EQ(dots_on(screen->panel), 128 * 64);
}

TEST(mode_changes_under_a_mapping_and_keeps_the_picture)
{
	static const unsigned int depths[] = { 1, 16, 32, 16, 1, 32 };
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t *memory;

	screen_set_depth(screen, 32);
	memory = screen_map(screen);
	screen_show(screen, &picture);
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		sim_control(screen->panel, "reset");
		screen_set_depth(screen, depths[i]);
		MUST(fsync(screen->fd));
		CHECK_EQ(sim_counter(screen->panel, "pin_changes"), 0);
		CHECK(!memcmp(memory, screen_encode(screen, &picture),
			      screen->size));

		/* A program that missed the change goes on as it was. */
		memset(memory, 0x5a, 128 * 64 * 4);
		screen_random(screen, &picture);
		memcpy(memory, screen_encode(screen, &picture), screen->size);
		EVENTUALLY(glass_shows(screen->panel, &picture));
		MUST(fsync(screen->fd));
	}
}

#define VAR(member)	offsetof(struct fb_var_screeninfo, member)

TEST(mode_refuses_the_impossible)
{
	static const struct { size_t offset; uint32_t value; } changes[] = {
		{ VAR(bits_per_pixel), 0 }, { VAR(bits_per_pixel), 8 },
		{ VAR(bits_per_pixel), 24 }, { VAR(xres), 120 },
		{ VAR(xres), 640 }, { VAR(yres), 65 },
		{ VAR(xres_virtual), 256 }, { VAR(yres_virtual), 128 },
		{ VAR(xoffset), 8 }, { VAR(yoffset), 1 }, { VAR(rotate), 1 },
		{ VAR(nonstd), 1 }, { VAR(grayscale), 0x56595559 },
	};
	struct screen *screen = screen_start("agm", "agm12864a");
	struct fb_var_screeninfo var;

	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		var = screen->var;
		memcpy((char *)&var + changes[i].offset, &changes[i].value, 4);
		CHECK_ERRNO(ioctl(screen->fd, FBIOPUT_VSCREENINFO, &var),
			    EINVAL);
	}
	MUST(ioctl(screen->fd, FBIOGET_VSCREENINFO, &var));
	CHECK(!memcmp(&var, &screen->var, sizeof(var)));

	MUST(ioctl(screen->fd, FBIOPAN_DISPLAY, &var));
	var.yoffset = 1;
	CHECK_ERRNO(ioctl(screen->fd, FBIOPAN_DISPLAY, &var), EINVAL);
}

TEST(mode_requests_use_no_memory_and_log_nothing)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	char *modes = first_match("%s/graphics/*/modes", screen->panel->sysfs);

	klog_forget();
	for (int i = 0; i < 20; i++) {
		screen->var.pixclock = random_u32();
		screen->var.left_margin = i;
		screen->var.xres_virtual = 0;
		screen_set_depth(screen, i % 2 ? 1 : 16);
	}
	CHECK_STR(read_file("%s", modes), "U:128x64p-0\n");
	CHECK_STR(klog(), "");
}

TEST(mode_threshold_and_invert_act_at_once)
{
	struct screen *screen = screen_start("tuned", "ks0108");
	struct panel *panel = screen->panel;

	CHECK_EQ(screen->var.bits_per_pixel, 32);
	CHECK_STR(panel_get(panel, "threshold"), "10");
	CHECK_STR(panel_get(panel, "invert"), "1");
	screen_fill(screen, 0x090909);
	CHECK_EQ(dots_on(panel), 128 * 64);
	screen_fill(screen, 0x0a0a0a);
	CHECK_EQ(dots_on(panel), 0);

	CHECK_EQ(panel_set(panel, "threshold", "11\n"), 0);
	MUST(fsync(screen->fd));
	CHECK_EQ(dots_on(panel), 128 * 64);

	screen_set_depth(screen, 1);
	screen_show(screen, &picture);
	CHECK_EQ(panel_set(panel, "invert", "0"), 0);
	MUST(fsync(screen->fd));
	CHECK_GLASS(panel, &picture);
	CHECK_EQ(panel_set(panel, "invert", "1"), 0);
	MUST(fsync(screen->fd));
	glass_invert(&picture);
	CHECK_GLASS(panel, &picture);
}

TEST(mode_dither_leaves_still_areas_still)
{
	struct screen *screen = screen_start("dithered", "ks0108");
	struct panel *panel = screen->panel;

	screen_fill(screen, 0x4208);
	CHECK_EQ(dots_on(panel), 128 * 64 / 4);

	glass_read(panel, &picture);
	picture.dot[0][1] = true;
	CHECK_EQ(pwrite(screen->fd, "\xff\xff", 2, 2), 2);
	MUST(fsync(screen->fd));
	CHECK_GLASS(panel, &picture);

	CHECK_EQ(panel_set(panel, "dither", "0"), 0);
	MUST(fsync(screen->fd));
	CHECK_EQ(dots_on(panel), 1);
}

TEST(mode_files_refuse_by_name)
{
	static const char *const refused[][2] = {
		{ "threshold", "0" }, { "threshold", "256" },
		{ "threshold", "-1" }, { "invert", "2" }, { "dither", "many" },
	};
	struct panel *panel = panel_start("agm", "agm12864a warm");

	for (size_t i = 0; i < ARRAY_SIZE(refused); i++) {
		const char *name = refused[i][0];
		char *was = panel_get(panel, name);
		struct stat file;

		klog_forget();
		CHECK_EQ(panel_set(panel, name, "%s", refused[i][1]), -EINVAL);
		CHECK_HAS(klog(), str("%s must be a number in the", name));
		CHECK_STR(panel_get(panel, name), was);
		MUST(stat(str("%s/%s", panel->sysfs, name), &file));
		CHECK_EQ(file.st_mode & 0777, 0644);
	}
}

static const struct {
	const char *device, *model;
	unsigned int rotation, depth, width, height, width_mm, height_mm;
} turns[] = {
	{ "agm", "agm12864a", 0, 1, 128, 64, 67, 33 },
	{ "wg", "wg12864b bl-low", 0, 1, 128, 64, 55, 27 },
	{ "c160", "cfag16080a", 0, 1, 160, 80, 67, 34 },
	{ "c144", "cfag14432c", 0, 1, 144, 32, 60, 13 },
	{ "r90", "agm12864a", 90, 1, 64, 128, 33, 67 },
	{ "r180", "agm12864a", 180, 16, 128, 64, 67, 33 },
	{ "r270", "agm12864a", 270, 32, 64, 128, 33, 67 },
	{ "r90-odd", "lc7981 32x21", 90, 1, 21, 32, 6, 9 },
};

TEST_EACH(mode_size_and_rotation, turns, turn)
{
	struct screen *screen = screen_start(turn->device, turn->model);

	CHECK_EQ(panel_get_number(screen->panel, "rotation"), turn->rotation);
	CHECK_EQ(screen->var.bits_per_pixel, turn->depth);
	CHECK_EQ(screen->var.xres, turn->width);
	CHECK_EQ(screen->var.yres, turn->height);
	CHECK_EQ(screen->var.width, turn->width_mm);
	CHECK_EQ(screen->var.height, turn->height_mm);
	CHECK_EQ(screen->fix.line_length, (turn->width * turn->depth + 7) / 8);

	for (int round = 0; round < 2; round++) {
		screen_show(screen, &picture);
		glass_turn(&picture, turn->rotation);
		CHECK_GLASS(screen->panel, &picture);

		screen_set_depth(screen, round ? 1 : 16);
		MUST(fsync(screen->fd));
		CHECK_GLASS(screen->panel, &picture);
	}
}
