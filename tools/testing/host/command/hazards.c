// SPDX-License-Identifier: GPL-2.0-only
/* The advice of "monolcd pins" and the wiring pages harms no module or Pi. */
#include "command.h"

static char *told(const char *line)
{
	return EXPECT(0, "monolcd pins --overlays overlays %s | tr -s ' '", line);
}

static char *page(const char *name)
{
	return read_file("%s/Documentation/wiring/%s.md", top(), name);
}

static char *text_after(const char *text, const char *part)
{
	CHECK_HAS(text, part);
	return strstr(text, part) + strlen(part);
}

/* From the modules' sheets. The last three are for the frailest usual LED. */
static const struct light {
	const char *panel, *page;
	double lowest_volts, most_ma;
	double volts, ma;
} lights[] = {
	{ "cfah2004a", "cfah2004a", 4.0, 420, 4.2, 280 },
	{ "agm12864a", "agm12864a", 3.4, 100, 3.5, 64 },
	{ "wg12864b", "wg12864b", 3.4, 90, 3.5, 60 },
	{ "cfag16080a", "cfag16080a", 3.4, 120, 3.5, 80 },
	{ "cfag14432c", "cfag14432c", 3.4, 60, 3.5, 40 },
	{ "hd44780", "hd44780", 1.8, 20 },
	{ "st7920", "st7920", 1.8, 20 },
	{ "st7920-spi", "spi", 1.8, 20 },
	{ "ks0108", NULL, 1.8, 20 },
	{ "lc7981", NULL, 1.8, 20 },
};

TEST_EACH(hazard_of_the_backlight, lights, light)
{
	double drop = 5.25 - light->lowest_volts, ohms, watts, part = 1, ideal;
	char *row = text_after(told(light->panel), " A 5 V through ");
	char rating[8], *resistor;

	if (sscanf(row, "%lf ohms, %7s W", &ohms, rating) != 2 ||
	    sscanf(rating, "%lf/%lf", &watts, &part) < 1)
		FAIL("no resistor in %s", row);
	CHECK(1000 * drop / ohms <= light->most_ma);
	CHECK(1.5 * drop * drop / ohms <= watts / part);

	resistor = str("%g Ω, %s W", ohms, rating);
	if (light->page)
		CHECK_HAS(page(light->page),
			  str("| A | | | 5 V through %s |", resistor));
	if (!light->ma)
		return;

	ideal = 1000 * (5 - light->volts) / light->ma;
	CHECK(ideal <= ohms && ohms <= 1.2 * ideal);
	CHECK_HAS(page("power"),
		  str("| %g mA at %g V | %.1f Ω | %s | %.0f mA, %.2f W | %g mA |",
		      light->ma, light->volts, ideal, resistor,
		      1000 * drop / ohms, drop * drop / ohms, light->most_ma));
}

