/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is known about a Unicode character: its dots, its place in a
 * controller's ROM, and what may stand in for it. Every function is a pure
 * look-up that takes any value, and builds in user space too.
 */
#ifndef MONOLCD_TEXT_FONT_H
#define MONOLCD_TEXT_FONT_H

#include <linux/types.h>

#ifndef __KERNEL__
#include <stdbool.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
#endif

#include "settings/choices.h"

#define MONOLCD_FONT_WIDTH	5
#define MONOLCD_FONT_HEIGHT	8

struct monolcd_range {
	u32 first;
	u32 last;
};

/* The ways to show a character, from the best to the worst. */
enum monolcd_likeness {
	MONOLCD_SAME,		/* itself, or a fall-back */
	MONOLCD_OTHER_CASE,
	MONOLCD_LOOK_ALIKE,
	MONOLCD_LATIN,
	MONOLCD_UNLIKE,		/* none is left */
};

/**
 * struct monolcd_form - one of the ways to show a character
 * @codepoint: what to show, or 0 after the last
 * @likeness: how good that is
 * @wanted: the character
 * @plainer: the fall-back of @wanted that @codepoint stands in for
 */
struct monolcd_form {
	u32 codepoint;
	enum monolcd_likeness likeness;
	u32 wanted;
	u32 plainer;
};

/*
 * The forms are the character, its fall-backs, and then the stand-ins of those.
 * monolcd_form_next() returns false after the last.
 */
struct monolcd_form monolcd_form_first(u32 codepoint);
bool monolcd_form_next(struct monolcd_form *form);

/*
 * The rows of a character's glyph, top first and bit 4 leftmost as in CGRAM,
 * or NULL. Characters that share a glyph get the same pointer.
 */
const u8 *monolcd_font_glyph(u32 codepoint);

/* The ROM code that shows a character, or one of its very shape; or -1. */
int monolcd_rom_code(enum monolcd_rom rom, u32 codepoint);

/* The character that a ROM code shows; 0 if it is CGRAM, blank or unknown. */
u32 monolcd_rom_codepoint(enum monolcd_rom rom, u8 code);

/* @letter with @accent on it, or 0. If it has no glyph, it has a fall-back. */
u32 monolcd_font_compose(u32 letter, u32 accent);

/* An accent or other mark that belongs to the character before it. */
bool monolcd_font_is_combining(u32 codepoint);

/* Takes no cell: a combining mark, byte-order mark, joiner, soft hyphen... */
bool monolcd_font_is_zero_width(u32 codepoint);

/* Finds the neighbours that take a cell too; false if this one takes none. */
bool monolcd_font_spacing_range(u32 codepoint, struct monolcd_range *range);

/*
 * The next plainer form of a character, such as its letter without the accent,
 * or 0. That form may have a plainer one in turn; every chain ends.
 */
u32 monolcd_font_fallback(u32 codepoint);

/* Another letter that a reader could make do with, or 0. */
u32 monolcd_font_stand_in(u32 codepoint, enum monolcd_likeness likeness);

#endif
