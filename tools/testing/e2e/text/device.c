// SPDX-License-Identifier: GPL-2.0-only
/* The device's banner, settings, name and end. */
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/utsname.h>

#include "text.h"

TEST(banner_stays_until_opened_for_writing)
{
	struct panel *panel = panel_start("40x2", "hd44780 40x2 warm");
	struct utsname system;
	char *banner;

	MUST(uname(&system));
	banner = str("Linux-%.34s", system.release);
	CHECK_STR(read_back(panel), banner);
	EVENTUALLY(!strcmp(on_glass(panel), banner));

	MUST(close(open_text(panel)));
	EVENTUALLY(!strcmp(on_glass(panel), ""));

	/* From then on, screen and cursor outlive a close. */
	panel_print(panel, "a");
	panel_print(panel, "b");
	CHECK_STR(on_glass(panel), "ab");
}

TEST(banner_can_be_set_or_left_out)
{
	struct panel *panel = panel_start("banner", "hd44780 warm");

	EVENTUALLY(!strcmp(on_glass(panel), "Hello|world"));
	panel_stop(panel);

	panel = panel_start("no-banner", "hd44780 warm");
	CHECK_STR(read_back(panel), "");
}

TEST(backlight_flashes_for_four_seconds)
{
	struct panel *panel = start_16x2();
	uint64_t began;

	panel_print(panel, LCD "-");
	began = now_ns();
	panel_print(panel, LCD "*");
	CHECK_EQ(sim_state(panel, "backlight"), 1);
	EVENTUALLY(!sim_state(panel, "backlight"));
	CHECK_LE(4000, (now_ns() - began) / 1000000);
}

TEST(initialise_mends_a_scrambled_controller)
{
	struct panel *panel = start_16x2();

	panel_print(panel, "hello");
	sim_control(panel, "scramble 1");
	panel_print(panel, LCD "Ihello");
	CHECK_STR(on_glass(panel), "hello");
	sim_control(panel, "reset");
}

TEST(settings_come_from_properties_and_sysfs)
{
	struct panel *panel = panel_start("settings", "hd44780 warm");

	CHECK_STR(panel_get(panel, "charset"), "utf-8");
	CHECK_STR(panel_get(panel, "terminal"), "1");
	panel_print(panel, "0123456789abcdef\\\337!");
	CHECK(cell_shows(panel, 0, 1, '\\'));
	CHECK_EQ(sim_cell(panel, 1, 1), '?');

	CHECK_EQ(panel_set(panel, "charset", "raw\n"), 0);
	CHECK_EQ(panel_set(panel, "terminal", "0\n"), 0);
	panel_print(panel, "\fä23456789abcdefg");
	CHECK_STR(on_glass(panel), "??23456789abcdef");

	CHECK_EQ(panel_set(panel, "charset", "latin1"), -EINVAL);
	CHECK_HAS(klog(), "charset must be auto, utf-8, raw or latin-1");
	CHECK(panel_set(panel, "terminal", "2") < 0);
	CHECK_HAS(klog(), "terminal must");
	CHECK_STR(panel_get(panel, "charset"), "raw");
	CHECK_STR(panel_get(panel, "terminal"), "0");
}

static const struct refusal {
	const char *device;
	const char *property;
} refusals[] = {
	{ "bad-charset", "monolcd,charset" },
	{ "bad-number", "monolcd,text-number" },
	{ "bad-banner", "monolcd,banner" },
};

TEST_EACH(refusal_names_the_property, refusals, refusal) {
	struct panel *panel = panel_find(refusal->device);

	CHECK(panel_bind(panel) < 0);
	CHECK_HAS(klog(), refusal->property);
	CHECK(!exists("/dev/lcd"));
}

TEST(no_input_reaches_the_log)
{
	struct panel *panel = start_16x2();
	int fd = open_text(panel);
	char bytes[4096];

	klog_forget();
	for (int i = 0; i < 50; i++) {
		random_fill(bytes, sizeof(bytes));
		CHECK_EQ(write(fd, bytes, sizeof(bytes)), sizeof(bytes));
		put(fd, LCD "I");
	}
	MUST(fsync(fd));
	CHECK_STR(klog(), "");
}

static void check_name(struct panel *panel, const char *name)
{
	panel_find_nodes(panel);
	CHECK_STR(panel->text, str("/dev/%s", name));
	CHECK_STR(read_file("/sys/class/misc/%s/label", name),
		  str("%s\n", panel->name));
}

TEST(character_panel_is_first_if_it_comes_first)
{
	struct panel *character = start_20x4(), *graphic = start_ks0108();
	struct panel *second = panel_start("second", "hd44780 warm");
	struct stat node;

	check_name(character, "lcd");
	check_name(graphic, "lcd1");
	check_name(second, "lcd2");
	MUST(stat("/dev/lcd", &node));
	CHECK_EQ(node.st_rdev, makedev(10, 156));
}

TEST(character_panel_is_first_if_it_comes_last)
{
	struct panel *graphic = start_ks0108(), *character;
	int fd = open_text(graphic);

	check_name(graphic, "lcd");
	character = start_20x4();
	check_name(character, "lcd");
	check_name(graphic, "lcd1");

	put(fd, "graphic");
	panel_print(character, "character");
	CHECK_STR(read_back(graphic), "graphic");
	CHECK_STR(on_glass(character), "character");
}

TEST(fixed_number_beats_a_character_panel)
{
	struct panel *character = start_20x4();
	struct panel *fixed = panel_start("fixed-0", "agm12864a warm");

	check_name(fixed, "lcd");
	check_name(character, "lcd1");
	panel_unbind(character);
	CHECK_EQ(panel_bind(character), 0);
	check_name(character, "lcd1");
}

TEST(number_cannot_be_fixed_twice)
{
	struct panel *fixed = panel_start("fixed-5", "hd44780 warm");

	CHECK_EQ(panel_bind(panel_find("also-5")), -EBUSY);
	CHECK_HAS(klog(), "monolcd,text-number 5 is taken");
	check_name(fixed, "lcd5");
}

static const struct kind {
	const char *name;
	struct panel *(*start)(void);
} kinds[] = {
	{ "character", start_20x4 },
	{ "graphic", start_ks0108 },
};

static void write_until_gone(int fd)
{
	static char bytes[1 << 20];

	while (write(fd, bytes, sizeof(bytes)) > 0 && write(fd, "\f", 1) > 0)
		;
	CHECK_EQ(errno, ENODEV);
	exit(0);
}

TEST_EACH(open_files_outlive_an_unbind, kinds, kind) {
	struct panel *panel = kind->start();
	int fd = MUST(open(panel->text, O_RDWR));
	pid_t writer;
	char byte;

	/* Leaves a blink, half a letter and a held screen to be cleaned up. */
	panel_print(panel, "text" LCD "B");
	put(fd, "\303");
	writer = spawn();
	if (!writer)
		write_until_gone(open_text(panel));
	EVENTUALLY(strncmp(read_back(panel), "text", 4));

	panel_unbind(panel);
	join(writer);
	CHECK(!exists("/dev/lcd"));
	CHECK_ERRNO(write(fd, "a", 1), ENODEV);
	CHECK_ERRNO(read(fd, &byte, 1), ENODEV);
	CHECK_ERRNO(fsync(fd), ENODEV);

	CHECK_EQ(panel_bind(panel), 0);
	panel_print(panel, "again");
	CHECK_ERRNO(write(fd, "a", 1), ENODEV);
	MUST(close(fd));
	CHECK_STR(read_back(panel), "again");
}
