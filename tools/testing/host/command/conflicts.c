// SPDX-License-Identifier: GPL-2.0-only
/* What else config.txt gives a panel's pins to, as setup and doctor see it. */
#include "boot.h"

#define DOCTOR		"monolcd doctor -c config.txt"
#define BOTH		(PI4_TREE | PI5_TREE)
#define PASSES		"this passes"

static const struct clash {
	const char *label, *config, *arguments, *message;
} clashes[] = {
	{ "a bus by another label", "dtoverlay=amp\n", "cfah2004a",
	  "pin_d6: GPIO 19 (D6) is also used by line 1 of config.txt, for I2S" },
	{ "under /soc", "dtoverlay=off-key,pin=21\n", "cfah2004a label=a",
	  "pin_en: GPIO 21 (E)" },
	{ "by a later dtparam", "dtoverlay=off-key\n#\ndtparam=audio,pin=20\n",
	  "cfah2004a 'banner=it'\\''s $on'", "pin_rs: GPIO 20 (RS)" },
	{ "beside /aliases", "dtoverlay=soft-bus\n", "ks0108 pin_d5=23",
	  "pin_d6: GPIO 24 (D6)" },
	{ "a renamed overlay", "dtoverlay=old-key\n", "hd44780", "GPIO 26" },
	{ "an unknown parameter", "dtoverlay=off-key,gone=1,pin=6\n", "hd44780",
	  "not checked in full (no parameter \"gone\")" },
	{ "a pin group", "dtoverlay=dimmer\n", "hd44780", "for PWM" },
	{ "a hog", "dtoverlay=hog\n", "hd44780", "pin_d7: GPIO 26" },
	{ "an interrupt", "dtoverlay=alarm\n", "agm12864a-touch",
	  "penirq: GPIO 6" },
	{ "after an expander's line", "dtoverlay=expander\n", "ks0108",
	  "pin_cs1: GPIO 12" },
	{ "i2c1", "dtparam=i2c1=on\n", "hd44780 pin_rs=2", "GPIO 2 (RS)" },
	{ "i2c_arm", "dtparam = i2c_arm = ON # x\n", "hd44780 pin_rs=3", "I2C" },
	{ "the second select", "dtparam=spi=on\n", "wg12864b", " pin_cs2=13\n" },
	{ "its own bus", "", "agm12864a-touch pin_cs2=7", "is also used by SPI" },
	{ "the node", "dtoverlay=stock-lcd\n", "cfah2004a",
	  "cfah2004a node=lcd2 pin_en=12\n" },
	{ "another panel", "dtoverlay=monolcd-wg12864b\n", "st7920",
	  "--remove wg12864b\n" },
	{ "a filter undone", "[pi3]\n[gpio4=1]\n[all]\ndtparam=i2s=on\n",
	  "hd44780", "GPIO 21" },
	{ "the board's filter", "[pi3]\n[pi4]\ndtparam=i2s=on\n",
	  "--board pi400 hd44780", "GPIO 21" },
};

static void check_clash(const struct clash *clash, enum trees trees)
{
	char *said;

	boot_partition(trees, clash->config);
	said = EXPECT(6, SETUP "%s", clash->arguments);
	CHECK_HAS(said, clash->message);
	CHECK_STR(read_file("config.txt"), clash->config);

	said = EXPECT(0, "%s", command_after(said, PASSES));
	CHECK_LACKS(said, "also used");
	if (strstr(clash->arguments, "banner"))
		CHECK_HAS(read_file("config.txt"), ",banner=it's $on,");
}

TEST_EACH(conflict_on_the_boards_trees, clashes, clash)
{
	check_clash(clash, BOTH);
}

TEST_EACH(conflict_without_a_tree, clashes, clash)
{
	check_clash(clash, NO_TREE);
}

