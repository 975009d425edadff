// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer at its dearest: the largest glass, at each depth. */
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "bench.h"

#define PIXELS	(240 * 128)

static const struct {
	const char *name;
	unsigned int depth;
} depths[] = { { "1", 1 }, { "16", 16 }, { "32", 32 } };

static double slowest_write_ms(int fd, size_t size)
{
	static uint8_t frames[2][PIXELS * 4];
	uint64_t slowest = 0, took;

	random_fill(frames, sizeof(frames));
	for (int round = 0; round < 60; round++) {
		usleep(random_below(4000));
		took = -now_ns();
		CHECK_EQ(pwrite(fd, frames[round % 2], size, 0), size);
		took += now_ns();
		slowest = took > slowest ? took : slowest;
	}
	MUST(fsync(fd));

	return slowest / 1e6;
}

static double latest_first_pin_ms(struct panel *panel, int fd, size_t size)
{
	uint32_t *pixels = mmap(NULL, size, PROT_WRITE, MAP_SHARED, fd, 0);
	uint64_t latest = 0, took;

	CHECK(pixels != MAP_FAILED);
	for (int round = 0; round < 20; round++) {
		sim_control(panel, "reset");
		usleep(20000 + random_below(4000));
		took = -now_ns();
		pixels[0] = ~pixels[0];
		sleep_ms(50);
		CHECK(sim_counter(panel, "pin_changes"));
		took += sim_counter(panel, "first_change");
		latest = took > latest ? took : latest;
	}

	return latest / 1e6;
}

TEST_EACH(framebuffer, depths, row)
{
	struct panel *panel = panel_start("large", "lc7981 240x128 warm");
	size_t size = PIXELS * row->depth / 8;
	int fd = MUST(open(panel->fb, O_RDWR));
	struct fb_var_screeninfo var;

	board_control("recorder", "deferred 1");
	MUST(ioctl(fd, FBIOGET_VSCREENINFO, &var));
	var.bits_per_pixel = row->depth;
	MUST(ioctl(fd, FBIOPUT_VSCREENINFO, &var));

	judge("slowest write() of 240x128", slowest_write_ms(fd, size), 0.1,
	      "ms");
	judge("a store to a mapping, to the first pin",
	      latest_first_pin_ms(panel, fd, size), 20, "ms");
}
