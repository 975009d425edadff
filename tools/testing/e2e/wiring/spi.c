// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's serial mode, and the touch film. */
#include <linux/input.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "content.h"

static const struct {
	const char *label, *device, *size;
} clocks[] = {
	{ "100kHz", "spi1.0", "128x32" },
	{ "600kHz", "spi1.1", "192x32" },
	{ "1MHz", "spi0.0", "144x32" },
	{ "1.6MHz", "spi0.1", "128x64" },
};

TEST_EACH(serial, clocks, row)
{
	show_random(panel_start(row->device, "st7920 warm %s", row->size));
}

TEST(a_chip_select_on_a_gpio_idles_low)
{
	show_random(panel_start("spi4.0", "st7920 warm 128x64"));
	CHECK_HAS(read_file(SIM_DIR "/boards/gpio0/lines"), "\n101 out 0\n");
}

/* The model's reset pin is not on this board, so the line's moves stand in. */
TEST(serial_reset_is_pulsed_at_start)
{
	board_control("gpio1", "reset");
	panel_start("spi4.0", "st7920 warm 128x64");

	/* Claimed, asserted and released. */
	CHECK_EQ(board_counter("gpio1", "writes"), 3);
	CHECK_HAS(read_file(SIM_DIR "/boards/gpio1/lines"), "\n9 out 1\n");
}

static const struct film {
	const char *panel, *converter, *bus;
	unsigned int select, pen_line, width, height;
} films[] = {
	{ "touch0", "spi2.0", "spi2", 0, 40, 128, 64 },
	{ "touch90", "spi2.1", "spi2", 1, 41, 64, 128 },
	{ "touch180", "spi3.0", "spi3", 0, 42, 128, 64 },
	{ "touch270", "spi3.1", "spi3", 1, 43, 64, 128 },
};

/* The reading over a dot: 0.52 mm apart, in the middle of the film. */
static int reading(unsigned int dot, unsigned int dots, double film_mm)
{
	return 4096 * (0.5 + (dot + 0.5 - dots / 2) * 0.52 / film_mm);
}

/* Lights one pixel, and presses on the dot that then shows. */
static void press_pixel(struct panel *panel, const struct film *film,
			unsigned int x, unsigned int y)
{
	static struct glass glass;

	glass = (struct glass){ film->width, film->height };
	glass.dot[y][x] = true;
	glass_draw(panel, &glass);
	glass_read(panel, &glass);
	CHECK_EQ(glass_count(&glass), 1);

	for (y = 0; y < 64; y++)
		for (x = 0; x < 128; x++)
			if (glass.dot[y][x])
				board_control(film->bus, "touch %d %d",
					      reading(x, 128, 72),
					      reading(y, 64, 40));
}

static void await_touch(int fd, int down)
{
	struct pollfd ready = { .fd = fd, .events = POLLIN };
	struct input_event event;

	do {
		CHECK_EQ(MUST(poll(&ready, 1, 30000)), 1);
		CHECK_EQ(read(fd, &event, sizeof(event)), sizeof(event));
	} while (event.type != EV_KEY || event.code != BTN_TOUCH);
	CHECK_EQ(event.value, down);
}

static int scaled(int fd, unsigned int axis, int pixels)
{
	struct input_absinfo info;

	MUST(ioctl(fd, EVIOCGABS(axis), &info));
	return (info.value - info.minimum) * pixels /
	       (info.maximum - info.minimum + 1);
}

TEST_EACH(a_touch_lands_on_its_pixel, films, film)
{
	struct panel *panel = panel_start(film->panel, "agm12864a warm");
	struct panel *converter = panel_find(film->converter);
	const unsigned int pixels[][2] = {
		{ 0, 0 }, { film->width - 1, film->height - 1 }, { 50, 9 },
	};
	char *event;
	int fd;

	board_control(film->bus, "ads7846 %u gpio0 %u", film->select,
		      film->pen_line);
	CHECK_EQ(run("grep -q ^evdev /proc/modules || modprobe evdev"), 0);
	CHECK_EQ(panel_bind(converter), 0);
	event = first_match("%s/input/input*/event*", converter->sysfs);
	CHECK(event);
	fd = MUST(open(str("/dev/input%s", strrchr(event, '/')), O_RDONLY));

	for (size_t i = 0; i < ARRAY_SIZE(pixels); i++) {
		press_pixel(panel, film, pixels[i][0], pixels[i][1]);
		await_touch(fd, 1);
		board_control(film->bus, "release");
		await_touch(fd, 0);
		CHECK_EQ(scaled(fd, ABS_X, film->width), pixels[i][0]);
		CHECK_EQ(scaled(fd, ABS_Y, film->height), pixels[i][1]);
	}
}