static const struct verdict {
	const char *label;
	enum trees trees;
	const char *config, *arguments;
	int status;
	const char *message;	/* NULL for none at all */
} verdicts[] = {
	{ "nothing on", BOTH, "dtparam=audio=on\n[cm5]\ndtoverlay=amp\n[all]\n",
	  "cfah2004a", 0 },
	{ "one select", BOTH, "dtparam=spi=on\ndtoverlay=one-select\n",
	  "wg12864b", 0 },
	{ "one select, no tree", NO_TREE, "dtoverlay=one-select\n", "wg12864b", 0 },
	{ "only cs-gpios", PI4_TREE, "dtoverlay=bare-select\n", "wg12864b", 0 },
	{ "a shared bus", NO_TREE, "dtoverlay=one-select\n", "st7920-spi", 0 },
	{ "an unused group", BOTH, "dtoverlay=idle-group\n", "hd44780", 0 },
	{ "a disabled parent", BOTH, "dtoverlay=asleep\n", "hd44780", 0 },
	{ "another chip's pins", BOTH, "dtoverlay=other-chip\ndtoverlay=expander\n",
	  "hd44780", 0 },
	{ "another address", BOTH, "dtoverlay=expander\n",
	  "hd44780-i2c addr=0x3f", 0 },
	{ "parked", BOTH, "[none]\n[pi4]\ndtoverlay=amp\n", "hd44780", 0 },
	{ "another board's", BOTH, "[pi5]\ndtoverlay=amp\n",
	  "--board pi4 hd44780", 0 },
	{ "console off again", NO_TREE, "enable_uart=1\nenable_uart=0\n",
	  "hd44780 pin_bl=14", 0 },
	{ "mapped away", BOTH, "dtoverlay=port3\n", "--board pi5 lc7981", 0 },

	{ "mapped", PI5_TREE, "dtoverlay=port3\n", "lc7981 pin_cs=9", 6,
	  "GPIO 9 (CS1) is also used by line 1 of config.txt, for a UART" },
	{ "one board's hardware", BOTH, "dtoverlay=port3\n", "lc7981", 6,
	  "for a UART (on pi4)" },
	{ "a Pi 4's UART, no tree", NO_TREE, "dtoverlay=port3\n", "lc7981", 6,
	  "pin_d0: GPIO 4" },
	{ "the only board's filter", PI4_TREE, "[pi4]\ndtoverlay=amp\n",
	  "hd44780", 6, "GPIO 19" },
	{ "the board's own node", BOTH, "dtparam=led_gpio=6\n", "hd44780", 6,
	  "line 1 of config.txt, for led" },
	{ "the board's own group", BOTH, "dtoverlay=camera\n", "hd44780", 6,
	  "for cam" },
	{ "two lines to remove", BOTH, "dtparam=i2s\ndtoverlay=amp\n", "hd44780",
	  6, "and remove or change line 2 of config.txt, to turn I2S off" },
	{ "the bus's pin", BOTH, "dtoverlay=off-key\n", "hd44780-i2c", 6,
	  "GPIO 3 (I2C) is also used by line 1" },
	{ "the address", BOTH, "dtoverlay=expander\n", "hd44780-i2c", 6,
	  "address 0x27 (addr=) is also used by line 1" },
	{ "the select", BOTH, "dtoverlay=radio\n", "st7920-spi", 6,
	  "chip select 0 (cs=) is also used by line 1" },
	{ "the bus off", BOTH,
	  "dtoverlay=monolcd-hd44780-i2c\ndtoverlay=\ndtparam=i2c=off\n",
	  "hd44780-i2c", 6, "its bus is turned off by line 3" },
	{ "no such bus", BOTH, "", "hd44780-i2c i2c-path=/soc/none", 2,
	  "no node /soc/none" },
	{ "no such board", BOTH, "", "--board pi9 hd44780", 2, " pi4 " },
	{ "every pin off the header", BOTH, "", "hd44780 pin_rs=38 pin_en=40", 2,
	  "header pin 38 is GPIO 20" },

	{ "a bus by its path", BOTH, "dtoverlay=soft-bus\n",
	  "hd44780-i2c i2c-path=/i2c@0", 0 },
	{ "off for one board", NO_TREE, "dtparam=spi=on\n[pi5]\ndtparam=spi=off\n",
	  "wg12864b", 0, "for SPI (on all but pi5 pi500 cm5)" },
	{ "on for one board", BOTH, "[pi5]\ndtoverlay=amp\n", "hd44780", 0,
	  "on some boards, GPIO 19" },
	{ "on for one monitor", BOTH,
	  "[EDID=a]\ndtparam=i2s=on\n[EDID=b]\ndtparam=i2s=off\n",
	  "--board pi4 hd44780", 0, "it depends on a filter" },
	{ "off for one monitor", BOTH, "dtparam=i2s\n[EDID=a]\ndtparam=i2s=off\n",
	  "hd44780", 0, "it depends on a filter" },
	{ "gpio=", BOTH, "gpio=2,16-17=op,dh\n", "wg12864b", 0,
	  "warning: pin_d1: GPIO 17 (D1) is also used by line 1" },
	{ "MISO", BOTH, "", "st7920-spi pin_rst=9", 0, "warning: pin_rst: GPIO 9" },

	{ "no such overlay", BOTH, "a=1\ndtoverlay=absent\n", "hd44780", 0,
	  "line 2 of config.txt was not checked (absent: " },
	{ "deprecated", BOTH, "dtoverlay=dead\n", "hd44780", 0,
	  "does not load dead" },
	{ "unknown pins", NO_TREE, "dtoverlay=camera\n", "hd44780", 0,
	  "only the board's tree has the pins of cam" },
	{ "an unknown pin parameter", NO_TREE, "dtparam=led_gpio=6\n", "hd44780",
	  0, "line 1 of config.txt was not checked in full" },
	{ "a bad gpio=", BOTH, "gpio=six=op\n", "hd44780", 0, "not checked" },
	{ "no such file", BOTH, "include absent.txt\n", "hd44780", 0,
	  "line 1 of config.txt was not checked" },
	{ "a loop", BOTH, "include config.txt\n", "hd44780", 0, "includes itself" },
};

