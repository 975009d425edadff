// SPDX-License-Identifier: GPL-2.0-only
/* Look-ups in the tables that tables.awk makes of the text files here. */

#ifdef __KERNEL__
#include <linux/bsearch.h>
#include <linux/kernel.h>
#else
#include <stdlib.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

#include "text/font/font.h"

#define ROMS		(MONOLCD_ROM_ST7920 + 1)
#define ROM_SIZE	256
#define NO_GLYPH	0xffff

/* Both tables are sorted by their first member. */
struct character {
	u32 codepoint;
	u32 fallback;
	u16 glyph;
	u8 rom_code[ROMS];	/* 0, which is no ROM's letter, for none */
};

struct composition {
	u32 letter_and_accent;	/* 16 bits each */
	u32 composed;
};

#include <font-tables.h>

static const struct monolcd_range combining[] = {
	{ 0x0300, 0x036f },	/* accents */
	{ 0x0483, 0x0489 },	/* Cyrillic */
	{ 0x0591, 0x05bd },	/* Hebrew */
	{ 0x064b, 0x065f },	/* Arabic */
	{ 0x1ab0, 0x1aff },	/* more accents */
	{ 0x1dc0, 0x1dff },
	{ 0x20d0, 0x20ff },	/* marks for symbols */
	{ 0x3099, 0x309a },	/* kana voicing */
	{ 0xfe20, 0xfe2f },	/* half marks */
};

static const struct monolcd_range invisible[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction overrides */
	{ 0x2060, 0x206f },	/* word joiner, isolates */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

static int compare_keys(const void *key, const void *entry)
{
	u32 wanted = *(const u32 *)key, found = *(const u32 *)entry;

	return (wanted > found) - (wanted < found);
}

static const struct character *find_character(u32 codepoint)
{
	static const struct character unknown = { .glyph = NO_GLYPH };
	u32 ascii_index = codepoint - ' ';

	/* Most text is ASCII, with which the table starts. */
	if (ascii_index < ARRAY_SIZE(characters) &&
	    characters[ascii_index].codepoint == codepoint)
		return &characters[ascii_index];

	return bsearch(&codepoint, characters, ARRAY_SIZE(characters),
		       sizeof(*characters), compare_keys) ?: &unknown;
}

static bool in_ranges(u32 codepoint, const struct monolcd_range *ranges,
		      size_t count)
{
	size_t i;

	for (i = 0; i < count && codepoint >= ranges[i].first; i++)
		if (codepoint <= ranges[i].last)
			return true;

	return false;
}

const u8 *monolcd_font_glyph(u32 codepoint)
{
	u16 glyph = find_character(codepoint)->glyph;

	return glyph == NO_GLYPH ? NULL : glyphs[glyph];
}

int monolcd_rom_code(enum monolcd_rom rom, u32 codepoint)
{
	if ((unsigned int)rom >= ROMS)
		return -1;

	return find_character(codepoint)->rom_code[rom] ?: -1;
}

u32 monolcd_rom_codepoint(enum monolcd_rom rom, u8 code)
{
	return (unsigned int)rom < ROMS ? charts[rom][code] : 0;
}

u32 monolcd_font_compose(u32 letter, u32 accent)
{
	const struct composition *found;
	u32 key = letter << 16 | accent;

	if ((letter | accent) >> 16)
		return 0;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions),
			sizeof(*compositions), compare_keys);

	return found ? found->composed : 0;
}

bool monolcd_font_is_combining(u32 codepoint)
{
	return in_ranges(codepoint, combining, ARRAY_SIZE(combining));
}

bool monolcd_font_is_zero_width(u32 codepoint)
{
	return monolcd_font_is_combining(codepoint) ||
	       in_ranges(codepoint, invisible, ARRAY_SIZE(invisible));
}

/* Narrows @gap to the one between @ranges that has @codepoint, if one has. */
static bool find_gap(u32 codepoint, const struct monolcd_range *ranges,
		     size_t count, struct monolcd_range *gap)
{
	size_t i = 0;

	while (i < count && ranges[i].last < codepoint)
		i++;
	if (i && ranges[i - 1].last >= gap->first)
		gap->first = ranges[i - 1].last + 1;
	if (i < count && ranges[i].first <= gap->last)
		gap->last = ranges[i].first - 1;

	return codepoint <= gap->last;
}

bool monolcd_font_spacing_range(u32 codepoint, struct monolcd_range *range)
{
	struct monolcd_range gap = { 0, ~0U };

	if (!find_gap(codepoint, combining, ARRAY_SIZE(combining), &gap) ||
	    !find_gap(codepoint, invisible, ARRAY_SIZE(invisible), &gap))
		return false;

	*range = gap;
	return true;
}

u32 monolcd_font_fallback(u32 codepoint)
{
	return find_character(codepoint)->fallback;
}
