// SPDX-License-Identifier: GPL-2.0-only
/* Drivers in the field for the KS0108. */
#include "field.h"

#define SELECTS	(SIM_BIT(SIM_CS1) | SIM_BIT(SIM_CS2))

static u32 selects(const struct field *f, unsigned int chips)
{
	return (f->config.cs_low ? ~chips : chips) << SIM_CS1 & SELECTS;
}

static void choose(struct field *f, unsigned int chips)
{
	field_set(f, SELECTS, selects(f, chips));
}

static u8 column_of(unsigned int x, unsigned int page)
{
	u8 byte = 0;

	for (int bit = 0; bit < 8; bit++)
		byte |= field_pattern(x, page * 8 + bit) << bit;
	return byte;
}

/* The selects and D/I change as E rises, and the data while it is high. */
static void parport_write(struct field *f, unsigned int chips, bool data,
			  u8 byte)
{
	field_set(f, SELECTS | SIM_BIT(SIM_RS) | SIM_BIT(SIM_E),
		  selects(f, chips) | data << SIM_RS | SIM_BIT(SIM_E));
	field_set(f, SIM_DATA, byte);
	f->now += 2000;
	field_set(f, SIM_BIT(SIM_E), 0);
	f->now += 2000;
}

static void cfag12864b(struct field *f)
{
	for (int page = 0; page < 8; page++) {
		parport_write(f, 3, false, 0xb8 | page);
		parport_write(f, 3, false, 0x40);
		for (int x = 0; x < 64; x++)
			parport_write(f, 3, true, 0);
	}
	parport_write(f, 3, false, 0x3f);
	for (int chip = 0; chip < 2; chip++) {
		parport_write(f, 1 << chip, false, 0xc0);
		for (int page = 0; page < 8; page++) {
			const u8 address[] = { 0xb8 | page, 0xc0, 0x40, 0xc0 };

			for (int i = 0; i < 4; i++)
				parport_write(f, 1 << chip, false, address[i]);
			for (int x = 0; x < 64; x++)
				parport_write(f, 1 << chip, true,
					      column_of(chip * 64 + x, page));
		}
	}
	field_shows(f, field_pattern);
}

static void to_each(struct field *f, const char *words)
{
	for (int chip = 0; chip < 2; chip++) {
		choose(f, 1 << chip);
		field_send(f, "%s", words);
	}
}

static void draw(struct field *f, bool page_first, bool blank)
{
	for (int i = 0; i < 16; i++) {
		choose(f, 1 << i % 2);
		field_send(f, page_first ? "%x 40" : "40 %x", 0xb8 | i / 2);
		for (int x = i % 2 * 64; x < i % 2 * 64 + 64; x++)
			field_write(f, true, blank ? 0 : column_of(x, i / 2));
	}
}

static void graphlcd(struct field *f)
{
	to_each(f, "c0 b8 40 3f");
	draw(f, true, false);
	field_shows(f, field_pattern);
}

static void u8g2(struct field *f)
{
	to_each(f, "c0");
	to_each(f, "3f");
	draw(f, false, false);
	field_shows(f, field_pattern);
	to_each(f, "3e");
	field_shows(f, field_blank);
}

static int slope(unsigned int x, unsigned int y)
{
	return x == 2 * y || x == 5;
}

static void set_dots(struct field *f)
{
	to_each(f, "3f c0");
	draw(f, true, true);
	for (int y = 0; y < 64; y++) {
		for (int x = 0; x < 128; x++) {
			u8 byte;

			if (!slope(x, y))
				continue;
			choose(f, 1 << x / 64);
			field_send(f, "%x %x", 0xb8 | y / 8, 0x40 | x % 64);
			field_read(f, true);
			byte = field_read(f, true);
			field_send(f, "%x =%x", 0x40 | x % 64, byte | 1 << y % 8);
		}
	}
	field_shows(f, slope);
}

static const struct field_driver drivers[] = {
	{ "Linux cfag12864b", "ks0108 cs=low", "osc=typical forgiving",
	  { }, "", cfag12864b },
	{ "graphlcd-base", "ks0108", "osc=typical forgiving",
	  { 4 }, "", graphlcd },
	{ "u8g2", "ks0108", "osc=typical", { 12 }, "", u8g2 },
	{ "openGLCD", "ks0108", "osc=typical",
	  { .waits = HOLDS_E }, "", set_dots },
	{ "openGLCD, with a pulse for each poll", "ks0108", "osc=typical",
	  { .waits = POLLS }, "", set_dots },
};

TEST_EACH(field_ks0108, drivers, driver)
{
	field_replay(driver);
}
