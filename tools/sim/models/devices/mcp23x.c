// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008, MCP23017 and MCP23S17, without their interrupts. */
#include "type.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define PORT_B_BANK	0x10
#define SPI_OPCODE	0x40	/* with the address pins at 0 */
#define SPI_READ	0x01

/* Of port A; port B's follow, but share IOCON. */
enum {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO,
	OLAT, PER_PORT
};

static bool two_ports(const struct sim_device *device)
{
	return device->type->lines > 8;
}

static bool paired(const struct sim_device *device)
{
	return two_ports(device) && !(device->reg[IOCON] & IOCON_BANK);
}

static u16 both(const struct sim_device *device, unsigned int reg)
{
	return device->reg[reg] | device->reg[PER_PORT + reg] << 8;
}

static void mcp_power_on(struct sim_device *device)
{
	device->reg[IODIR] = 0xff;
	if (two_ports(device))
		device->reg[PER_PORT + IODIR] = 0xff;
}

static void mcp_outputs(struct sim_device *device)
{
	device->levels = both(device, OLAT);
	device->driven = ~both(device, IODIR) &
			 (SIM_BIT(device->type->lines) - 1);
	device->weak = both(device, IODIR) & both(device, GPPU);
}

static int mcp_locate(const struct sim_device *device, unsigned int address)
{
	unsigned int reg = paired(device) ? address / 2 : address % PORT_B_BANK;
	unsigned int port = paired(device) ? address % 2 : address / PORT_B_BANK;

	if (reg >= PER_PORT || port > two_ports(device))
		return -1;
	return reg == IOCON ? IOCON : port * PER_PORT + reg;
}

/* The pointer moves by the rules that held before the byte. */
static int next_register(struct sim_device *device)
{
	int index = mcp_locate(device, device->pointer);

	if (device->reg[IOCON] & IOCON_SEQOP)
		device->pointer ^= paired(device);
	else if (index == OLAT && two_ports(device) && !paired(device))
		device->pointer = PORT_B_BANK;
	else if (index == (int)device->type->registers - 1)
		device->pointer = 0;
	else
		device->pointer++;
	return index;
}

static void write_next(struct sim_device *device, u8 byte)
{
	int index = next_register(device), reg = index % PER_PORT;

	if (index >= 0)
		device->reg[reg == GPIO ? index - GPIO + OLAT : index] = byte;
}

static u8 mcp_read(struct sim_device *device, u64 now)
{
	int index = next_register(device), reg = index % PER_PORT;
	unsigned int shift = index / PER_PORT * 8;
	u16 pins;

	if (index < 0 || reg == INTF || reg == INTCAP)
		return 0;
	if (reg == IOCON)
		return device->reg[IOCON] & (two_ports(device) ? 0xfe : 0x3e);
	if (reg != GPIO)
		return device->reg[index];

	pins = sim_device_sense(device, now, 0xff << shift);
	return (pins ^ (both(device, IPOL) & both(device, IODIR))) >> shift;
}

static bool mcp_write(struct sim_device *device, u64 now, u8 byte)
{
	if (device->index)
		write_next(device, byte);
	else
		device->pointer = byte;
	return true;
}

static u8 mcp_exchange(struct sim_device *device, u64 now, u8 byte)
{
	if (!device->selected)
		return 0;
	if (!device->index)
		device->control = byte;
	if (!device->index || (device->control & ~SPI_READ) != SPI_OPCODE)
		return 0;

	if (device->index > 1 && device->control & SPI_READ)
		return mcp_read(device, now);
	if (device->index == 1)
		device->pointer = byte;
	else
		write_next(device, byte);
	return 0;
}

static const char *mcp_figure(const struct sim_device *device,
			      unsigned int index, unsigned int *value)
{
	static const struct {
		const char *name;
		u8 reg;
	} figures[] = {
		{ "iodir", IODIR }, { "olat", OLAT }, { "gppu", GPPU },
		{ "iocon", IOCON },
	};
	unsigned int reg;

	if (index >= ARRAY_SIZE(figures))
		return NULL;
	reg = figures[index].reg;
	*value = reg == IOCON ? device->reg[reg] : both(device, reg);
	return figures[index].name;
}

const struct sim_device_type sim_mcp23008 = {
	.name = "mcp23008",
	.lines = 8,
	.registers = PER_PORT,
	.max_hz = 1700000,
	.power_on = mcp_power_on,
	.outputs = mcp_outputs,
	.locate = mcp_locate,
	.figure = mcp_figure,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_device_type sim_mcp23017 = {
	.name = "mcp23017",
	.lines = 16,
	.registers = 2 * PER_PORT,
	.max_hz = 1700000,
	.power_on = mcp_power_on,
	.outputs = mcp_outputs,
	.locate = mcp_locate,
	.figure = mcp_figure,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_device_type sim_mcp23s17 = {
	.name = "mcp23s17",
	.lines = 16,
	.registers = 2 * PER_PORT,
	.max_hz = 10000000,
	.power_on = mcp_power_on,
	.outputs = mcp_outputs,
	.locate = mcp_locate,
	.figure = mcp_figure,
	.exchange = mcp_exchange,
};
