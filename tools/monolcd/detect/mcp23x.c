// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells the MCP expanders apart, and finds their board. Most ground R/W, so the
 * module cannot be asked. But it pulls up all its inputs except E, and the base
 * of the backlight's transistor holds that pin low. No pin is ever driven high.
 */
#include <unistd.h>

#include "monolcd/detect/detect.h"

/* With two ports, each is a pair at twice this address. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define  MCP_MIRROR	0x40	/* only with two ports */
#define  MCP_SEQOP	0x20
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

#define MCP_LAST_ADDRESS	0x27
#define ALL_PINS		0xffff
#define SETTLE_US		200

struct mcp {
	struct i2c_chip *chip;
	unsigned int ports;
};

static uint8_t read_at(struct i2c_chip *chip, uint8_t address)
{
	I2C_WRITE(chip, address);
	return i2c_read(chip);
}

/* To a PCF8574, a register's address is levels too, and so it reads them back. */
enum monolcd_expander_type detect_expander(struct i2c_chip *chip)
{
	uint8_t value;

	I2C_WRITE(chip, MCP_IODIR, 0xff);
	value = read_at(chip, MCP_IODIR);
	if (!value)
		return MONOLCD_PCF8574;
	if (value != 0xff || chip->address > MCP_LAST_ADDRESS)
		return MONOLCD_EXPANDERS;

	/* With two ports, the first write leaves an interrupt enable here. */
	for (int i = 0; i < 2; i++)
		I2C_WRITE(chip, MCP_IOCON, MCP_MIRROR | MCP_SEQOP);
	value = read_at(chip, MCP_IOCON);
	I2C_WRITE(chip, MCP_IOCON, 0);

	if (value == (MCP_MIRROR | MCP_SEQOP))
		return MONOLCD_MCP23017;
	return value == MCP_SEQOP ? MONOLCD_MCP23008 : MONOLCD_EXPANDERS;
}

static void mcp_write(struct mcp *mcp, uint8_t reg, unsigned int value)
{
	for (unsigned int port = 0; port < mcp->ports; port++)
		I2C_WRITE(mcp->chip, reg * mcp->ports + port, value >> 8 * port);
}

static unsigned int mcp_levels(struct mcp *mcp)
{
	unsigned int levels = 0;

	usleep(SETTLE_US);
	for (unsigned int port = 0; port < mcp->ports; port++)
		levels |= read_at(mcp->chip, MCP_GPIO * mcp->ports + port) <<
			  8 * port;
	return levels;
}

static bool has_light(struct mcp *mcp, const struct monolcd_backpack *board)
{
	unsigned int light = backpack_mask(board, BACKPACK_LIGHT);
	bool high;

	mcp_write(mcp, MCP_GPPU, light);
	high = mcp_levels(mcp) & light;
	mcp_write(mcp, MCP_GPPU, 0);
	return high == board->light_low;
}

/* Pins that float keep their charge, so they are pulled low for a moment. */
static bool has_module(struct mcp *mcp, const struct monolcd_backpack *board)
{
	unsigned int enable = backpack_mask(board, BACKPACK_E);
	unsigned int pulled_up = data_mask(board) |
				 backpack_mask(board, BACKPACK_RS) |
				 backpack_mask(board, BACKPACK_RW);

	mcp_write(mcp, MCP_IODIR, ~enable);
	mcp_write(mcp, MCP_IODIR, ~(enable | pulled_up));
	mcp_write(mcp, MCP_IODIR, ~enable);
	mcp_write(mcp, MCP_IODIR, ALL_PINS);
	return (mcp_levels(mcp) & (enable | pulled_up)) == pulled_up;
}

bool detect_on_mcp23x(struct i2c_chip *chip, enum monolcd_expander_type type,
		      struct monolcd_backpack *board)
{
	struct mcp mcp = { chip, monolcd_expanders[type].bits / 8 };
	const struct monolcd_backpack *known = NULL;

	mcp_write(&mcp, MCP_IOCON, 0);
	mcp_write(&mcp, MCP_IODIR, ALL_PINS);
	mcp_write(&mcp, MCP_IPOL, 0);
	mcp_write(&mcp, MCP_OLAT, 0);

	while ((known = monolcd_backpack_next(type, known))) {
		if (has_light(&mcp, known) && has_module(&mcp, known)) {
			*board = *known;
			return true;
		}
	}
	return false;
}
