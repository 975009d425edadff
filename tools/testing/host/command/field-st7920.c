// SPDX-License-Identifier: GPL-2.0-only
/* Drivers in the field for the ST7920, on 128x64 glass. */
#include "field.h"

#define SERIAL		"st7920 serial"
#define QUICK		"osc=typical forgiving"
#define U8G2		"38 08 06 02 01 38 0c 3e 3e"
#define ST7920_SPI	"30 30 01 06 0c 34 36"

/* Puts a picture where the glass finds it with the scroll at @first. */
static void rows(struct field *f, int (*dot)(unsigned int x, unsigned int y),
		 unsigned int first)
{
	for (unsigned int y = 0; y < 32; y++) {
		field_send(f, "%x 80", 0x80 | (first + y) % 64);
		for (unsigned int x = 0; x < 256; x += 8) {
			u8 byte = 0;

			for (int bit = 0; bit < 8; bit++)
				byte = byte << 1 |
				       dot(x % 128 + bit, y + x / 128 * 32);
			field_write(f, true, byte);
		}
	}
}

static void picture(struct field *f)
{
	rows(f, field_pattern, 0);
	field_shows(f, field_pattern);
}

/* A glyph of stripes at the top left, and text in the left half. */
static int stripes_over_pattern(unsigned int x, unsigned int y)
{
	if (x < 16 && y < 16)
		return field_pattern(x, y) ^ x % 2;
	return x < 64 ? -1 : field_pattern(x, y);
}

static void klipper(struct field *f)
{
	const char *text = str("%-14s%-16s%-16s%-16s", "one", "three", "two",
			       "four");

	field_send(f, "80 =00 =00");
	while (*text)
		field_write(f, true, *text++);
	field_send(f, "40");
	for (int i = 0; i < 128; i++)
		field_write(f, true, 0x55);
	field_send(f, "26");
	rows(f, field_pattern, 0);
	field_shows_text(f, "??one|two|three|four|");
	field_shows(f, stripes_over_pattern);
}

static void marlin(struct field *f)
{
	rows(f, field_blank, 0);
	field_send(f, "0c");
	picture(f);
}

static void power_save_fails(struct field *f)
{
	picture(f);
	field_send(f, "38 08");
	field_shows(f, field_pattern);
}

static void power_save(struct field *f)
{
	picture(f);
	field_send(f, "38 08 34 01");
	field_shows(f, field_blank);
}

static int inverse(unsigned int x, unsigned int y)
{
	return !field_pattern(x, y);
}

static void page_flip(struct field *f)
{
	rows(f, field_pattern, 0);
	rows(f, inverse, 32);
	field_send(f, "03 60");
	field_shows(f, inverse);
	field_send(f, "03 40");
	field_shows(f, field_pattern);
}

static int only_the_word(unsigned int x, unsigned int y)
{
	return x >= 32 && x < 64 && y < 16 ? -1 : 0;
}

static void text_and_sleep(struct field *f)
{
	field_send(f, "34 34 30 82 'Font");
	field_shows(f, only_the_word);
	field_send(f, "34 01");
	field_shows(f, field_blank);
	field_send(f, "30");
	field_shows_text(f, "    Font||||");
}

static void scroll(struct field *f)
{
	for (int first = 0; first < 64; first += 8) {
		field_send(f, "%x", 0x40 | first);
		rows(f, field_pattern, first);
		field_shows(f, field_pattern);
	}
}

static int two_dots(unsigned int x, unsigned int y)
{
	return y == 5 && (x == 17 || x == 30);
}

static void read_modify_write(struct field *f)
{
	static const u16 dots[] = { 0x4000, 0x0002 };

	for (int i = 0; i < 2; i++) {
		u16 word;

		field_send(f, "34 85 81");
		field_read(f, true);
		word = field_read(f, true) << 8;
		word |= field_read(f, true) | dots[i];
		field_send(f, "85 81 =%x =%x 36 30", word >> 8, word & 0xff);
	}
	field_shows(f, two_dots);
}

static const struct field_driver drivers[] = {
	{ "Klipper", SERIAL, QUICK, { 4 }, "24 40 02 26 22 02 06 0c", klipper },
	{ "Marlin", SERIAL, QUICK, { 0, 15000 }, "20 08 01 24 26", marlin },
	{ "Marlin before 2017", SERIAL, QUICK, { 0, 15000 }, "08 01 3e", marlin },
	{ "Linux DRM st7920", SERIAL, QUICK, { 72 }, "30 0c 36 01", picture },
	{ "Linux DRM st7920, text blank beforehand", SERIAL, QUICK " junk-text",
	  { 72 }, "01 +10000 30 0c 36 01", picture },
	{ "u8g2 before October 2018", SERIAL, QUICK, { 72, 10000 }, U8G2,
	  power_save_fails },
	{ "u8g2", SERIAL, QUICK, { 72, 10000 }, U8G2, power_save },
	{ "ST7920_SPI, page flip", SERIAL, QUICK, { 0, 2000 }, ST7920_SPI,
	  page_flip },
	{ "ST7920_SPI, text and sleep", SERIAL, QUICK, { 0, 2000 }, ST7920_SPI,
	  text_and_sleep },
	{ "LibDriver's scroll test", SERIAL, QUICK, { 0, 2000 },
	  "30 30 0c 01 06 34 36 03", scroll },
	{ "a dot by read-modify-write, from EEWorld's forum", "st7920", "running",
	  { 90 }, "", read_modify_write },
};

TEST_EACH(field_st7920, drivers, driver)
{
	field_replay(driver);
}
