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

/* Runs of Unicode that repeat another, letter for letter. */
#define FULL_WIDTH_FIRST	0xff01	/* from ! to ~ */
#define FULL_WIDTH_LAST		0xff5e
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x309e
#define KATAKANA_FIRST		0x30a1

/* The tables of both kinds are sorted by their first member. */
struct character {
	u32 codepoint;
	u16 fallback;
	u16 glyph;
};

/* What a character becomes with an accent, or with a likeness. */
struct change {
	u32 character_and_cause;	/* 16 bits each */
	u32 result;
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
	u16 glyph = find_character(codepoint)->glyph;

	if ((unsigned int)rom >= ROMS || glyph == NO_GLYPH)
		return -1;

	/* 0 is no ROM's letter. */
	return rom_codes[glyph][rom] ?: -1;
}

u32 monolcd_rom_codepoint(enum monolcd_rom rom, u8 code)
{
	return (unsigned int)rom < ROMS ? charts[rom][code] : 0;
}

static u32 find_change(const struct change *changes, size_t count,
		       u32 character, u32 cause)
{
	u32 key = character << 16 | cause;
	const struct change *found;

	if ((character | cause) >> 16)
		return 0;

	found = bsearch(&key, changes, count, sizeof(*changes), compare_keys);

	return found ? found->result : 0;
}

u32 monolcd_font_compose(u32 letter, u32 accent)
{
	return find_change(compositions, ARRAY_SIZE(compositions), letter,
			   accent);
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
	const struct character *character = find_character(codepoint);

	if (character->codepoint)
		return character->fallback;
	if (codepoint >= FULL_WIDTH_FIRST && codepoint <= FULL_WIDTH_LAST)
		return codepoint - FULL_WIDTH_FIRST + '!';
	if (codepoint >= HIRAGANA_FIRST && codepoint <= HIRAGANA_LAST &&
	    !monolcd_font_is_combining(codepoint))
		return codepoint - HIRAGANA_FIRST + KATAKANA_FIRST;

	return 0;
}

u32 monolcd_font_stand_in(u32 codepoint, enum monolcd_likeness likeness)
{
	return find_change(stand_ins, ARRAY_SIZE(stand_ins), codepoint,
			   likeness);
}

struct monolcd_form monolcd_form_first(u32 codepoint)
{
	return (struct monolcd_form) {
		.codepoint = codepoint,
		.likeness = MONOLCD_SAME,
		.wanted = codepoint,
		.plainer = codepoint,
	};
}

bool monolcd_form_next(struct monolcd_form *form)
{
	do {
		form->plainer = monolcd_font_fallback(form->plainer);
		if (!form->plainer) {
			form->plainer = form->wanted;
			form->likeness++;
		}
		form->codepoint = form->likeness == MONOLCD_SAME ?
			form->plainer :
			monolcd_font_stand_in(form->plainer, form->likeness);
	} while (!form->codepoint && form->likeness != MONOLCD_UNLIKE);

	return form->codepoint;
}
