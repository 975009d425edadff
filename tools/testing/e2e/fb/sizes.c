// SPDX-License-Identifier: GPL-2.0-only
/* The sizes that the controllers come in, and the ones that they do not. */
#include "screen.h"

static const struct {
	const char *device, *model;
} sizes[] = {
	{ "ks64", "ks0108 64x64" },
	{ "ks64-tied", "ks0108 64x64" },
	{ "ks128-swapped", "ks0108 cs-codes=2,1" },
	{ "ks128-coded", "ks0108 cs-codes=0,1" },
	{ "ks192", "ks0108 192x64" },
	{ "ks192-swapped", "ks0108 192x64 cs-codes=4,2,1" },
	{ "ks192-coded", "ks0108 192x64 cs-codes=0,1,2" },
	{ "st128x64", "st7920 128x64" },
	{ "st128x32", "st7920 128x32" },
	{ "st192x32", "st7920 192x32" },
	{ "st256x32", "st7920 256x32" },
	{ "lc16x8", "lc7981 16x8" },
	{ "lc240x64", "lc7981 240x64" },
	{ "lc240x128", "lc7981 240x128" },
	{ "lc-dual", "lc7981 160x128 dual-scan" },
};

TEST_EACH(size_shows_every_dot, sizes, size)
{
	struct screen *screen = screen_start(size->device, size->model);
	struct glass picture;

	CHECK_EQ(dots_on(screen->panel), 0);
	screen_show(screen, &picture);
	CHECK_GLASS(screen->panel, &picture);

	screen_set_depth(screen, 32);
	picture.dot[picture.height - 1][picture.width - 1] ^= true;
	screen_write(screen, &picture);
	MUST(fsync(screen->fd));
	CHECK_GLASS(screen->panel, &picture);
}

static const struct {
	const char *device, *reason;
} refusals[] = {
	{ "ks-96", "monolcd,width: 96 is not a multiple of 64" },
	{ "ks-256", "monolcd,width: 256 is not in the range 64 to 192" },
	{ "ks-low", "monolcd,height: 32 is not in the range 64 to 64" },
	{ "ks-few-selects", "cs-gpios" },
	{ "ks-same-codes", "monolcd,cs-codes must all differ" },
	{ "st-192x64", "192x64 is neither 128x64 nor 32 dots high" },
	{ "st-48-high", "128x48 is neither 128x64 nor 32 dots high" },
	{ "st-272", "monolcd,width: 272 is not in the range 128 to 256" },
	{ "st-136", "monolcd,width: 136 is not a multiple of 16" },
	{ "lc-256", "monolcd,width: 256 is not in the range 16 to 240" },
	{ "lc-152", "monolcd,width: 152 is not a multiple of 16" },
	{ "lc-129", "monolcd,height: 129 is not in the range 8 to 128" },
	{ "lc-odd-dual", "monolcd,dual-scan needs an even monolcd,height" },
	{ "lc-small-ram", "monolcd,ram-size: 1024 is not in the range 1600" },
	{ "rotation-45", "rotation must be 0, 90, 180 or 270" },
	{ "rotation-360", "rotation: 360 is not in the range 0 to 270" },
	{ "depth-8", "bits-per-pixel must be 1, 16 or 32" },
	{ "depth-64", "bits-per-pixel: 64 is not in the range 1 to 32" },
	{ "threshold-0", "monolcd,threshold: 0 is not in the range 1 to 255" },
	{ "threshold-256", "monolcd,threshold: 256 is not in the range" },
	{ "number-32", "monolcd,fb-number: 32 is not in the range 0 to 31" },
	{ "width-mm", "width-mm: 1001 is not in the range 0 to 1000" },
};

TEST_EACH(probe_refuses, refusals, refusal)
{
	struct panel *panel = panel_find(refusal->device);

	CHECK_EQ(panel_bind(panel), -EINVAL);
	CHECK_HAS(klog(), refusal->reason);
	CHECK_STR(read_file("/proc/fb"), "");
}
