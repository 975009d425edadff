// SPDX-License-Identifier: GPL-2.0-only
/* What the glass is left with by a real reboot, halt or power-off. */
#include "e2e.h"

static const struct ending {
	const char *command;
	const char *top, *bottom;
} endings[] = {
	{ "reboot", "Reloading", "System..." },
	{ "halt", "System Halted.", "" },
	{ "poweroff", "Power off.", "" },
};

TEST_EACH(last_message, endings, ending) {
	struct panel *character = panel_start("character", "hd44780 warm");
	struct panel *written = panel_start("written", "lc7981 warm");
	struct panel *unwritten = panel_start("unwritten", "lc7981 warm");
	struct panel *backpack = panel_start("1-0027", "hd44780 warm");
	struct panel *serial = panel_start("spi0.0", "st7920 128x64 warm");
	struct panel *dark = panel_start("dark", "hd44780 warm");
	struct panel *kept = panel_start("kept", "hd44780 warm");
	struct panel *picture = panel_start("picture", "lc7981 warm");
	static struct glass message, drawn, left;

	panel_print(dark, "lit");
	CHECK_EQ(sim_state(dark, "backlight"), 1);
	CHECK_STR(panel_get(kept, "shutdown"), "message");
	CHECK_EQ(panel_set(kept, "shutdown", "off"), -EINVAL);
	CHECK_HAS(klog(), "shutdown must be message, dark or keep");
	CHECK_EQ(panel_set(kept, "shutdown", "keep\n"), 0);
	panel_print(kept, "\fUnplug me\033[L-");
	CHECK_EQ(run("head -c 800 /dev/urandom | dd of=%s conv=fsync",
		     picture->fb), 0);
	glass_read(picture, &drawn);
	CHECK(glass_count(&drawn));

	panel_print(written, "%s\n%s", ending->top, ending->bottom);
	glass_read(written, &message);
	CHECK(glass_count(&message));
	panel_print(written, "\fsomething else");
	panel_print(character, "a\nb\033[LC\033[LB\033[L-\033[LL\033[Lx");

	CHECK_EQ(run("insmod /stall.ko"), 0);
	write_file("/sys/bus/platform/drivers/stall/bind", "stall");
	CHECK_EQ(run("setsid %s -f &", ending->command), 0);
	EVENTUALLY(*read_file("/sys/module/stall/parameters/reached") == 'Y');

	CHECK_STR(sim_read(character, "text"),
		  str("%-16s\n%-16s\n", ending->top, ending->bottom));
	CHECK_EQ(sim_state(character, "backlight"), 1);
	CHECK_EQ(sim_state(character, "cursor"), 0);
	CHECK_EQ(sim_state(character, "blink"), 0);
	CHECK_GLASS(written, &message);
	CHECK_EQ(sim_state(unwritten, "on"), 0);
	CHECK_STR(sim_read(backpack, "text"), sim_read(character, "text"));
	CHECK_EQ(sim_state(serial, "on"), 0);

	glass_read(dark, &left);
	CHECK_EQ(glass_count(&left), 0);
	CHECK_EQ(sim_state(dark, "backlight"), 0);
	CHECK_HAS(sim_read(kept, "text"), "Unplug me ");
	CHECK_EQ(sim_state(kept, "on"), 1);
	CHECK_EQ(sim_state(kept, "backlight"), 0);
	CHECK_GLASS(picture, &drawn);
	CHECK_EQ(sim_state(picture, "backlight"), 1);
}
