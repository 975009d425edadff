// SPDX-License-Identifier: GPL-2.0-only
/* The exact trees that the less plain parameters give. */
#include "host.h"

#define CHARACTER	" D4=6 D5=13 D6=19 D7=26 E=21 RS=20"
#define GRAPHIC_HIGH	" D4=22 D5=23 D6=24 D7=25 E=16 RS=5"
#define GRAPHIC		" D0=4 D1=17 D2=18 D3=27" GRAPHIC_HIGH

static const struct {
	const char *line, *pins;
} pin_cases[] = {
	{ "monolcd-hd44780", CHARACTER },
	{ "monolcd-cfah2004a", CHARACTER },
	{ "monolcd-agm12864a", GRAPHIC " CS1=12 CS2=7" },
	{ "monolcd-wg12864b", GRAPHIC " CS1=12! CS2=7!" },
	{ "monolcd-cfag16080a", GRAPHIC },
	{ "monolcd-cfag14432c", GRAPHIC },
	{ "monolcd-agm12864a-touch", GRAPHIC " CS1=12 CS2=13" },
	{ "monolcd-hd44780,8bit", " D0=10 D1=9 D2=11 D3=8" CHARACTER },
	{ "monolcd-hd44780,8bit,8bit=off", CHARACTER },
	{ "monolcd-hd44780,pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=4,pin_d0=0",
	  " D0=0 D1=9 D2=11 D3=8 D4=1 D5=2 D6=3 D7=4 E=21 RS=20" },
	{ "monolcd-hd44780,pin_en2=5,pin_en=4",
	  " D4=6 D5=13 D6=19 D7=26 E=4 E2=5 RS=20" },
	{ "monolcd-hd44780,bl_active_low,dir_active_low", CHARACTER },
	{ "monolcd-hd44780,bl_active_low,pin_bl=0,pin_dir=1,pin_rw=2",
	  CHARACTER " RW=2 DIR=1 BL=0!" },
	{ "monolcd-hd44780,pin_dir=1,dir_active_low,pin_bl=2",
	  CHARACTER " DIR=1! BL=2" },
	{ "monolcd-st7920,4bit,pin_rst=2", GRAPHIC_HIGH " RESET=2!" },
	{ "monolcd-st7920,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,4bit",
	  " D4=0 D5=1 D6=2 D7=3 E=16 RS=5" },
	{ "monolcd-lc7981,pin_cs=1,pin_rst=2,pin_disoff=3",
	  GRAPHIC " CS1=1! RESET=2! DISOFF=3!" },
	{ "monolcd-ks0108,no_cs", GRAPHIC },
	{ "monolcd-ks0108,cs_active_low,pin_cs1=1,one_cs", GRAPHIC " CS1=1!" },
	{ "monolcd-ks0108,cs_active_low,pin_cs1=1,pin_cs2=2,pin_cs3=3,pin_rst=0",
	  GRAPHIC " CS1=1! CS2=2! CS3=3! RESET=0!" },
	{ "monolcd-wg12864b,pin_cs3=3", GRAPHIC " CS1=12! CS2=7! CS3=3!" },
	{ "monolcd-wg12864b,cs_active_low=off", GRAPHIC " CS1=12 CS2=7" },
};

TEST_EACH(pins, pin_cases, row)
{
	CHECK_STR(pins_of(applied("%s", row->line)), row->pins);
}

