// SPDX-License-Identifier: GPL-2.0-only
/* Drivers in the field for the HD44780 and the WS0010. */
#include "field.h"

#define LIQUID_CRYSTAL	"n3 +4500 n3 +4500 n3 +150 n2 28 0c 01 06"
#define KLIPPER		"33 +100000 33 +100000 32 +100000 28 28 02 +100000 06 0c"
#define LCDPROC		"n3 +15000 n3 +5000 n3 +100 n3 +100 n2 28 28 08 01"

/* Glyph 0 is a slope, in the first cell. */
static int slope(unsigned int x, unsigned int y)
{
	return x < 5 && y < 8 ? x == y : -1;
}

static void four_rows(struct field *f)
{
	field_send(f, "40 =10 =08 =04 =02 =01 =00 =00 =00");
	field_send(f, "80 =00 'Hi c0 'two 94 'three d4 'four");
	field_shows_text(f, "?Hi|two|three|four|");
	field_shows(f, slope);
}

/* For a driver that sends no Clear */
static void fill_then_rows(struct field *f)
{
	for (int i = 0; i < 80; i++)
		field_write(f, true, ' ');
	four_rows(f);
}

static int cursor_after_four(unsigned int x, unsigned int y)
{
	return y == 3 * 9 + 7 ? x >= 24 && x < 29 : -1;
}

static void cursor_shift_and_blanking(struct field *f)
{
	four_rows(f);
	field_send(f, "0f");
	field_shows(f, cursor_after_four);
	field_send(f, "18");
	field_shows_text(f, str("%-19st|%-19sf|%-19s?|%-19st|", "Hi", "wo",
				"hree", "our"));
	field_send(f, "1c");
	field_shows_text(f, "?Hi|two|three|four|");
	field_send(f, "08");
	field_shows(f, field_blank);
}

static void autoscroll(struct field *f)
{
	field_send(f, "d0 07 '0123456789");
	field_shows_text(f, "|      0123456789|");
}

static void eighty_characters(struct field *f)
{
	for (int i = 0; i < 80; i++)
		field_write(f, true, '1' + i / 20);
	field_shows_text(f,
			 "11111111111111111111|33333333333333333333|22222222222222222222|44444444444444444444|");
}

static void twice(struct field *f)
{
	four_rows(f);
	field_send(f, "'old " LIQUID_CRYSTAL);
	four_rows(f);
}

static void ddram_test(struct field *f)
{
	for (int address = 0x40; address <= 0x67; address++)
		field_send(f, "%x =%x", 0x80 | address, address);
	for (int address = 0x40; address <= 0x67; address++) {
		field_write(f, false, 0x80 | address);
		CHECK_EQ(field_read(f, true), address);
	}
	field_shows_text(f, "|@ABCDEFGHIJKLMNOPQRS||TUVWXYZ[?]^_`abcdefg|");
}

static void two_rows(struct field *f)
{
	field_send(f, "'Hi c0 'two");
	field_shows_text(f, "Hi|two|");
}

/* The glass has a gap after every five columns and eight rows. */
static int pattern_in_cells(unsigned int x, unsigned int y)
{
	return x % 6 < 5 && y != 8 && field_pattern(x - x / 6, y - y / 9);
}

static void bitmap(struct field *f)
{
	for (int page = 0; page < 2; page++) {
		field_send(f, "80 %x", 0x40 | page);
		for (int x = 0; x < 100; x++) {
			u8 byte = 0;

			for (int bit = 0; bit < 8; bit++)
				byte |= field_pattern(x, page * 8 + bit) << bit;
			field_write(f, true, byte);
		}
	}
	field_shows(f, pattern_in_cells);
}

static const struct field_driver drivers[] = {
	{ "Arduino LiquidCrystal", "hd44780 20x4", "4bit osc=typical",
	  { 100, 2000, 100 }, LIQUID_CRYSTAL, cursor_shift_and_blanking },
	{ "Arduino LiquidCrystal, autoscroll", "hd44780 16x2", "osc=typical",
	  { 100, 2000 }, "38 +4500 38 +150 38 38 0c 01 06", autoscroll },
	{ "LiquidCrystal_I2C", "hd44780 20x4", "4bit",
	  { 600, 2600, 600 }, LIQUID_CRYSTAL " 02", four_rows },
	{ "LiquidCrystal_PCF8574", "hd44780 20x4", "4bit osc=typical",
	  { 200, 2000, 200 }, LIQUID_CRYSTAL, eighty_characters },
	{ "RPLCD", "hd44780 20x4", "4bit osc=typical forgiving",
	  { 150, 2000, 100 }, "03 +4500 03 +4500 03 +100 02 28 0c 01 06",
	  four_rows },
	{ "Adafruit CircuitPython CharLCD", "hd44780 20x4",
	  "4bit osc=typical forgiving",
	  { 1000, 4000, 200 }, "33 32 0c 28 06 01", four_rows },
	{ "LCDproc", "hd44780 20x4", "4bit osc=typical",
	  { 45, 1600 }, LCDPROC " 06 02 0c", four_rows },
	{ "lcd4linux, timed", "hd44780 20x4", "osc=typical",
	  { 80, 2250 }, "30 +4100 30 +100 38 08 0c 06 01 03", four_rows },
	{ "lcd4linux, busy flag", "hd44780 20x4", "running osc=typical",
	  { .waits = HOLDS_E }, "01", four_rows },
	{ "Linux auxdisplay", "hd44780 20x4", "4bit", { 120, 15000 },
	  "n3 +10000 n3 +10000 n3 +10000 n2 28 08 0f 06 01", four_rows },
	{ "Klipper, cold", "hd44780 20x4", "4bit osc=typical forgiving",
	  { 38 }, KLIPPER, fill_then_rows },
	{ "Klipper, warm", "hd44780 20x4", "4bit osc=typical forgiving running",
	  { 38 }, KLIPPER, fill_then_rows },
	{ "Klipper until October 2020", "hd44780 20x4",
	  "4bit osc=typical forgiving", { 38 },
	  "33 +100000 33 +100000 33 22 28 02 +100000 06 0c", fill_then_rows },
	{ "Klipper until October 2020, on a quick chip", "hd44780 20x4",
	  "4bit osc=fastest", { 38 },
	  "33 +100000 33 +100000 33 22 28 02 +100000 06 0c", fill_then_rows },
	{ "Prusa's firmware", "hd44780 20x4", "4bit osc=typical",
	  { 100, 1600 }, LIQUID_CRYSTAL, twice },
	{ "the hd44780 library's I2CexpDiag", "hd44780 20x4", "4bit running",
	  { 200, 0, 200 }, "", ddram_test },
	{ "Adafruit_CharacterOLED", "hd44780 16x2 ws0010", "4bit",
	  { 50, .waits = POLLS },
	  "n3 +5000 n8 +5000 n2 +5000 n2 +5000 n8 +5000 08 01 06 02 0c",
	  two_rows },
	{ "LCDproc winstar_oled, bright", "hd44780 16x2 ws0010", "4bit",
	  { 45, 6200 }, LCDPROC " 17 06 02 0c", two_rows },
	{ "LCDproc winstar_oled, dim", "hd44780 16x2 ws0010", "4bit",
	  { 45, 6200 }, LCDPROC " 13 06 02 0c", two_rows },
	{ "luma.oled ws0010", "hd44780 16x2 ws0010", "4bit", { 50 },
	  "n0 n0 n0 n0 n0 n2 n2 n9 08 13 06 1f 0c", bitmap },
};

TEST_EACH(field_hd44780, drivers, driver)
{
	field_replay(driver);
}
