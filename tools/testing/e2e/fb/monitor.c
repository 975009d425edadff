// SPDX-License-Identifier: GPL-2.0-only
/* A panel beside a monitor: who gets fb0, and with it the console. */
#include "screen.h"
#include "terminal.h"

#define WARNING	"fb0 is the console's"

static void check_monitor_has_console(int number)
{
	struct fb_con2fbmap map = { .console = 1 };
	int fd = MUST(open(str("/dev/fb%d", number), O_RDONLY));

	CHECK_STR(read_file("/sys/class/graphics/fb%d/name", number),
		  "monitor\n");
	CHECK(fbcon_is_bound());
	MUST(ioctl(fd, FBIOGET_CON2FBMAP, &map));
	CHECK_EQ(map.framebuffer, number);
	close(fd);
}

TEST(number_0_is_logged_and_the_console_can_be_moved)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = 1 };
	struct screen *screen = screen_start("agm", "agm12864a");

	CHECK_STR(screen->panel->fb, "/dev/fb0");
	CHECK_HAS(klog(), WARNING);
	monitor_plug(true);
	CHECK(!fbcon_is_bound());

	/* What "con2fbmap 1 1" does. */
	MUST(ioctl(screen->fd, FBIOPUT_CON2FBMAP, &map));
	check_monitor_has_console(1);
}

/* As when the firmware's framebuffer makes way for a driver. */
TEST(console_returns_to_a_monitor_that_comes_back)
{
	monitor_plug(true);
	CHECK_STR(screen_start("agm", "agm12864a")->panel->fb, "/dev/fb1");
	CHECK_EQ(klog_count(WARNING), 0);
	monitor_plug(false);
	CHECK(!fbcon_is_bound());
	monitor_plug(true);
	check_monitor_has_console(0);
}

/* The escape clears a field that the refusal must not rely on. */
TEST(console_is_refused_whatever_a_terminal_was_sent)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = 0 };
	struct screen *screen;

	write_file("/dev/tty2", "\e[?256m");
	screen = screen_start("agm", "agm12864a");
	CHECK(!fbcon_is_bound());
	CHECK_ERRNO(ioctl(screen->fd, FBIOPUT_CON2FBMAP, &map), ENODEV);

	/* Nor may it pass for a change of driver on a console in monochrome. */
	panel_stop(screen->panel);
	panel_start("con128", "ks0108 warm");
	screen = screen_start("second", "ks0108 64x64");
	write_file("/dev/tty2", "\e[?256m");
	map.framebuffer = 1;
	CHECK_ERRNO(ioctl(screen->fd, FBIOPUT_CON2FBMAP, &map), ENODEV);
}