/* @lines must be in the dump, or with a leading "-" must not. */
static const struct {
	const char *line, *lines[4];
} tree_cases[] = {
	{ "monolcd-hd44780",
	  { "/auxdisplay:display-width-chars=16\n",
	    "/auxdisplay:display-height-chars=2\n", "-backlight" } },
	{ "monolcd-cfah2004a",
	  { "/auxdisplay:display-width-chars=20\n",
	    "/auxdisplay:display-height-chars=4\n" } },
	{ "monolcd-hd44780,node=door",
	  { "/door:label=\"door\"\n", "-/auxdisplay" } },
	{ "monolcd-hd44780,node=door,label=front", { "/door:label=\"front\"" } },
	{ "monolcd-hd44780,terminal,terminal=no", { "-terminal" } },
	{ "monolcd-hd44780,banner=a\\nb\\x41\\054", { "banner=\"a\nbA,\"" } },
	{ "dtoverlay=monolcd-hd44780:exec_time_us=0x50,,cycle_ns=010",
	  { "exec-time-us=80\n", "cycle-ns=8\n" } },
	{ "monolcd-hd44780-i2c",
	  { "/i2c@2000:status=\"okay\"", "/i2c@2000/lcd@27:reg=39\n",
	    "lcd@27:display-width-chars=16\n",
	    "lcd@27:display-height-chars=2\n" } },
	{ "monolcd-hd44780-i2c,addr=0x3f,i2c-path=/i2c@3000",
	  { "/i2c@3000:status=\"okay\"", "/i2c@3000/lcd@3f:reg=63\n",
	    "/i2c@2000:status=\"disabled\"" } },
	{ "monolcd-pifacecad",
	  { "/spi@4000/lcd@1:reg=1\n", "spidev@1:status=\"disabled\"",
	    "-spidev@0:status" } },
	{ "monolcd-hd44780,pin_pwm=18,bl_active_low,brightness=9",
	  { "/lcd-pwm@12:gpios=", " 18 1\n", "/auxdisplay:backlight=",
	    "/lcd-backlight@12:default-brightness-level=9\n" } },
	{ "monolcd-ks0108,cs_coding=jhd19264a",
	  { "cs-codes=0 1 2\n", "monolcd,width=192\n" } },
	{ "monolcd-ks0108,cs_coding=hj19264a", { "cs-codes=0 2 1\n" } },
	{ "monolcd-ks0108,cs_code2=1,cs_code1=2", { "cs-codes=2 1\n" } },
	{ "monolcd-ks0108,cs_code1=6,cs_code2=5,cs_code3=3",
	  { "cs-codes=6 5 3\n" } },
	{ "monolcd-st7920-spi",
	  { "/spi@4000/lcd@0:spi-cs-high=\n", "/spi@4000:status=\"okay\"",
	    "spidev@0:status=\"disabled\"", "-spidev@1:status" } },
	{ "monolcd-st7920-spi,cs=1",
	  { "/spi@4000/lcd@1:reg=1\n", "spidev@1:status=\"disabled\"",
	    "-spidev@0:status" } },
	{ "monolcd-agm12864a-touch,penirq=26,cs=1",
	  { "touchscreen@1:interrupts=26 2\n", " 26 1\n",
	    "spidev@1:status=\"disabled\"" } },
	{ "monolcd-agm12864a-touch,rotation=90",
	  { "rotation=90\n", "swapped-x-y", "inverted-x", "-inverted-y" } },
	{ "monolcd-agm12864a-touch,rotation=180",
	  { "rotation=180\n", "-swapped-x-y", "inverted-x", "inverted-y" } },
	{ "monolcd-agm12864a-touch,rotation=270",
	  { "rotation=270\n", "swapped-x-y", "-inverted-x", "inverted-y" } },
};

TEST_EACH(tree, tree_cases, row)
{
	char *text = dump(applied("%s", row->line));

	for (size_t i = 0; i < ARRAY_SIZE(row->lines) && row->lines[i]; i++) {
		if (row->lines[i][0] != '-')
			CHECK_HAS(text, row->lines[i]);
		else if (strstr(text, row->lines[i] + 1))
			FAIL("the tree has %s", row->lines[i] + 1);
	}
}

/* The kernel takes a select's polarity from its first node, even if disabled. */
TEST(the_spi_panel_comes_before_spidev)
{
	char *text = dump(applied("monolcd-st7920-spi monolcd-st7920-spi,cs=1"));

	CHECK(strstr(text, "/lcd@0:") && strstr(text, "/lcd@1:"));
	CHECK(strstr(text, "/lcd@0:") < strstr(text, "/spidev@"));
	CHECK(strstr(text, "/lcd@1:") < strstr(text, "/spidev@"));
}

TEST_EACH(loads_twice, overlays, name)
{
	const char *own = strstr(*name, "aip") ? "addr=0x3c,rgb_addr=0x60" :
			  has_param(*name, "addr") ? "addr=0x26" :
			  strstr(*name, "piface") ? "cs=0" :
			  strstr(*name, "touch") ? "node=b,cs=1" :
			  has_param(*name, "cs") ? "cs=1" : "node=b";
	struct dt_tree *tree = applied("%s,text_number=1", *name);
	char *before = dump(tree), *after, *line;

	CHECK_HAS(refusal(tree, *name), "there is already a device");
	CHECK_STR(dump(tree), before);

	apply(tree, str("%s,%s,text_number=2", *name, own));
	after = dump(tree);
	CHECK_HAS(after, "text-number=2\n");
	while (*(line = next_line(&before)))
		CHECK_HAS(after, line);
}

TEST(a_character_and_a_graphic_panel_fit_together)
{
	static const char *const graphics[] = {
		"agm12864a", "wg12864b", "cfag16080a", "cfag14432c", "ks0108",
		"lc7981", "st7920",
	};
	static const char *const characters[] = {
		"cfah2004a", "hd44780", "hd44780,8bit",
	};
	/* The ID EEPROM, I2C1 and the UART */
	static const unsigned int taken[] = { 0, 1, 2, 3, 14, 15 };

	for (size_t i = 0; i < ARRAY_SIZE(graphics) * 3; i++) {
		struct dt_tree *tree = applied("monolcd-%s monolcd-%s",
					       characters[i % 3],
					       graphics[i / 3]);

		CHECK_STR(clash_in(tree), "");
		for (char *at = pins_of(tree); (at = strchr(at + 1, '='));) {
			CHECK_LE(atoi(at + 1), 27);
			for (size_t t = 0; t < ARRAY_SIZE(taken); t++)
				CHECK(atoi(at + 1) != taken[t]);
		}
	}
}

TEST(a_clash_names_both_signals)
{
	CHECK_STR(clash_in(applied("monolcd-hd44780 monolcd-ks0108,pin_cs2=21")),
		  "GPIO 21 is both CS2 of lcd-ks0108 and E of auxdisplay");
}
