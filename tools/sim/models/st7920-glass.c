// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920 scans 32 of its 64 rows of 256 dots, text XORed with graphics.
 * Glass with 64 rows shows the right part of those rows beneath the left.
 */
#include "st7920.h"

#define SCANNED_ROWS	32
#define RAM_ROWS	64
#define HALF_WIDTH	8
#define CELL		16
#define FIRST_WIDE_CODE	0xa100

bool sim_st7920_lit(const struct sim_panel *panel, const struct sim_chip *chip)
{
	const struct sim_config *config = &panel->config;
	const u16 *reg = chip->reg;

	if (reg[DOZE] & (config->no_sleep ? STANDBY : STANDBY | ASLEEP))
		return false;
	return reg[DISPLAY] ||
	       (reg[GRAPHIC] && config->lit_by != SIM_LIT_DISPLAY);
}

u32 sim_st7920_unseen(const struct sim_chip *chip)
{
	return SIM_BIT(TARGET) | SIM_BIT(ROW) | SIM_BIT(PHASE) |
	       SIM_BIT(EXTENDED) | SIM_BIT(SCROLL_SELECT) |
	       (chip->reg[CURSOR_BLINK] ? 0 : SIM_BIT(AC));
}

/* From the glass's coordinates to the RAM's. */
static void unfold(const struct sim_panel *panel, unsigned int *x,
		   unsigned int *y)
{
	*x += *y / SCANNED_ROWS * panel->config.width;
	*y = *y % SCANNED_ROWS + sim_scroll(panel, panel->chip[0].reg[SCROLL]);
	*y %= RAM_ROWS;
}

static unsigned int text_address(const struct sim_chip *chip, unsigned int x,
				 unsigned int y)
{
	return y / CELL * LINE_WORDS +
	       (x / CELL + chip->reg[SHIFT]) % LINE_WORDS;
}

static u16 word_at(const u8 *ram, unsigned int address)
{
	return ram[address * 2] << 8 | ram[address * 2 + 1];
}

/* The ROM's five dots, twice as tall, in the middle of eight. */
static u8 half_width_row(u8 code, unsigned int y)
{
	return sim_rom_row(SIM_ROM_ST7920, code, y / 2) << 2;
}

/* A frame around the code's own bits stands in for a Chinese character. */
static u16 wide_row(u16 code, unsigned int y)
{
	if (y == 0 || y == CELL - 2)
		return 0xfffe;
	if (y == CELL - 1)
		return 0;
	return 0x8002 | (y < CELL / 2 ? code >> 8 : code & 0xff) << 4;
}

static u16 text_row(const struct sim_chip *chip, unsigned int address,
		    unsigned int y)
{
	u16 code = word_at(chip->ram + DDRAM, address);

	if (chip->reg[CURSOR_BLINK] & CURSOR && y == CELL - 1 &&
	    chip->reg[AC] == address)
		return 0xffff;
	if (code < 0x10)
		return word_at(chip->ram + CGRAM, (code >> 1 & 3) * CELL + y);
	if (code >= FIRST_WIDE_CODE)
		return wide_row(code, y);
	return half_width_row(code >> 8, y) << 8 | half_width_row(code, y);
}

bool sim_st7920_dot(const struct sim_panel *panel, unsigned int x,
		    unsigned int y)
{
	const struct sim_chip *chip = panel->chip;
	unsigned int address;
	u16 bits;

	if (!sim_st7920_lit(panel, chip))
		return false;

	unfold(panel, &x, &y);
	address = text_address(chip, x, y);
	bits = text_row(chip, address, y % CELL);
	if (panel->config.blinked && chip->reg[CURSOR_BLINK] & BLINK &&
	    chip->reg[AC] == address)
		bits = ~bits;
	if (!chip->reg[DISPLAY] && panel->config.lit_by == SIM_LIT_LAYERS)
		bits = 0;
	if (chip->reg[GRAPHIC])
		bits ^= word_at(chip->ram + GDRAM, y * LINE_WORDS + x / CELL);
	if (chip->reg[REVERSED] & SIM_BIT(y / CELL))
		bits = ~bits;
	return bits & 0x8000 >> x % CELL;
}

static unsigned int cell_address(const struct sim_panel *panel,
				 unsigned int col, unsigned int row)
{
	unsigned int x = col * HALF_WIDTH, y = row * CELL;

	unfold(panel, &x, &y);
	return text_address(panel->chip, x, y);
}

int sim_st7920_cell(const struct sim_panel *panel, unsigned int col,
		    unsigned int row)
{
	if (col >= panel->config.width / HALF_WIDTH ||
	    row >= panel->config.height / CELL)
		return -1;
	return panel->ram[DDRAM + cell_address(panel, col, row) * 2 + col % 2];
}

u16 sim_st7920_character(const struct sim_panel *panel, unsigned int col,
			 unsigned int row, u8 code)
{
	u16 word = word_at(panel->ram + DDRAM, cell_address(panel, col, row));

	if (word < 0x10 || word >= FIRST_WIDE_CODE)
		return SIM_NAMELESS;
	return sim_rom_character(SIM_ROM_ST7920, code);
}

void sim_st7920_state(const struct sim_panel *panel, struct sim_state *state)
{
	const u16 *reg = panel->chip[0].reg;
	unsigned int col, row;

	state->graphic = reg[GRAPHIC];
	state->cell_width = HALF_WIDTH;
	state->cell_height = CELL;
	state->cols = state->width / HALF_WIDTH;
	state->rows = state->height / CELL;
	state->cursor = reg[CURSOR_BLINK] & CURSOR;
	state->blink = reg[CURSOR_BLINK] & BLINK;
	state->shift = reg[SHIFT];
	state->start = sim_scroll(panel, reg[SCROLL]);
	state->reversed = reg[REVERSED];
	for (row = 0; row < state->rows; row++) {
		for (col = 0; col < state->cols; col += 2) {
			if (cell_address(panel, col, row) == reg[AC]) {
				state->cursor_col = col;
				state->cursor_row = row;
			}
		}
	}
}
