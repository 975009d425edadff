// SPDX-License-Identifier: GPL-2.0-only
/*
 * Slots are shared out afresh for each picture, so one that comes free is put
 * to use at once, and no cell is left pointing at another letter's glyph.
 */
#include <linux/bitops.h>
#include <linux/string.h>

#include "text/font/font.h"
#include "text/render/slots.h"
#include "text/screen/visible.h"

/* The glyphs that deserve a slot, the most deserving first. */
struct wishes {
	const u8 *glyphs[MONOLCD_GLYPHS];
	unsigned int count;
	unsigned int room;
};

/* The slots that are not the user's, by definition or by use. */
static unsigned int spare_slots(const struct monolcd_screen *screen,
				unsigned int span)
{
	unsigned int i, spare = 0, taken = screen->defined_glyphs;
	enum monolcd_rom rom = screen->layout.rom;

	if (rom != MONOLCD_ROM_A00 && rom != MONOLCD_ROM_A02)
		return 0;

	for (i = 0; i < monolcd_screen_size(screen); i++) {
		unsigned int code = screen->cells[i] ^ MONOLCD_CELL_CODE;

		if (code < MONOLCD_GLYPH_CODES)
			taken |= BIT(code % MONOLCD_GLYPHS);
	}

	for (i = 0; i < MONOLCD_GLYPHS / span; i++)
		if (!(taken >> (i * span) & (BIT(span) - 1)))
			spare |= BIT(i);

	return spare;
}

/*
 * The glyph that would show a cell better than the ROM can, or NULL. It is
 * @vital if not even a plainer form is in the ROM.
 */
static const u8 *glyph_for(enum monolcd_rom rom, u32 codepoint, bool *vital)
{
	const u8 *glyph = NULL;

	for (; codepoint; codepoint = monolcd_font_fallback(codepoint)) {
		if (monolcd_rom_code(rom, codepoint) >= 0)
			break;
		if (!glyph)
			glyph = monolcd_font_glyph(codepoint);
	}
	*vital = !codepoint;

	return glyph;
}

static int find(const u8 *const *glyphs, unsigned int count, const u8 *glyph)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (glyphs[i] == glyph)
			return i;

	return -1;
}

static void wish(struct wishes *wishes, const struct monolcd_screen *screen,
		 bool only_vital)
{
	const struct monolcd_layout *layout = &screen->layout;
	unsigned int x, y;
	const u8 *glyph;
	bool vital;

	for (y = 0; y < layout->rows; y++) {
		for (x = 0; x < layout->columns; x++) {
			u16 cell = monolcd_visible_cell(screen, x, y);

			if (wishes->count == wishes->room)
				return;
			if (cell == MONOLCD_CELL_BLANK ||
			    cell == MONOLCD_CELL_UNKNOWN ||
			    (cell & MONOLCD_CELL_KIND) == MONOLCD_CELL_CODE)
				continue;

			glyph = glyph_for(layout->rom, cell, &vital);
			if (glyph && (vital || !only_vital) &&
			    find(wishes->glyphs, wishes->count, glyph) < 0)
				wishes->glyphs[wishes->count++] = glyph;
		}
	}
}

/*
 * A slot that is on the glass now comes last: its cells would show the new
 * glyph until they are rewritten. Users number theirs from 0, so go downwards.
 */
static unsigned int choose(const struct monolcd_slots *slots, unsigned int free,
			   unsigned int on_glass)
{
	unsigned int i, empty = 0;

	for (i = 0; i < MONOLCD_GLYPHS; i++)
		if (!slots->glyphs[i])
			empty |= BIT(i);

	return __fls((free & empty) ?: (free & ~on_glass) ?: free);
}

void monolcd_slots_assign(struct monolcd_slots *slots,
			  const struct monolcd_screen *screen)
{
	unsigned int span = screen->one_line && screen->large_font ? 2 : 1;
	unsigned int i, on_glass, spare = spare_slots(screen, span);
	struct wishes wishes = { .room = hweight32(spare) };
	int slot;

	if (span != slots->span)
		*slots = (struct monolcd_slots) { .span = span };
	for (i = 0; i < MONOLCD_GLYPHS; i++)
		if (!(spare & BIT(i)))
			slots->glyphs[i] = NULL;

	wish(&wishes, screen, true);
	wish(&wishes, screen, false);

	on_glass = slots->lent;
	slots->lent = 0;
	for (i = 0; i < wishes.count; i++) {
		slot = find(slots->glyphs, MONOLCD_GLYPHS, wishes.glyphs[i]);
		if (slot >= 0)
			slots->lent |= BIT(slot);
	}

	for (i = 0; i < wishes.count; i++) {
		if (find(slots->glyphs, MONOLCD_GLYPHS, wishes.glyphs[i]) >= 0)
			continue;
		slot = choose(slots, spare & ~slots->lent, on_glass);
		slots->glyphs[slot] = wishes.glyphs[i];
		slots->lent |= BIT(slot);
	}
}

/* The code of the slot that shows a character, or -1. */
int monolcd_slots_code(const struct monolcd_slots *slots, u32 codepoint)
{
	const u8 *glyph = monolcd_font_glyph(codepoint);
	int slot = glyph ? find(slots->glyphs, MONOLCD_GLYPHS, glyph) : -1;

	if (slot < 0 || !(slots->lent & BIT(slot)))
		return -1;

	return slot * slots->span;
}

/* Fills the controller's glyph memory: the user's glyphs and the font's. */
void monolcd_slots_draw(const struct monolcd_slots *slots,
			const struct monolcd_screen *screen, u8 *memory)
{
	unsigned int i;

	memcpy(memory, screen->glyphs, MONOLCD_GLYPH_BYTES);
	for (i = 0; i < MONOLCD_GLYPHS; i++)
		if (slots->glyphs[i])
			memcpy(&memory[i * slots->span * MONOLCD_GLYPH_ROWS],
			       slots->glyphs[i], MONOLCD_FONT_HEIGHT);
}
