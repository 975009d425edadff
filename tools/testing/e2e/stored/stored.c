// SPDX-License-Identifier: GPL-2.0-only
/* What release 0.1.0 left on a boot partition, under these drivers. */
#include "testing/e2e/wiring/content.h"
#include "testing/host/command/command.h"

#define TEXT	" data=6,13,19,26 e=21 rs=20"
#define DOTS	" data=4,17,18,27,22-25 e=16 rs=5"

/* The pins are spelt out, as they are soldered. */
static const struct stored {
	const char *device, *label, *model;
} panels[] = {
	{ "auxdisplay", "cfah2004a", "cfah2004a" TEXT },
	{ "wide", "wide",
	  "hd44780 40x4 data=10,9,11,8,6,13,19,26 e=21 e2=12 rs=20" },
	{ "1-003f", "door", "hd44780 20x4 a02 mjkdz" },
	{ "lcd-agm12864a", "agm12864a", "agm12864a cs1=12 cs2=7" DOTS },
	{ "touch", "touch", "agm12864a cs1=12 cs2=13" DOTS },
	{ "lcd-ks0108", "ks0108", "ks0108 64x64 cs1=12" DOTS },
	{ "bare", "bare", "ks0108 64x64" DOTS },
	{ "lcd-cfag16080a", "cfag16080a",
	  "cfag16080a cs=12 disoff=7 reset=8" DOTS },
	{ "lcd-lc7981", "lc7981", "lc7981 240x128" DOTS },
	{ "lcd-cfag14432c", "cfag14432c", "cfag14432c data=22-25 e=16 rs=5" },
	{ "lcd-st7920", "st7920", "st7920 reset=6" DOTS },
	{ "spi0.0", "st7920", "st7920" },
};

TEST_EACH(reaches_the_glass, panels, row)
{
	struct panel *panel = panel_start(row->device, "%s", row->model);
	static struct glass glass;

	show_random(panel);
	CHECK_HAS(EXPECT(0, "monolcd list"), str("\n%s ", row->label));
	glass_read(panel, &glass);
	EXPECT(0, "monolcd test -p %s", row->label);
	CHECK(!glass_shows(panel, &glass));
}

TEST(a_turned_panel_stays_turned)
{
	struct panel *panel = panel_start("lcd-wg12864b",
					  "wg12864b cs1=12 cs2=14" DOTS);
	static struct glass drawn, turned;

	glass_random(panel, &drawn);
	glass_blank(panel, &turned);
	for (unsigned int y = 0; y < 64; y++)
		for (unsigned int x = 0; x < 128; x++)
			turned.dot[63 - y][127 - x] = drawn.dot[y][x];
	glass_draw(panel, &drawn);
	CHECK_GLASS(panel, &turned);
}

TEST(a_continued_line_keeps_its_settings)
{
	struct panel *panel = panel_start("1-003f", "hd44780 20x4 a02 mjkdz");

	CHECK_EQ(panel_get_number(panel, "refresh_interval_ms"), 5000);
	panel_print(panel, "\fЖ");
	CHECK_EQ(sim_cell(panel, 0, 0), 0x82);
}

#define SETUP "monolcd setup --config config.txt --overlays overlays "

static void copy_boot_partition(void)
{
	EXPECT(0, "rm -rf /tmp/boot && cp -r /boot/firmware /tmp/boot");
	MUST(chdir("/tmp/boot"));
}

TEST(setup_takes_out_one_panel)
{
	copy_boot_partition();
	EXPECT(0, SETUP "--remove agm12864a-touch");
	EXPECT(0, "cmp config.txt /boot/firmware/config.txt.monolcd-backup");
	EXPECT(0, "cmp config.txt.monolcd-backup /boot/firmware/config.txt");
}

static const char *const files[] = {
	"config.txt", "config.txt.monolcd-backup",
};

TEST_EACH(setup_takes_out_every_panel, files, file)
{
	copy_boot_partition();
	EXPECT(0, "cp /boot/firmware/%s config.txt", *file);
	EXPECT(0, SETUP "--remove");
	EXPECT(0, "cmp config.txt config.txt.before");
}

TEST(setup_replaces_a_continued_line)
{
	copy_boot_partition();
	EXPECT(0, SETUP "--force hd44780-i2c addr=0x3f");
	CHECK_STR(EXPECT(0, "grep -e i2c -e door config.txt"),
		  "dtoverlay=monolcd-hd44780-i2c,addr=0x3f\n");
	CHECK_STR(EXPECT(0, "grep monolcd- config.txt | grep -v i2c"),
		  EXPECT(0, "grep monolcd- config.txt.*backup | grep -v i2c"));
}
