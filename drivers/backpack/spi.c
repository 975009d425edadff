// SPDX-License-Identifier: GPL-2.0-only
/* A link on SPI, and the MCP expander on it. */

#include <linux/export.h>
#include <linux/spi/spi.h>

#include "backpack/buses.h"
#include "backpack/mcp23x.h"

static int monolcd_spi_transfer(struct monolcd_link *link, const u8 *out,
				unsigned int out_bytes, u8 *in,
				unsigned int in_bytes)
{
	return spi_write_then_read(to_spi_device(link->dev), out, out_bytes, in,
				   in_bytes);
}

int monolcd_spi_link_init(struct monolcd_link *link, struct device *dev,
			  enum monolcd_expander_type type)
{
	u32 max_hz = monolcd_expanders[type].max_spi_hz;
	u32 hz = to_spi_device(dev)->max_speed_hz;

	if (!hz || hz > max_hz)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency: %u is not in the range 1 to %u\n",
				     hz, max_hz);

	link->dev = dev;
	link->transfer = monolcd_spi_transfer;
	link->byte_ns = BITS_PER_BYTE * ((u32)NSEC_PER_SEC / max(hz, 1000U));
	link->capacity = MONOLCD_SPI_LINK_BYTES;

	return 0;
}

struct monolcd_bus *
devm_monolcd_mcp23s17_bus(struct device *dev,
			  const struct monolcd_interface *interface,
			  struct monolcd_clock *clock)
{
	struct monolcd_link link = {};
	int ret = monolcd_spi_link_init(&link, dev, MONOLCD_MCP23S17);

	return ret ? ERR_PTR(ret) :
		     devm_monolcd_mcp23x_bus(&link, MONOLCD_MCP23S17, interface,
					     clock);
}
EXPORT_SYMBOL_GPL(devm_monolcd_mcp23s17_bus);
