// SPDX-License-Identifier: GPL-2.0-only
/* doctor, on the troubleshooting page's faults of a running panel. */
#include <sys/stat.h>

#include "tool.h"

static char *examine(const struct panel *panel)
{
	return EXPECT(0, "monolcd doctor --panel %s", panel->name);
}

static const struct symptom {
	const char *label, *file, *value, *text, *finding;
} symptoms[] = {
	{ "no repair", "refresh_interval_ms", "0", "a", "garbage from a stray" },
	{ "raw", "charset", "raw", "21 °C", "charset=auto decodes" },
	{ "backslash", "charset", "auto", "C:\\", "charset=utf-8 draws" },
	{ "accents", "charset", "auto", "ąćęłńóśźżč", "lose their accents" },
	{ "long line", "terminal", "0", "This line is longer than a row",
	  "terminal wraps" },
};

TEST_EACH(doctor_explains_text, symptoms, symptom)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	panel_print(panel, "\fSound");
	CHECK_LACKS(examine(panel), symptom->finding);
	CHECK_EQ(panel_set(panel, symptom->file, "%s", symptom->value), 0);
	panel_print(panel, "\f%s", symptom->text);
	CHECK_HAS(examine(panel), symptom->finding);
}

TEST(doctor_names_the_writers)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");
	const char *doctor = "(exec 3>&- 4<&-; monolcd doctor -p auxdisplay)";

	MUST(open(panel->text, O_WRONLY | O_CLOEXEC));
	CHECK_LACKS(EXPECT(0, "exec 4<%s; %s; true", panel->text, doctor),
		    "one cursor");
	CHECK_HAS(EXPECT(0, "exec 3>%s; %s; true", panel->text, doctor),
		  str("(%d), sh (", getpid()));
}

TEST(doctor_explains_half_a_row)
{
	CHECK_HAS(examine(panel_start("onerow", "hd44780 16x1 warm")),
		  "split_row");
}

TEST(doctor_counts_repairs)
{
	struct panel *panel = panel_start("reads4", "cfah2004a warm");

	panel_print(panel, "\fSound");
	sim_control(panel, "scramble 1");
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	CHECK_HAS(examine(panel), "1 repairs found the glass changed");
	panel_detach(panel);
}

TEST(doctor_explains_pictures)
{
	struct panel *panel = panel_start("lcd-agm12864a", "agm12864a warm");
	char *said = examine(panel);

	CHECK_HAS(said, "if a program refuses that");
	CHECK_HAS(said, "may change from boot to boot");
	CHECK_LACKS(said, "invert");
	CHECK_LACKS(said, "its cursor");

	MUST(open(panel->fb, O_RDWR | O_CLOEXEC));
	CHECK_EQ(panel_set(panel, "invert", "1"), 0);
	EXPECT(0, "mkdir -p /dev/monolcd; ln -s %s /dev/monolcd/agm12864a-fb",
	       panel->fb);
	said = examine(panel);
	MUST(unlink("/dev/monolcd/agm12864a-fb"));
	CHECK_HAS(said, str("(%d) refuses that or mirrors", getpid()));
	CHECK_HAS(said, "invert is on");
	CHECK_HAS(said, "ok     /dev/monolcd/agm12864a-fb");
}

TEST(doctor_explains_the_console)
{
	struct panel *panel = panel_start("console", "cfag16080a warm");

	CHECK_HAS(examine(panel), "its cursor draw on it");
	CHECK_STR(panel->fb, "/dev/fb0");
	write_file("/tmp/cmdline", "quiet fbcon=map:1\n");
	CHECK_HAS(EXPECT(1, "unshare -m sh -c '%s; monolcd doctor -p console'",
			 "mount --bind /tmp/cmdline /proc/cmdline"),
		  "FAULT  fbcon=map:1 sends the console to fb1");
}

TEST(doctor_explains_greys)
{
	struct panel *panel = panel_start("depth16", "wg12864b warm");

	CHECK_LACKS(examine(panel), "threshold");
	CHECK_LACKS(examine(panel), "bits_per_pixel");
	EXPECT(0, "head -c 16384 /dev/zero | tr '\\0' '\\041' >%s", panel->fb);
	CHECK_HAS(examine(panel), "one side of threshold=128");
	CHECK_LACKS(examine(panel), "nothing has been drawn");
	CHECK_EQ(panel_set(panel, "dither", "1"), 0);
	CHECK_LACKS(examine(panel), "threshold");
}

TEST(doctor_on_reset_and_the_selects)
{
	struct panel *panel = panel_start("readsks", "agm12864a warm");
	const char *doctor = "monolcd doctor --panel readsks";

	test_time_limit(600);
	sim_control(panel, "stuck cs2 0");
	CHECK_HAS(EXPECT(1, "%s", doctor), "cs_active_low, cs_coding");
	sim_control(panel, "mend");
	sim_control(panel, "stuck reset 0");
	CHECK_HAS(EXPECT(1, "%s", doctor), "that RESET is high");
	panel_detach(panel);
}
