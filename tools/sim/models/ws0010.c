// SPDX-License-Identifier: GPL-2.0-only
/* Where the WS0010 OLED controller differs from an HD44780. */
#include "hd44780.h"

#define SYNC_NIBBLES	5

/* Five zeros leave a 4-bit chip waiting for the lower half of a byte. */
bool sim_ws0010_swallow(struct sim_panel *panel, struct sim_chip *chip,
			bool data, u8 bus)
{
	if (!panel->config.ws0010 || data || bus >> 4) {
		chip->zero_nibbles = 0;
		return false;
	}
	if (chip->zero_nibbles < SYNC_NIBBLES)
		chip->zero_nibbles++;
	if (chip->zero_nibbles < SYNC_NIBBLES || !chip->four_bit)
		return false;

	chip->nibble = (struct sim_nibble) { .pending = true };
	return true;
}

static bool is_mode(u8 value)
{
	return (value & 0xf3) == 0x13;
}

const char *sim_ws0010_name(const struct sim_chip *chip, u8 value)
{
	if (is_mode(value))
		return "mode and power";
	if (!chip->reg[WS_GRAPHIC] || sim_opcode(value) < SET_CGRAM)
		return NULL;
	return value & 0x80 ? "set column" : "set page";
}

/*
 * Owners who start a running chip again, through 8-bit or one-line mode, get
 * swapped rows, garbage or a good picture by turns.
 */
static void upset(struct sim_panel *panel, struct sim_chip *chip)
{
	enum sim_restart outcome = panel->config.restart;

	chip->live = false;
	if (outcome == SIM_RESTART_CLEAN)
		return;
	sim_report(panel, SIM_PROTOCOL, "restart of a running WS0010");
	if (outcome == SIM_RESTART_RANDOM)
		outcome = SIM_RESTART_SWAP + sim_random(&panel->random) % 3;
	chip->rows_swapped = outcome == SIM_RESTART_SWAP;
	chip->out_of_step = outcome == SIM_RESTART_GARBLE;
}

static void function_set(struct sim_panel *panel, struct sim_chip *chip,
			 u8 value)
{
	bool eight_bit = value & 0x10, two_lines = value & 8;

	if (chip->live && ((chip->four_bit && eight_bit) ||
			   (chip->reg[TWO_LINES] && !two_lines)))
		upset(panel, chip);
	if (chip->out_of_step && !chip->four_bit && !eight_bit) {
		chip->out_of_step = false;
		chip->nibble = (struct sim_nibble) {
			.pending = true,
			.stray = true,
		};
	}
	chip->reg[WS_TABLE] = value & 3;
}

static u8 *graphic_byte(struct sim_chip *chip)
{
	return chip->ram + WS_GDRAM + chip->reg[WS_PAGE] * WS_COLUMNS +
	       chip->reg[AC] % WS_COLUMNS;
}

static void next_column(struct sim_chip *chip)
{
	chip->reg[AC] += chip->reg[INCREMENT] ? 1 : WS_COLUMNS - 1;
	chip->reg[AC] %= WS_COLUMNS;
}

void sim_ws0010_read_graphic(struct sim_chip *chip)
{
	next_column(chip);
	chip->read_latch = *graphic_byte(chip);
}

static bool write_graphic(struct sim_panel *panel, struct sim_chip *chip,
			  bool data, u8 value)
{
	if (data) {
		sim_store(panel, graphic_byte(chip), value, 1);
		next_column(chip);
		return true;
	}

	if (value == 1)
		sim_store(panel, chip->ram + WS_GDRAM, 0, 2 * WS_COLUMNS);
	if (sim_opcode(value) < SET_CGRAM)
		return false;
	if (value & 0x80)
		chip->reg[AC] = value & 0x7f;
	else
		chip->reg[WS_PAGE] = value & 1;
	chip->read_latch = *graphic_byte(chip);
	return true;
}

bool sim_ws0010_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		      u8 value)
{
	chip->live |= data;
	if (!data && is_mode(value)) {
		chip->reg[WS_GRAPHIC] = value >> 3 & 1;
		chip->reg[WS_POWER] = value >> 2 & 1;
		return true;
	}
	if (!data && sim_opcode(value) == FUNCTION_SET)
		function_set(panel, chip, value);
	return chip->reg[WS_GRAPHIC] && write_graphic(panel, chip, data, value);
}
