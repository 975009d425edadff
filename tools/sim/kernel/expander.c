// SPDX-License-Identifier: GPL-2.0-only
#include <linux/string.h>

#include "expander.h"

enum {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO,
	OLAT
};

#define IOCON_SEQOP	BIT(5)

static void set_pins(struct sim_expander *chip, u64 now, u8 levels, u8 driven)
{
	struct sim_change change = { now, 0, 0xff, levels, driven };

	sim_board_write(&chip->board, &change);
}

static void pcf8574_power_on(struct sim_expander *chip, u64 now)
{
	set_pins(chip, now, 0xff, 0xff);
}

static void pcf8574_write(struct sim_expander *chip, u64 now,
			  unsigned int index, u8 byte)
{
	set_pins(chip, now, byte, 0xff);
}

static u8 pcf8574_read(struct sim_expander *chip, u64 now)
{
	return sim_board_read_byte(&chip->board, now, 0);
}

static void mcp23008_power_on(struct sim_expander *chip, u64 now)
{
	chip->reg[IODIR] = 0xff;
}

static unsigned int next_register(struct sim_expander *chip)
{
	unsigned int reg = chip->pointer;

	if (!(chip->reg[IOCON] & IOCON_SEQOP))
		chip->pointer = (reg + 1) % MCP23008_REGISTERS;
	return reg;
}

static void mcp23008_write(struct sim_expander *chip, u64 now,
			   unsigned int index, u8 byte)
{
	unsigned int reg;

	if (!index) {
		chip->pointer = byte % MCP23008_REGISTERS;
		return;
	}
	reg = next_register(chip);
	if (reg != INTF && reg != INTCAP)
		chip->reg[reg == GPIO ? OLAT : reg] = byte;
	set_pins(chip, now, chip->reg[OLAT], ~chip->reg[IODIR]);
}

static u8 mcp23008_read(struct sim_expander *chip, u64 now)
{
	unsigned int reg = next_register(chip);

	if (reg != GPIO)
		return chip->reg[reg];
	return sim_board_read_byte(&chip->board, now, 0) ^
	       (chip->reg[IPOL] & chip->reg[IODIR]);
}

const struct sim_expander_model *sim_expander_model(const char *name)
{
	static const struct sim_expander_model models[] = {
		{
			.name = "pcf8574",
			.board.weak_high = true,
			.power_on = pcf8574_power_on,
			.write = pcf8574_write,
			.read = pcf8574_read,
		}, {
			.name = "mcp23008",
			.power_on = mcp23008_power_on,
			.write = mcp23008_write,
			.read = mcp23008_read,
		},
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(name, models[i].name))
			return &models[i];
	return NULL;
}
