// SPDX-License-Identifier: GPL-2.0-only
#include "manual.h"

static struct glass picture;

TEST(shell_commands)
{
	struct panel *panel = manual_panel();
	uint8_t shown[1024];

	manual_run("head -c");
	CHECK_EQ(run("sync /dev/fb1"), 0);
	glass_read(panel, &picture);
	glass_pack(&picture, shown);
	CHECK(glass_count(&picture));
	CHECK(!memcmp(read_bytes(panel->fb, NULL), shown, sizeof(shown)));

	manual_run("echo 1 >/sys/class/graphics/fb1/device/dither");
	CHECK_STR(panel_get(panel, "dither"), "1");
	manual_run("echo 1 >/sys/class/graphics/fb1/blank");
	EVENTUALLY(!sim_state(panel, "on"));
}

TEST(fbset)
{
	struct panel *panel = manual_panel();
	struct screen *screen;

	CHECK_HAS(output_of("/usr/bin/fbset -i -fb /dev/fb1"),
		  "Name        : monolcd");
	manual_run("fbset");
	screen = screen_open(panel);
	CHECK_EQ(screen->var.bits_per_pixel, 32);
	screen_show(screen, &picture);
	CHECK_GLASS(panel, &picture);

	CHECK_EQ(run("/usr/bin/fbset -fb /dev/fb1 -depth 16"), 0);
	CHECK_HAS(output_of("/usr/bin/fbset -fb /dev/fb1"), "rgba 5/11,6/5,5/0");
	CHECK(run("/usr/bin/fbset -fb /dev/fb1 -depth 8"));
	CHECK(run("/usr/bin/fbset -fb /dev/fb1 -xres 640 -yres 480"));
	CHECK_EQ(run("/usr/bin/fbset -fb /dev/fb1 -depth 1"), 0);
	MUST(fsync(screen->fd));
	CHECK_GLASS(panel, &picture);
}

static void check_screenshot(const struct panel *panel)
{
	size_t size;
	uint8_t *file = read_bytes("screenshot.ppm", &size);
	bool bitmap = file[1] == '4';
	uint8_t *pixels = file + size - (bitmap ? 128 * 64 / 8 : 128 * 64 * 3);
	struct glass shot = { 128, 64 };

	CHECK_HAS((char *)file, "128 64");
	/* In a PBM file, 1 is black. */
	for (int i = 0; i < 128 * 64; i++)
		shot.dot[i / 128][i % 128] =
			bitmap ? !(pixels[i / 8] & 0x80 >> i % 8) :
				 pixels[3 * i] > 127;
	CHECK_GLASS(panel, &shot);
}

TEST(fbcat)
{
	struct screen *screen = screen_open(manual_panel());

	for (unsigned int depth = 0; depth <= 32; depth += 16) {
		screen_set_depth(screen, depth ?: 1);
		screen_show(screen, &picture);
		manual_run("fbcat");
		check_screenshot(screen->panel);
	}
}

TEST(c_example)
{
	struct panel *panel = manual_panel();

	screen_show(screen_open(panel), &picture);
	CHECK_EQ(run("example"), 0);
	glass_blank(panel, &picture);
	for (int i = 0; i < 32; i++)
		picture.dot[i][i] = true;
	CHECK_GLASS(panel, &picture);
}
