// SPDX-License-Identifier: GPL-2.0-only
/* How the lines of one or two HD44780s are laid out on the glass. */
#include "hd44780.h"

#define GLYPH_WIDTH	5
#define FAINTEST_MV	3500	/* an estimate; the glass is made for 4.5 V */

bool sim_hd44780_lit(const struct sim_panel *panel,
		     const struct sim_chip *chip)
{
	if (is_st7032(panel) && sim_st7032_v0(panel) < FAINTEST_MV)
		return false;
	return chip->reg[DISPLAY] &&
	       (!panel->config.needs_power || chip->reg[WS_POWER]);
}

u32 sim_hd44780_unseen(const struct sim_chip *chip)
{
	bool cursor = chip->reg[CURSOR] || chip->reg[BLINK];

	return SIM_BIT(IN_CGRAM) | (cursor ? 0 : SIM_BIT(AC));
}

static const struct sim_chip *chip_of_row(const struct sim_panel *panel,
					  unsigned int row)
{
	return &panel->chip[panel->chips == 2 ? row / 2 : 0];
}

/* The DDRAM index behind a cell of the glass, or -1 if it is not scanned. */
static int locate(const struct sim_panel *panel, unsigned int col,
		  unsigned int row)
{
	const struct sim_config *config = &panel->config;
	const struct sim_chip *chip = chip_of_row(panel, row);
	unsigned int line = row % 2;
	const u16 *reg = chip->reg;

	if (config->split) {
		line = col / (config->width / 2);
		col %= config->width / 2;
	} else if (panel->chips == 1) {
		col += row / 2 * config->width;
	}

	if (ws_graphic(panel, chip))
		return -1;
	if (!reg[TWO_LINES])
		return line ? -1 : (int)((col + reg[SHIFT]) % DDRAM_SIZE);
	if (col >= LINE_SIZE)
		return -1;
	line ^= chip->rows_swapped;
	return line * LINE_SIZE + (col + reg[SHIFT]) % LINE_SIZE;
}

int sim_hd44780_cell(const struct sim_panel *panel, unsigned int col,
		     unsigned int row)
{
	int index;

	if (col >= panel->config.width || row >= panel->config.height)
		return -1;
	index = locate(panel, col, row);
	return index < 0 ? -1 : chip_of_row(panel, row)->ram[index];
}

static enum sim_rom rom_of(const struct sim_panel *panel,
			   const struct sim_chip *chip)
{
	if (panel->config.ws0010)
		return SIM_ROM_WS0 + chip->reg[WS_TABLE];
	return panel->config.rom;
}

u16 sim_hd44780_character(const struct sim_panel *panel, unsigned int col,
			  unsigned int row, u8 code)
{
	if (code < panel->config.glyphs)
		return SIM_GLYPH + code % 8;
	return sim_rom_character(rom_of(panel, chip_of_row(panel, row)), code);
}

static unsigned int cell_pitch(const struct sim_panel *panel)
{
	return panel->config.font_5x10 ? 12 : 9;
}

/* The WS0010's graphic RAM fills the first two rows of cells. */
static bool graphic_dot(const struct sim_chip *chip, unsigned int x,
			unsigned int row, unsigned int y)
{
	if (x >= WS_COLUMNS || row > 1)
		return false;
	row ^= chip->rows_swapped;
	return chip->ram[WS_GDRAM + row * WS_COLUMNS + x] >> y & 1;
}

bool sim_hd44780_dot(const struct sim_panel *panel, unsigned int x,
		     unsigned int y)
{
	unsigned int col = x / (GLYPH_WIDTH + 1), row = y / cell_pitch(panel);
	const struct sim_chip *chip = chip_of_row(panel, row);
	bool tall = chip->reg[TALL_FONT] && !chip->reg[TWO_LINES];
	unsigned int cursor_line;
	u8 code, bits;
	int index;

	x %= GLYPH_WIDTH + 1;
	y %= cell_pitch(panel);
	/* On an ST7032 the same bit stretches one line over two rows. */
	if (tall && is_st7032(panel) && y < 8) {
		y = (row * 8 + y) / 2;
		row = 0;
	}
	tall &= !is_st7032(panel);
	cursor_line = tall ? 10 : 7;
	index = locate(panel, col, row);
	if (!sim_hd44780_lit(panel, chip) || x == GLYPH_WIDTH ||
	    y > cursor_line || y == cell_pitch(panel) - 1)
		return false;
	if (ws_graphic(panel, chip))
		return graphic_dot(chip, col * GLYPH_WIDTH + x, row, y);
	if (index < 0)
		return false;

	/* The cursor follows the address counter even while that is in CGRAM. */
	if (index == ddram_index(chip) &&
	    ((chip->reg[CURSOR] && y == cursor_line) ||
	     (chip->reg[BLINK] && panel->config.blinked)))
		return true;

	code = chip->ram[index];
	if (code < panel->config.glyphs)
		bits = chip->ram[DDRAM_SIZE + (code & (tall ? 6 : 7)) * 8 + y];
	else
		bits = sim_rom_row(rom_of(panel, chip), code, y);
	return bits & 0x10 >> x;
}

void sim_hd44780_state(const struct sim_panel *panel, struct sim_state *state)
{
	const struct sim_chip *owner = panel->chip;
	unsigned int col, row;

	state->graphic = ws_graphic(panel, owner);
	if (is_st7032(panel)) {
		state->contrast = owner->reg[ST_CONTRAST];
		state->booster = owner->reg[ST_BOOSTER];
		state->v0_mv = sim_st7032_v0(panel);
	}
	state->cols = panel->config.width;
	state->rows = panel->config.height;
	state->cell_width = GLYPH_WIDTH + 1;
	state->cell_height = cell_pitch(panel);
	state->width = state->cols * state->cell_width - 1;
	state->height = state->rows * state->cell_height - 1;
	state->shift = owner->reg[SHIFT] %
		       (owner->reg[TWO_LINES] ? LINE_SIZE : DDRAM_SIZE);

	/* Each chip of a 40x4 has a cursor; tell of the one that shows. */
	if (panel->chips == 2 && (owner[1].reg[CURSOR] || owner[1].reg[BLINK]))
		owner++;
	state->cursor = owner->reg[CURSOR];
	state->blink = owner->reg[BLINK];
	for (row = 0; ddram_index(owner) >= 0 && row < state->rows; row++) {
		for (col = 0; col < state->cols; col++) {
			if (chip_of_row(panel, row) != owner ||
			    locate(panel, col, row) != ddram_index(owner))
				continue;
			state->cursor_col = col;
			state->cursor_row = row;
		}
	}
}