TEST_EACH(conflict_verdict, verdicts, verdict)
{
	struct result result;

	boot_partition(verdict->trees, verdict->config);
	result = shell(SETUP "%s", verdict->arguments);
	if (verdict->message)
		CHECK_HAS(result.err, verdict->message);
	else
		CHECK_STR(result.err, "");
	CHECK_EQ(result.status, verdict->status);
	if (result.status)
		CHECK_STR(read_file("config.txt"), verdict->config);
}

TEST(conflict_names_every_pin_and_keeps_e_pulled_down)
{
	char *said;

	boot_partition(PI4_TREE, "dtoverlay=amp\ngpio=12,13,16,17,22-25,27=ip\n");
	said = EXPECT(6, SETUP "hd44780 pin_d5=14");
	CHECK_EQ(occurrences(said, "for I2S"), 3);
	CHECK_HAS(said, "hd44780 pin_d5=14 pin_en=9 pin_d6=5 pin_rs=4\n");
}

TEST(conflict_is_found_past_a_damaged_tree)
{
	boot_partition(PI4_TREE, "dtoverlay=amp\n");
	EXPECT(0, "truncate -s 100 *.dtb");
	CHECK_HAS(EXPECT(6, SETUP "hd44780"), "only the usual buses are checked");
}

TEST(conflict_on_the_tree_that_config_chooses)
{
	boot_partition(PI4_TREE, "device_tree=own.dtb\ndtoverlay=camera\n");
	EXPECT(0, "mv *.dtb own.dtb");
	CHECK_HAS(EXPECT(6, SETUP "hd44780"), "for cam");
}

/* As "make install" calls it, before monolcd's overlays are in place. */
TEST(conflict_with_an_overlay_beside_config)
{
	boot_partition(PI4_TREE, "dtoverlay=amp\n");
	EXPECT(6, SETUP "--overlays %s/build/overlays hd44780", top());
}

