// SPDX-License-Identifier: GPL-2.0-only
/* Panels and parameters, as people type them. */
#include "boot.h"

static const struct spelling {
	const char *typed, *written;
} spellings[] = {
	{ "AGM-12864A", "agm12864a" },
	{ "agm12864a_touch", "agm12864a-touch" },
	{ "CFAH2004A-TMI-JT", "cfah2004a" },
	{ "'WG12864B-TMI-V#N'", "wg12864b" },
	{ "AGM-12864A-801", "agm12864a" },
	{ "NT7108", "ks0108" },
	{ "PCF8574T", "hd44780-i2c" },
	{ "dtoverlay=monolcd-st7920,4bit", "st7920,4bit" },
	{ "hd44780 pin_rs = 7 8bit", "hd44780,pin_rs=7,8bit" },
	{ "hd44780 pin_rs= 7 pin_en =5 pin_bl 12",
	  "hd44780,pin_rs=7,pin_en=5,pin_bl=12" },
	{ "hd44780 'pin_rs = 7'", "hd44780,pin_rs=7" },
	{ "hd44780 RS=GPIO07 PIN-EN=bcm5 d4=08",
	  "hd44780,pin_rs=7,pin_en=5,pin_d4=8" },
	{ "hd44780 20X4", "hd44780,display_width=20,display_height=4" },
	{ "lc7981 size=240x64", "lc7981,width=240,height=64" },
	{ "hd44780 rom=A02 Terminal=ON exec_time_us=99us",
	  "hd44780,rom=a02,terminal=on,exec_time_us=99" },
	{ "hd44780-i2c addr=3F", "hd44780-i2c,addr=0x3f" },
	{ "hd44780-i2c 0x3F", "hd44780-i2c,addr=0x3F" },

	/* These mean what they say. */
	{ "hd44780 label=ON banner=010", "hd44780,label=ON,banner=010" },
	{ "hd44780 banner= 8bit pin_rs=07", "hd44780,banner=,8bit,pin_rs=07" },
	{ "ks0108 cs_active_low refresh_interval_ms=off",
	  "ks0108,cs_active_low,refresh_interval_ms=off" },
	{ "hd44780-i2c addr=63", "hd44780-i2c,addr=63" },
};

TEST_EACH(typed_is_taken, spellings, row)
{
	write_file("config.txt", "");
	CHECK_STR(shell(SETUP "%s", row->typed).err, "");
	CHECK_STR(read_file("config.txt"),
		  str("dtoverlay=monolcd-%s\n", row->written));
}

static const struct doubt {
	const char *typed;
	int status;
	const char *message;
} doubts[] = {
	{ "hd44780-i2c addr=27", 2, "write addr=0x27" },
	{ "hd44780-i2c addr=027", 2, "did you mean addr=0x27?" },
	{ "hd44780-i2c addr=38", 0, "warning: addr=38 is decimal, and so 0x26" },
	{ "hd44780-i2c addr=0x4e", 0, "did you mean addr=0x27?" },
	{ "hd44780-i2c addr=0x7e", 2, "did you mean addr=0x3f?" },
	{ "hd44780-i2c addr=0x1b", 0, "is unusual" },
	{ "hd44780 pin_bl=off", 2, "leave it out" },
	{ "hd44780 pin_bl=on", 2, "takes a pin's number" },
	{ "hd44780 pin_bl", 2, "takes a pin's number" },
	{ "agm12864a-touch penirq=no", 2, "takes a pin's number" },
	{ "hd44780 pin_rs=010", 2, "did you mean pin_rs=10?" },
	{ "hd44780 display_width=020", 2, "and so 16" },
	{ "hd44780 pin_en=pin40", 2, "header pin 40 is pin_en=21" },
	{ "hd44780 e=5", 2, "did you mean pin_en?" },
	{ "hd44780 DB4=5", 2, "did you mean pin_d4?" },
	{ "hd44780 width=20", 2, "did you mean display_width?" },
	{ "hd44780 termnial", 2, "did you mean terminal?" },
	{ "hd44780-i2c address=0x27", 2, "did you mean addr?" },
	{ "hd44780 zebra", 2, "choose from: " },
	{ "1602", 4, "GND, VCC, SDA and SCL?" },
	{ "LCD2004A", 4, " hd44780-i2c 20x4\n" },
	{ "12864B", 4, "PSB:" },
	{ "240x128", 4, "T6963C" },
	{ "cfah2004ac", 4, "did you mean cfah2004a?" },
	{ "hd44780-i2x", 4, "did you mean hd44780-i2c?" },
	{ "agm12864a-tuch", 4, "did you mean agm12864a-touch?" },
	{ "--remove st7290", 4, "did you mean st7920?" },
	{ "--remove st7920", 0, "needs no change" },
};

TEST_EACH(typed_is_doubted, doubts, row)
{
	write_file("config.txt", "");
	CHECK_HAS(EXPECT(row->status, SETUP "%s", row->typed), row->message);
	if (row->status)
		CHECK_STR(read_file("config.txt"), "");
}

TEST(a_misspelt_line_can_be_removed)
{
	write_file("config.txt", "dtoverlay=monolcd-st7290\n");
	EXPECT(0, SETUP "--remove st7290");
	CHECK_STR(read_file("config.txt"), "");
}

TEST(pins_describes_each_panel)
{
	struct result result = shell("monolcd pins --overlays overlays --list");

	CHECK_HAS(result.out, "\ncfah2004a\n");
	CHECK_HAS(result.err, "CFAH2004A: HD44780, 20x4");
	CHECK_EQ(occurrences(result.err, ": "), occurrences(result.out, "\n"));
}
