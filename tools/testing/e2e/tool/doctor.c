// SPDX-License-Identifier: GPL-2.0-only
/* doctor, from the overlay to the device files. */
#include <sys/stat.h>

#include "tool.h"

#define DOCTOR "monolcd doctor --panel "

TEST(doctor_on_a_sound_panel)
{
	struct panel *panel = panel_start("writes", "cfah2004a warm");
	char *said;

	panel_print(panel, "\f");
	said = EXPECT(0, DOCTOR "writes");
	CHECK_HAS(said, "all 7 pins are the driver's");
	CHECK_HAS(said, "nothing has been drawn");
	CHECK_HAS(said, "wires, power and contrast cannot be checked");
	CHECK_EQ(sim_counter(panel, "reads") +
		 sim_counter(panel, "status_reads"), 0);
}

TEST(doctor_on_the_module)
{
	run("rmmod monolcd_lc7981 2>/dev/null");
	CHECK_HAS(EXPECT(1, DOCTOR "cfag16080a"),
		  "next   sudo modprobe monolcd-lc7981");

	CHECK_HAS(EXPECT(1, "unshare -m sh -c '%s; " DOCTOR "cfag16080a'",
			 "mount -t tmpfs none /lib/modules"),
		  "next   sudo apt install linux-headers-");
}

TEST(doctor_quotes_the_probe)
{
	CHECK_EQ(panel_bind(panel_find("askew")), -EINVAL);
	CHECK_HAS(EXPECT(1, DOCTOR "askew"), "rotation must be 0, 90");

	CHECK(panel_bind(panel_find("beyond")));
	CHECK_HAS(EXPECT(1, DOCTOR "beyond"), "E: there is no line 200");
}

TEST(doctor_names_a_pin_s_owner)
{
	panel_start("lcd-agm12864a", "agm12864a warm");
	CHECK_EQ(panel_bind(panel_find("lcd-cfag16080a")), -EBUSY);
	CHECK_HAS(EXPECT(1, DOCTOR "cfag16080a"),
		  "E: GPIO 16 (header pin 36) belongs to monolcd-E");
}

TEST(doctor_on_permissions)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	CHECK_HAS(EXPECT(1, "SUDO_USER=nobody " DOCTOR "cfah2004a"),
		  "install the udev rule");
	MUST(chown(panel->text, 0, 44));
	MUST(chmod(panel->text, 0660));
	CHECK_HAS(EXPECT(1, "su nobody -c '" DOCTOR "cfah2004a'"),
		  "sudo usermod -aG video nobody");
	MUST(chown(panel->text, 0, 65534));
	CHECK_HAS(EXPECT(0, "SUDO_USER=nobody " DOCTOR "cfah2004a"),
		  "nobody may use /dev/lcd");
}

TEST(doctor_cures_a_plain_file)
{
	struct panel *panel;
	char *said, *cure;

	CHECK_EQ(run("echo hi >/dev/lcd"), 0);
	panel = panel_start("auxdisplay", "cfah2004a warm");
	said = EXPECT(1, DOCTOR "cfah2004a");
	CHECK_HAS(said, "/dev/lcd is a plain file");

	/* This guest is root, and has no udev. */
	cure = strtok(strstr(said, "sudo rm"), "\n");
	EXPECT(0, "sudo() { \"$@\"; }; udevadm() { :; }; %s", cure);
	panel_print(panel, "\fcured");
	CHECK_HAS(sim_read(panel, "text"), "cured");
	EXPECT(0, DOCTOR "cfah2004a");
	MUST(unlink("/dev/lcd"));
}

TEST(doctor_on_a_panel_that_is_fb0)
{
	struct panel *panel = panel_start("lcd-agm12864a", "agm12864a warm");
	char *said = EXPECT(0, DOCTOR "agm12864a");

	CHECK_HAS(said, "a monitor that comes later would get no console");
	CHECK_HAS(said, "softdep monolcd-fb pre: ");

	CHECK_EQ(run("modprobe monolcd-sim-monitor"), 0);
	said = EXPECT(1, DOCTOR "agm12864a");
	CHECK_HAS(said, "the monitor, fb1, has no console");
	CHECK_HAS(said, "sudo con2fbmap 1 1");
	CHECK_EQ(run("rmmod monolcd_sim_monitor"), 0);

	panel_unbind(panel);
	CHECK_EQ(run("modprobe monolcd-sim-monitor"), 0);
	CHECK_EQ(panel_bind(panel), 0);
	CHECK_LACKS(EXPECT(0, DOCTOR "agm12864a"), "fb0");
	CHECK_EQ(run("rmmod monolcd_sim_monitor"), 0);
}

TEST(doctor_on_a_backpack)
{
	struct panel *panel = panel_start("1-0027", "hd44780 warm");

	EXPECT(0, DOCTOR "1-0027");
	board_control("i2c1", "mute 1");
	CHECK_HAS(EXPECT(1, DOCTOR "1-0027"), "the backpack does not answer");
	panel_unbind(panel);
	CHECK(panel_bind(panel));
	CHECK_HAS(EXPECT(1, DOCTOR "lcd@27"), "no answer at address 0x27");
}

TEST(doctor_names_a_bad_data_line)
{
	struct panel *panel = panel_start("reads8", "cfah2004a warm");
	char *said;

	sim_control(panel, "cut d0");
	CHECK_HAS(EXPECT(1, DOCTOR "reads8"), "D0 is cut");

	sim_control(panel, "mend");
	sim_control(panel, "stuck d6 1");
	said = EXPECT(1, DOCTOR "reads8");
	CHECK_HAS(said, "D6 is cut, or stuck high");
	CHECK_HAS(said, "GPIO 19 (header pin 35) to module pin 13");

	sim_control(panel, "mend");
	sim_control(panel, "short d1 d2");
	CHECK_HAS(EXPECT(1, DOCTOR "reads8"), "D1 is shorted to D2");
	panel_detach(panel);
}

static const struct entry {
	const char *label, *text, *finding;
} entries[] = {
	{ "none", "#dtoverlay=monolcd-st7920", "it has no dtoverlay=" },
	{ "loaded", "dtoverlay=monolcd-wg12864b,node=depth16", "is loaded" },
	{ "not yet", "dtoverlay=monolcd-st7920", "next   reboot" },
	{ "other pins", "dtoverlay=monolcd-cfah2004a,pin_en=4", "as written" },
	{ "filtered", "[pi3]\ndtoverlay=monolcd-st7920", "under a [filter]" },
	{ "misspelt", "dtoverlay=monolcd-st7902", "no /boot/firmware/over" },
	{ "refused", "dtoverlay=monolcd-st7920,pin=1", "line 1 is refused" },
	{ "long", "dtoverlay=monolcd-st7920,banner=%067d", "longer than 98" },
};

TEST_EACH(doctor_on_config, entries, entry)
{
	char *said;

	write_file("/boot/firmware/config.txt", entry->text, 0);
	said = EXPECT(1, DOCTOR "door");
	CHECK_HAS(said, "knows of no such panel");
	CHECK_HAS(said, entry->finding);
}