TEST(includes_nest_and_carry_filters)
{
	boot_partition(BOTH, "include a.txt\n[all]\ninclude user.txt\n");
	write_file("a.txt", "include b.txt\ndtparam=spi=on\n");
	write_file("b.txt", "dtparam=i2s=on\n[pi5]\n");
	write_file("user.txt", "");

	CHECK_HAS(EXPECT(6, SETUP "hd44780"), "/b.txt, for I2S");
	CHECK_HAS(EXPECT(6, "monolcd setup -c user.txt hd44780"), "/b.txt");
	CHECK_HAS(EXPECT(0, SETUP "-n ks0108 pin_d2=26"), "on some boards, GPIO 7");

	write_file("alone.txt", "");
	EXPECT(0, "monolcd setup -c alone.txt hd44780");
}

TEST(an_included_panel_is_checked_and_removed)
{
	boot_partition(NO_TREE, "include user.txt\n");
	write_file("user.txt", "a=1\ndtoverlay=monolcd-hd44780-i2c\n");

	CHECK_HAS(EXPECT(1, DOCTOR), "/user.txt: monolcd-hd44780-i2c is not");
	EXPECT(0, SETUP "--remove");
	CHECK_STR(read_file("user.txt"), "a=1\n");
	CHECK_HAS(read_file("user.txt.monolcd-backup"), "monolcd-hd44780-i2c");
}

static const struct twin {
	const char *first, *second, *stays;
} twins[] = {
	{ "hd44780-i2c", "hd44780-i2c addr=0x3f", "hd44780-i2c,addr=0x3f" },
	{ "hd44780-i2c,addr=27", "hd44780-i2c", "hd44780-i2c" },
	{ "st7920-spi", "st7920-spi cs=1", "st7920-spi,cs=1" },
	{ "lc7981", "-f lc7981 node=b", "lc7981,node=b" },
};

TEST_EACH(a_second_panel_is_announced, twins, twin)
{
	write_file("config.txt", "dtoverlay=monolcd-%s\n", twin->first);
	EXPECT(0, "%s", command_after(EXPECT(0, SETUP "%s", twin->second),
				      "if you have only one"));
	CHECK_STR(read_file("config.txt"),
		  str("dtoverlay=monolcd-%s\n", twin->stays));
}

static const struct finding {
	const char *label, *config, *finding;
} findings[] = {
	{ "a later line", "dtoverlay=monolcd-hd44780\ndtoverlay=amp\n",
	  "FAULT  pin_en: GPIO 21 (E) is also used by line 2" },
	{ "a continued line",
	  "dtparam=spi=on\ndtoverlay=monolcd-hd44780\ndtparam=pin_bl=8\n",
	  ": sudo monolcd setup --config config.txt hd44780 pin_bl=12\n" },
	{ "one panel twice", "dtoverlay=monolcd-lc7981\ndtoverlay=monolcd-lc7981\n",
	  "FAULT  the node's name" },
	{ "off the header", "dtoverlay=monolcd-hd44780,pin_en=40\n",
	  "FAULT  line 1: E is on GPIO 40" },
	{ "a decimal address", "dtoverlay=monolcd-hd44780-i2c,addr=27\n",
	  "write addr=0x27" },
	{ "a word for a pin", "dtoverlay=monolcd-hd44780,pin_bl=off\n",
	  "FAULT  line 1 is refused" },
	{ "a parameter's case", "dtoverlay=monolcd-hd44780,PIN_BL=5\n",
	  "did you mean pin_bl?" },
	{ "no prefix", "dtoverlay=cfah2004a,pin_bl=5\n",
	  "next   write dtoverlay=monolcd-cfah2004a\n" },
	{ "the file's name", "dtoverlay=monolcd-ks0108.dtbo\n",
	  "next   write dtoverlay=monolcd-ks0108\n" },
	{ "a wrong keyword", "dtoverly=monolcd-ks0108\n",
	  "FAULT  line 1 loads no overlay" },
	{ "an unchecked line", "dtoverlay=absent\ndtoverlay=monolcd-ks0108\n",
	  "note   line 1 of config.txt was not checked" },
};

TEST_EACH(doctor_reads_config, findings, row)
{
	boot_partition(BOTH, row->config);
	CHECK_HAS(EXPECT(1, DOCTOR), row->finding);
}
