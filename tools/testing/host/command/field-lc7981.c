// SPDX-License-Identifier: GPL-2.0-only
/* Drivers in the field for the LC7981 and the HD61830. */
#include "field.h"

#define AVR_GRAPHIC	"00:32 01:07 02:13 03:4f 08:00 09:00"

static void go_to(struct field *f, unsigned int address)
{
	field_send(f, "0a:%x 0b:%x", address & 0xff, address >> 8);
}

static u8 byte_at(unsigned int x, unsigned int y)
{
	u8 byte = 0;

	for (int bit = 0; bit < 8; bit++)
		byte |= field_pattern(x + bit, y) << bit;
	return byte;
}

static void draw(struct field *f, bool burst)
{
	for (unsigned int y = 0; y < f->config.height; y++) {
		go_to(f, y * f->config.width / 8);
		for (unsigned int x = 0; x < f->config.width; x += 8) {
			if (!x || !burst)
				field_write(f, false, 0x0c);
			field_write(f, true, byte_at(x, y));
		}
	}
	field_shows(f, field_pattern);
}

static void byte_by_byte(struct field *f)
{
	draw(f, false);
}

static void row_by_row(struct field *f)
{
	draw(f, true);
}

static void fill(struct field *f, unsigned int count, u8 byte)
{
	go_to(f, 0);
	while (count--)
		field_send(f, "0c:%x", byte);
}

static int slope(unsigned int x, unsigned int y)
{
	return x == y;
}

static void dots(struct field *f)
{
	fill(f, 1600, 0);
	for (int y = 0; y < 80; y++) {
		go_to(f, 20 * y + y / 8);
		field_send(f, "0f:%x", y % 8);
		go_to(f, 20 * y + 19);
		field_send(f, "0f:3");
		go_to(f, 20 * y + 19);
		field_send(f, "0e:3");
	}
	field_shows(f, slope);
}

static int cursor_after_hi(unsigned int x, unsigned int y)
{
	return y == 15 ? x >= 12 && x < 18 : x < 156 ? -1 : 0;
}

static void text(struct field *f)
{
	fill(f, 260, ' ');
	go_to(f, 26);
	field_send(f, "0c:48 0c:69");
	field_shows_text(f, "|Hi|||||||||");
	field_shows(f, cursor_after_hi);
}

/* One pulse of E both selects the register and reads it. */
static u8 read_within_the_pulse(struct field *f)
{
	u8 byte;

	f->driven = SIM_ALL;
	field_set(f, SIM_DATA | SIM_BIT(SIM_RS) | SIM_BIT(SIM_RW),
		  0x0d | SIM_BIT(SIM_RS));
	field_set(f, SIM_BIT(SIM_E), SIM_ALL);
	f->driven &= ~SIM_DATA;
	field_set(f, SIM_BIT(SIM_RS), 0);
	field_set(f, SIM_BIT(SIM_RW), SIM_ALL);
	byte = sim_panel_sense(f->panel, f->now, SIM_DATA);
	field_set(f, SIM_BIT(SIM_E), 0);
	f->now += 30000;
	return byte;
}

static int top_dots(unsigned int x, unsigned int y)
{
	return !y && (x == 3 || x == 6 || x == 7);
}

static void change_a_byte(struct field *f, u8 (*read)(struct field *f))
{
	u8 byte;

	fill(f, f->config.width / 8 * f->config.height, 0);
	fill(f, 1, 0x48);
	go_to(f, 0);
	read(f);
	byte = read(f);
	CHECK_EQ(byte, 0x48);
	fill(f, 1, byte | 0x80);
	field_shows(f, top_dots);
}

static void avr_read(struct field *f)
{
	change_a_byte(f, read_within_the_pulse);
}

static u8 select_and_read(struct field *f)
{
	field_write(f, false, 0x0d);
	return field_read(f, true);
}

static void read_modify_write(struct field *f)
{
	change_a_byte(f, select_and_read);
}

static const struct field_driver drivers[] = {
	{ "graphlcd-base hd61830", "lc7981 240x128", "osc=typical forgiving",
	  { 5 }, "00:32 01:07 02:1d 03:7f 04:00 08:00 09:00", byte_by_byte },
	{ "u8g2 160x80", "lc7981 160x80", "osc=typical forgiving",
	  { }, "00:32 01:07 02:13 03:50 08:00 09:00", row_by_row },
	{ "u8g2 240x64", "lc7981 240x64", "osc=typical forgiving",
	  { }, "00:32 01:07 02:1d 03:7f 08:00 09:00", row_by_row },
	{ "avr-lc7981, dots", "lc7981 160x80", "osc=typical forgiving",
	  { 30 }, AVR_GRAPHIC, dots },
	{ "avr-lc7981, text", "lc7981 160x80", "osc=typical",
	  { 30 }, "00:3c 01:75 02:19 03:4f 04:07 08:00 09:00", text },
	{ "avr-lc7981, read", "lc7981 160x80", "osc=typical",
	  { 30 }, AVR_GRAPHIC, avr_read },
	{ "lc7981_240x128", "lc7981 240x128", "osc=typical",
	  { 10 }, "00:32 01:07 02:1d 03:7f 08:00 09:00", read_modify_write },
};

TEST_EACH(field_lc7981, drivers, driver)
{
	field_replay(driver);
}
