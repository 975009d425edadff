// SPDX-License-Identifier: GPL-2.0-only
#include "screen.h"

static void read_mode(struct screen *screen)
{
	MUST(ioctl(screen->fd, FBIOGET_VSCREENINFO, &screen->var));
	MUST(ioctl(screen->fd, FBIOGET_FSCREENINFO, &screen->fix));
	screen->size = screen->fix.smem_len;
}

struct screen *screen_open(struct panel *panel)
{
	struct screen *screen = calloc(1, sizeof(*screen));

	screen->panel = panel;
	screen->fd = MUST(open(panel->fb, O_RDWR | O_CLOEXEC));
	read_mode(screen);
	return screen;
}

struct screen *screen_start(const char *device, const char *model)
{
	return screen_open(panel_start(device, "%s warm", model));
}

void screen_set_depth(struct screen *screen, unsigned int depth)
{
	screen->var.bits_per_pixel = depth;
	MUST(ioctl(screen->fd, FBIOPUT_VSCREENINFO, &screen->var));
	read_mode(screen);
	CHECK_EQ(screen->var.bits_per_pixel, depth);
}

uint8_t *screen_map(const struct screen *screen)
{
	void *memory = mmap(NULL, screen->size, PROT_READ | PROT_WRITE,
			    MAP_SHARED, screen->fd, 0);

	CHECK(memory != MAP_FAILED);
	return memory;
}

void screen_random(const struct screen *screen, struct glass *picture)
{
	picture->width = screen->var.xres;
	picture->height = screen->var.yres;
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			picture->dot[y][x] = random_below(2);
}

uint8_t *screen_encode(const struct screen *screen, const struct glass *picture)
{
	size_t bytes = screen->var.bits_per_pixel / 8;
	uint8_t *frame = malloc(screen->size), *at = frame;

	if (!bytes) {
		CHECK_EQ(glass_pack(picture, frame), screen->size);
		return frame;
	}
	CHECK_EQ(picture->width * picture->height * bytes, screen->size);
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++, at += bytes)
			memset(at, picture->dot[y][x] ? 0xff : 0, bytes);
	return frame;
}

void screen_write(const struct screen *screen, const struct glass *picture)
{
	uint8_t *frame = screen_encode(screen, picture);

	CHECK_EQ(pwrite(screen->fd, frame, screen->size, 0), screen->size);
	free(frame);
}

void screen_show(const struct screen *screen, struct glass *picture)
{
	screen_random(screen, picture);
	screen_write(screen, picture);
	MUST(fsync(screen->fd));
}

void screen_fill(const struct screen *screen, uint32_t colour)
{
	size_t bytes = screen->var.bits_per_pixel / 8;
	static uint8_t frame[MAX_FRAME];

	for (size_t at = 0; at < screen->size; at += bytes)
		memcpy(frame + at, &colour, bytes);
	CHECK_EQ(pwrite(screen->fd, frame, screen->size, 0), screen->size);
	MUST(fsync(screen->fd));
}

void glass_turn(struct glass *glass, unsigned int degrees_clockwise)
{
	for (; degrees_clockwise; degrees_clockwise -= 90) {
		struct glass was = *glass;

		glass->width = was.height;
		glass->height = was.width;
		for (unsigned int y = 0; y < glass->height; y++)
			for (unsigned int x = 0; x < glass->width; x++)
				glass->dot[y][x] =
					was.dot[was.height - 1 - x][y];
	}
}

void glass_invert(struct glass *glass)
{
	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			glass->dot[y][x] ^= true;
}

unsigned int dots_on(const struct panel *panel)
{
	struct glass glass;

	glass_read(panel, &glass);
	return glass_count(&glass);
}

static void unplug_monitor(void)
{
	run("rmmod monolcd_sim_monitor 2>/dev/null");
}

void monitor_plug(bool in)
{
	CHECK_EQ(run("%s monolcd-sim-monitor", in ? "modprobe" : "rmmod"), 0);
	if (in)
		atexit(unplug_monitor);
}

void system_sleep(void)
{
	write_file("/sys/power/pm_test", "devices");
	write_file("/sys/power/state", "freeze");
}
