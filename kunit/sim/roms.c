// SPDX-License-Identifier: GPL-2.0-only
/* Which ROM a panel has, and what its codes show. */
#include <linux/nls.h>

#include "host.h"

/* Code 0xe4 tells the ROMs apart. */
static void each_word_chooses_its_rom(struct kunit *test)
{
	static const struct {
		const char *words;
		u8 function_set;
		u16 e4, backslash, ff;
	} roms[] = {
		{ "hd44780 running", 0x38, 0x3bc, 0xa5, 0x2588 },
		{ "hd44780 running rom=a02", 0x38, 0xe4, '\\', 0xff },
		{ "hd44780 running rom=western", 0x38, 0x3b6, '\\', SIM_NAMELESS },
		{ "hd44780 running rom=cyrillic", 0x3b, 0x444, 0xa2, 0x2588 },
		{ "hd44780 running rom=st7032", 0x38, 0xa2, 0xa5, 0x203e },
		{ "hd44780 running ws0010", 0x38, 0x3bc, 0xa5, 0x2588 },
		{ "hd44780 running ws0010", 0x39, 0x2154, 0xa5, 0x2588 },
		{ "hd44780 running ws0010", 0x3a, 0x444, 0xa2, 0x2588 },
		{ "hd44780 running ws0010", 0x3b, 0x3b6, '\\', SIM_NAMELESS },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(roms); i++) {
		struct host *host = host_new(test, roms[i].words);
		const u16 shown[] = { roms[i].e4, roms[i].backslash, roms[i].ff,
				      SIM_GLYPH + 2, ' ' };
		unsigned int col;

		host_command(host, roms[i].function_set);
		host_data(host, 0xe4, '\\', 0xff, 10);
		for (col = 0; col < ARRAY_SIZE(shown); col++)
			KUNIT_EXPECT_EQ_MSG(test,
					    sim_panel_character(host->panel, col, 0),
					    shown[col], "row %u", i);
	}
}

static bool has(enum sim_rom rom, u16 character)
{
	unsigned int code;

	for (code = 0; code < 256; code++)
		if (sim_rom_character(rom, code) == character)
			return true;
	return false;
}

static void every_row_is_whole_and_letters_are_ascii(struct kunit *test)
{
	unsigned int code;
	enum sim_rom rom;

	for (rom = 0; rom <= SIM_ROM_WS3; rom++) {
		for (code = 0; code < 256; code++) {
			u16 character = sim_rom_character(rom, code);

			KUNIT_ASSERT_GE(test, character, ' ');
			if (code >= ' ' && code <= 'z' && code != '\\')
				KUNIT_ASSERT_EQ(test, character, code);
		}
	}
}

/* The ROM leaves out just those letters that look like Latin ones. */
static void cyrillic_rom_completes_the_alphabet(struct kunit *test)
{
	unsigned int missing = 0;
	const wchar_t *latin;
	u16 letter;

	for (letter = 0x410; letter <= 0x44f; letter++)
		missing += !has(SIM_ROM_CYRILLIC, letter);
	for (latin = L"АВЕКМНОРСТХЬаеорсух"; *latin; latin++, missing--)
		KUNIT_EXPECT_FALSE(test, has(SIM_ROM_CYRILLIC, *latin));
	KUNIT_EXPECT_EQ(test, missing, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(each_word_chooses_its_rom),
	KUNIT_CASE(every_row_is_whole_and_letters_are_ascii),
	KUNIT_CASE(cyrillic_rom_completes_the_alphabet),
	{}
};

static struct kunit_suite suite = {
	.name = "sim-roms",
	.test_cases = cases,
};

kunit_test_suite(suite);
