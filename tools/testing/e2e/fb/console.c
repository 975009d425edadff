// SPDX-License-Identifier: GPL-2.0-only
/* fbcon. */
#include "screen.h"
#include "terminal.h"

static struct glass picture;

static void check_console(struct screen *screen, int terminal)
{
	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	terminal_draw(terminal, screen->var.xres, screen->var.yres, &picture);
	CHECK(glass_count(&picture));
	glass_turn(&picture, panel_get_number(screen->panel, "rotation"));
	CHECK_GLASS(screen->panel, &picture);
}

/* A line feed and then a full row, so that the screen stays full. */
static void print_line(struct screen *screen, int terminal)
{
	char line[64] = {};

	for (unsigned int i = 0; i < screen->var.xres / 8; i++)
		line[i] = 'A' + random_below(58);
	terminal_print(terminal, "\n%s", line);
}

TEST(console_keeps_off_unless_asked)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	struct fb_con2fbmap map = { .console = 1, .framebuffer = 0 };
	int terminal = terminal_open();

	CHECK_STR(screen->panel->fb, "/dev/fb0");
	screen_show(screen, &picture);
	CHECK_ERRNO(ioctl(screen->fd, FBIOPUT_CON2FBMAP, &map), ENODEV);
	CHECK(!fbcon_is_bound());
	terminal_print(terminal, "\e[?25hlogin: ");
	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	CHECK_GLASS(screen->panel, &picture);
}

TEST(console_stays_on_the_other_display)
{
	struct screen *other = screen_start("con128", "ks0108");
	struct screen *screen = screen_start("second", "ks0108 64x64");
	struct fb_con2fbmap map = { .console = 1, .framebuffer = 1 };
	int terminal = terminal_open();

	CHECK_STR(screen->panel->fb, "/dev/fb1");
	CHECK_ERRNO(ioctl(screen->fd, FBIOPUT_CON2FBMAP, &map), ENODEV);
	terminal_print(terminal, "login: ");
	check_console(other, terminal);

	/* Nor does it fall back to the panel when that display goes. */
	panel_unbind(other->panel);
	CHECK(!fbcon_is_bound());
	terminal_print(terminal, "root");
	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	CHECK_EQ(dots_on(screen->panel), 0);

	CHECK_EQ(panel_bind(other->panel), 0);
	CHECK(fbcon_is_bound());
}

static void force_by_bind(void)
{
	write_file("/sys/class/vtconsole/vtcon1/bind", "1");
}

static void force_by_probe(void)
{
	screen_start("lc16x8", "lc7981 16x8");
}

static const struct {
	const char *name;
	void (*force)(void);
} forces[] = { { "bind", force_by_bind }, { "probe", force_by_probe } };

/* An fbcon that has lost its display takes no refusal. */
TEST_EACH(console_that_forces_its_way_in_draws_nothing, forces, way)
{
	struct panel *other = panel_start("con128", "ks0108 warm");
	int terminal = terminal_open();

	panel_start("second", "ks0108 64x64 warm");
	panel_stop(other);
	way->force();
	CHECK(fbcon_is_bound());
	terminal_print(terminal, "\e[7mlogin: \e[K\n\e[?25h");
	for (int i = 0; i < 2; i++) {
		char *path = str("/dev/fb%d", i);

		if (exists("%s", path))
			CHECK_STR(output_of("tr -d '\\0' <%s", path), "");
	}

	/* After that, fbcon never lets go of a departing framebuffer, whoever's. */
	if (way->force == force_by_bind)
		write_file("/sys/class/vtconsole/vtcon1/bind", "0");
}

/*
 * @line_bytes is the data that one scrolled line may cost, or 0 where the
 * geometry does not allow it. Folded glass has a new line in each half.
 */
static const struct {
	const char *device, *model;
	int line_bytes;
} consoles[] = {
	{ "con128", "ks0108", 128 },
	{ "con192", "ks0108 192x64", 192 },
	{ "con144", "cfag14432c", 144 },
	{ "con-folded", "st7920 128x64", 2 * 128 },
	{ "con160", "lc7981 ram=8192", 160 },
	{ "con240", "lc7981 240x64 ram=65536", 240 },
	{ "con-tight", "lc7981 240x128" },
	{ "con90", "cfag14432c" },
	{ "con180", "ks0108", 128 },
	{ "con270", "lc7981 240x64" },
};

TEST_EACH(console_draws_and_scrolls, consoles, console)
{
	struct screen *screen = screen_start(console->device, console->model);
	struct panel *panel = screen->panel;
	int terminal = terminal_open();
	int lines = console->line_bytes ? 10 : 2;
	long long data, pulses;

	CHECK(fbcon_is_bound());
	for (unsigned int y = 0; y < screen->var.yres; y += 8)
		print_line(screen, terminal);
	check_console(screen, terminal);

	sim_control(panel, "reset");
	for (int line = 0; line < lines; line++) {
		print_line(screen, terminal);
		check_console(screen, terminal);
	}
	if (!console->line_bytes)
		return;

	data = sim_counter(panel, "data_bytes") / lines;
	pulses = sim_counter(panel, "pulses") / lines;
	test_note("%s: %lld bytes a line, %lld of them data; a frame is %d",
		  panel->name, pulses, data, picture.width * picture.height / 8);
	CHECK_LE(pulses, console->line_bytes * 5 / 4);
}

TEST(console_takes_kernel_messages_in_atomic_context)
{
	struct screen *screen = screen_start("con240", consoles[5].model);
	int terminal = terminal_open();

	terminal_show_kernel_messages(terminal, true);
	for (int i = 0; i < 9; i++)
		write_file("/dev/kmsg", "<3>message %d\n", i);
	terminal_show_kernel_messages(terminal, false);

	CHECK_HAS(read_file("/dev/vcs1"), "message 8");
	check_console(screen, terminal);
}

TEST(console_follows_the_depth_and_shows_colours)
{
	struct screen *screen = screen_start("con128", "ks0108");
	int terminal = terminal_open();

	for (unsigned int depth = 16; depth <= 32; depth *= 2) {
		screen_set_depth(screen, depth);
		terminal_print(terminal, "\e[34mblue \e[31mred\e[m %u\n", depth);
		check_console(screen, terminal);
	}
	screen_set_depth(screen, 1);
	terminal_print(terminal, "\e[2J\e[Hinsert\e[H\e[2@\e[L");
	check_console(screen, terminal);
}

TEST(console_cursor_blinks)
{
	struct panel *panel = panel_start("con128", "ks0108 warm");

	terminal_print(terminal_open(), "\e[?25h");
	EVENTUALLY(dots_on(panel));
	EVENTUALLY(!dots_on(panel));
	EVENTUALLY(dots_on(panel));
}
