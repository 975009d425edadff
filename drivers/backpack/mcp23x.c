// SPDX-License-Identifier: GPL-2.0-only
/*
 * Microchip's MCP23008, MCP23017 and MCP23S17.
 *
 * With SEQOP set, the register pointer stays on OLAT, or goes to and fro between
 * the two ports' OLAT, so that a transfer is a stream of levels. BANK stays
 * clear: the registers are then where they are after a reset, and where other
 * software looks for them.
 */

#include <linux/device.h>
#include <linux/export.h>

#include "backpack/mcp23x.h"

/* With two ports, each is a pair at twice this address. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define  MCP_MIRROR	BIT(6)	/* only with two ports */
#define  MCP_SEQOP	BIT(5)
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

#define MCP_SPI_WRITE	0x40	/* with the address pins at 0 */
#define MCP_SPI_READ	0x41

static unsigned int put_header(const struct monolcd_expander *ex, u8 *bytes,
			       u8 opcode, u8 address)
{
	unsigned int count = 0;

	if (ex->board.type == MONOLCD_MCP23S17)
		bytes[count++] = opcode;
	bytes[count++] = address;

	return count;
}

static int write_at(struct monolcd_expander *ex, u8 address, u16 value,
		    unsigned int size)
{
	u8 bytes[4];
	unsigned int count = put_header(ex, bytes, MCP_SPI_WRITE, address);

	bytes[count] = value;
	bytes[count + 1] = value >> BITS_PER_BYTE;

	return monolcd_link_write(&ex->link, bytes, count + size);
}

static int read_at(struct monolcd_expander *ex, u8 address, unsigned int size)
{
	u8 header[2], value[2] = {};
	unsigned int count = put_header(ex, header, MCP_SPI_READ, address);

	return ex->link.transfer(&ex->link, header, count, value, size) ?:
	       value[0] | value[1] << BITS_PER_BYTE;
}

static int mcp23x_write(struct monolcd_expander *ex, u8 reg, u16 value)
{
	return write_at(ex, reg * ex->width, value, ex->width);
}

static int mcp23x_read(struct monolcd_expander *ex, u8 reg)
{
	return read_at(ex, reg * ex->width, ex->width);
}

/* After a brown-out, a stream would run on through every register. */
static int mcp23x_prepare(struct monolcd_expander *ex)
{
	return write_at(ex, MCP_IOCON * ex->width, MCP_SEQOP, 1);
}

/* If BANK is set, this is IOCON; if not, port B's interrupt enables. */
static int mcp23x_clear_bank(struct monolcd_expander *ex)
{
	return ex->width > 1 ? write_at(ex, MCP_IOCON, 0, 1) : 0;
}

static int mcp23x_sense(struct monolcd_expander *ex)
{
	return mcp23x_clear_bank(ex) ?: mcp23x_prepare(ex) ?:
	       mcp23x_write(ex, MCP_IPOL, 0) ?: mcp23x_read(ex, MCP_GPIO);
}

/* E comes first, so that the module has let go of the data lines. */
static int mcp23x_drive(struct monolcd_expander *ex)
{
	int was = mcp23x_read(ex, MCP_IODIR);
	u16 inputs = ~ex->board.colours;
	unsigned int signal;

	if (was < 0)
		return was;

	for (signal = 0; signal < BACKPACK_SIGNALS; signal++)
		inputs &= ~expander_pin(ex, signal);

	return mcp23x_write(ex, MCP_IODIR,
			    was & ~expander_pin(ex, BACKPACK_E)) ?:
	       mcp23x_write(ex, MCP_IODIR, inputs) ?:
	       mcp23x_write(ex, MCP_GPPU, inputs);
}

/* A reset takes the pull-ups away, and a pin that floats is no press. */
static int mcp23x_buttons(struct monolcd_expander *ex)
{
	int levels = mcp23x_read(ex, MCP_GPIO), pulled_up;

	if (levels < 0)
		return levels;
	if (!(~levels & ex->board.buttons))
		return 0;

	pulled_up = mcp23x_read(ex, MCP_GPPU);

	return pulled_up < 0 ? pulled_up :
			       ~levels & pulled_up & ex->board.buttons;
}

static const struct monolcd_expander_ops mcp23x_ops = {
	.sense = mcp23x_sense,
	.drive = mcp23x_drive,
	.prepare = mcp23x_prepare,
	.buttons = mcp23x_buttons,
};

/*
 * Address 0x05 keeps both bits on a chip with two ports, once the first write
 * has cleared BANK, and one bit on an MCP23008. A PCF8574 reads as 0x05 at most.
 */
static int mcp23x_identify(struct monolcd_expander *ex)
{
	const char *name = monolcd_expanders[ex->board.type].name;
	const u8 both = MCP_MIRROR | MCP_SEQOP;
	struct device *dev = ex->link.dev;
	int kept;

	kept = write_at(ex, MCP_IOCON, both, 1) ?:
	       write_at(ex, MCP_IOCON, both, 1) ?: read_at(ex, MCP_IOCON, 1);
	if (kept < 0)
		return monolcd_link_no_answer(&ex->link, kept, "0x20-0x27");
	if (kept == (ex->width > 1 ? both : MCP_SEQOP))
		return 0;

	if (ex->board.type == MONOLCD_MCP23S17)
		return dev_err_probe(dev, -EMEDIUMTYPE,
				     "no %s answers; check that the board is seated\n",
				     name);

	return dev_err_probe(dev, -EMEDIUMTYPE,
			     "the chip is not an %s; \"monolcd detect\" can tell what it is\n",
			     name);
}

struct monolcd_bus *
devm_monolcd_mcp23x_bus(const struct monolcd_link *link,
			enum monolcd_expander_type type,
			const struct monolcd_interface *interface,
			struct monolcd_clock *clock)
{
	struct monolcd_expander *ex;
	int ret;

	ex = devm_kzalloc(link->dev, sizeof(*ex), GFP_KERNEL);
	if (!ex)
		return ERR_PTR(-ENOMEM);

	ex->ops = &mcp23x_ops;
	ex->link = *link;
	ret = monolcd_expander_init(ex, type, interface, clock) ?:
	      mcp23x_identify(ex);
	if (ret)
		return ERR_PTR(ret);

	ex->header = put_header(ex, ex->buffer, MCP_SPI_WRITE,
				MCP_OLAT * ex->width);

	return &ex->bus;
}
EXPORT_SYMBOL_GPL(devm_monolcd_mcp23x_bus);