/* What the command and the page must both say of a wiring. */
static const struct advice {
	const char *label, *line, *says, *page, *reads;
} advice[] = {
	{ "psb-high", "st7920", "\n15 PSB 5 V through 1 kilohm -",
	  "st7920", "| PSB | | | 5 V through 1 kΩ; **[measure it first]" },
	{ "psb-low", "st7920-spi", "\n15 PSB ground through 1 kilohm -",
	  "spi", "| PSB | | | ground through 1 kΩ; **[measure it first]" },
	{ "psb-strap", "st7920-spi", "Measure PSB first",
	  "spi", "shorts the supply" },
	{ "vo-strap", "st7920-spi", "\n3 VO not connected",
	  "spi", "| 3 | VO | | | open; see [contrast]" },
	{ "3.3-v-board", "st7920", "sold for 3.3 V must not get 5 V",
	  "st7920", "sold for 3.3 V must not get 5 V" },
	{ "12864b", "wg12864b", "\"12864B\" with a PSB pin is not this module",
	  "wg12864b", "\"12864B\" with a PSB pin is not this module" },
	{ "light-pads", "cfag14432c", "\n- K ground 6",
	  "cfag14432c", "| pad | K | | 6 (ground) |" },
	{ "highest-vo", "cfag14432c", "must not pass 7 V",
	  "cfag14432c", "must not pass 7 V" },
	{ "lowest-vo", "cfag16080a", "must not go below -10 V",
	  "cfag16080a", "must not go below -10 V" },
	{ "agm-reset", "agm12864a", "\n17 RESET a power-on reset",
	  "agm12864a", "| 17 | RES | | | a [power-on reset]" },
	{ "wg-reset", "wg12864b", "\n14 RESET a power-on reset",
	  "wg12864b", "| 14 | RST | | | a [power-on reset]" },
	{ "lc7981-reset", "cfag16080a", "a pull-up is not enough",
	  "cfag16080a", "| 17 | RESET | | | a [power-on reset]" },
	{ "reset-on-a-gpio", "st7920-spi pin_rst=25", "tied or pulled to 5 V",
	  "power", "Never join a GPIO to a pin that is tied or pulled to 5 V" },
	{ "disoff", "cfag16080a", "better on GPIO 9-27",
	  "cfag16080a", "take the wire to 5 V off first" },
	{ "floating-e", "hd44780", "10 kilohms from E to ground",
	  "hd44780", "| E | 21 | 40 | and 10 kΩ to ground |" },
	{ "floating-rw", "hd44780 pin_rw=12", "wire RW to ground alone",
	  "level-shifter", "So it needs the shifter too" },
	{ "light-switch", "hd44780 pin_bl=12", "The resistor stays",
	  "power", "The backlight's resistor stays" },
	{ "backpack-light", "hd44780-i2c", "in place of the backpack's jumper",
	  "i2c", "in the jumper's place" },
};

TEST_EACH(hazard_is_named, advice, row)
{
	CHECK_HAS(told(row->line), row->says);
	CHECK_HAS(page(row->page), row->reads);
}

TEST(hazard_of_a_pin_that_starts_high)
{
	CHECK_HAS(told("lc7981 pin_disoff=8"), "DISOFF is high");
	CHECK_LACKS(told("lc7981 pin_disoff=9"), "DISOFF is high");
	CHECK_HAS(told("hd44780 pin_en=8"), "pulls GPIO 0-8 up");
	CHECK_HAS(told("hd44780 pin_rw=4"), "pulls GPIO 0-8 up");
	CHECK_LACKS(told("hd44780 pin_en=9 pin_rw=12"), "pulls GPIO 0-8 up");
}

static const struct {
	const char *label, *pattern;
} banned[] = {
	{ "outside-supply", "-9 V" },
	{ "psb-on-a-rail", "[|] PSB [|] [|] [0-9]" },
	{ "pulled-up-pin", "^dt.*pin_(disoff|rst|en|rw)=[0-8](,|$)" },
};

TEST_EACH(hazard_is_on_no_page, banned, row)
{
	/* A backpack's pin_ parameters are bits of its port, and no GPIOs. */
	EXPECT(1, "grep -rE --exclude=i2c.md -e '%s' %s/Documentation/wiring",
	       row->pattern, top());
}

/* Each preset whose R/W column has a pin. */
TEST(hazard_of_an_idle_parallel_port)
{
	char *risk = text_after(page("parallel-port"), "An idle port"), *name;
	char *presets = EXPECT(0, "awk -F'|' '%s' %s/Documentation/wiring/%s",
			       "NF == 10 && $7 ~ /[0-9]/ { printf \"%s\", $2 }",
			       top(), "parallel-port.md");

	*text_after(risk, "at risk") = 0;
	CHECK_HAS(presets, "`winamp`");
	while ((name = strsep(&presets, " ")))
		CHECK_HAS(risk, name);
}

TEST(hazard_of_the_wrong_page)
{
	char *guide = page("which-module");

	for (size_t i = 0; i < ARRAY_SIZE(lights); i++)
		if (lights[i].page)
			CHECK_HAS(guide, str("](%s.md)", lights[i].page));
	CHECK_HAS(guide, "| ground | [an ST7920](st7920.md)");
	CHECK_HAS(told("st7920"), "\n1 VSS ground");
	CHECK_HAS(guide, "| **5 V** | [the WG12864B](wg12864b.md)");
	CHECK_HAS(told("wg12864b"), "\n1 VDD 5 V");
	CHECK_HAS(EXPECT(0, "head -n 20 %s/README.md", top()),
		  "(Documentation/wiring/which-module.md)");
}
