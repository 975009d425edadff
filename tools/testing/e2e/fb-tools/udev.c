// SPDX-License-Identifier: GPL-2.0-only
/* udev/60-monolcd.rules, under the real udev. */
#include <grp.h>

#include "fb/screen.h"

#define VIDEO	44
#define NOBODY	65534

static void check_name(const char *name, const char *node)
{
	char *link = str("/dev/monolcd/%s", name);
	struct stat file;

	CHECK(exists("%s", link));
	CHECK_STR(realpath(link, NULL), node);
	MUST(stat(link, &file));
	CHECK_EQ(file.st_gid, VIDEO);
	CHECK_EQ(file.st_mode & 0777, 0660);
	CHECK_HAS(output_of("udevadm info -q property %s", link), ":systemd:");
}

static void write_as_user(const char *name, gid_t group, int error)
{
	pid_t child = spawn();
	int fd;

	if (child) {
		join(child);
		return;
	}
	MUST(setgroups(1, &group));
	MUST(setgid(NOBODY));
	MUST(setuid(NOBODY));
	fd = CHECK_ERRNO(open(str("/dev/monolcd/%s", name), O_WRONLY), error);
	if (!error) {
		MUST(write(fd, "user", 4));
		MUST(fsync(fd));
	}
	exit(0);
}

static void tell_udev(const char *arguments)
{
	CHECK_EQ(run("udevadm %s", arguments), 0);
}

TEST(udev_gives_stable_names_to_the_video_group)
{
	struct panel *graphic, *text, *i2c, *spi;

	/* The first is there before udev, and has /dev/lcd until the next. */
	graphic = panel_start("lcd-agm12864a", "agm12864a warm");
	CHECK_EQ(run("/lib/systemd/systemd-udevd --daemon"), 0);
	tell_udev("trigger -c add -s graphics -s misc --settle");
	check_name("agm12864a-text", "/dev/lcd");

	text = panel_start("auxdisplay", "cfah2004a warm");
	i2c = panel_start("front.panel", "hd44780 warm");
	spi = panel_start("serial", "st7920 128x32 warm");
	tell_udev("settle");
	panel_find_nodes(graphic);
	check_name("agm12864a-fb", graphic->fb);
	check_name("agm12864a-text", graphic->text);
	check_name("cfah2004a-text", "/dev/lcd");
	CHECK_HAS(output_of("udevadm info /dev/lcd"), "TAGS=:systemd:");
	check_name("front.panel-text", i2c->text);
	check_name("serial-fb", spi->fb);
	check_name("serial-text", spi->text);

	write_as_user("cfah2004a-text", NOBODY, EACCES);
	write_as_user("agm12864a-fb", NOBODY, EACCES);
	write_as_user("cfah2004a-text", VIDEO, 0);
	write_as_user("agm12864a-fb", VIDEO, 0);
	CHECK_HAS(sim_read(text, "text"), "user");
	CHECK(dots_on(graphic));

	/* The other order gives other numbers and the same names. */
	panel_unbind(graphic);
	panel_unbind(spi);
	tell_udev("settle");
	CHECK(!first_match("/dev/monolcd/*-fb"));
	CHECK_EQ(panel_bind(spi), 0);
	CHECK_EQ(panel_bind(graphic), 0);
	tell_udev("settle");
	check_name("serial-fb", "/dev/fb0");
	check_name("agm12864a-fb", "/dev/fb1");
	tell_udev("control --exit");
}
