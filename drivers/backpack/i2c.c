// SPDX-License-Identifier: GPL-2.0-only
/* A link on I2C, and the MCP expanders on it. */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "backpack/buses.h"
#include "backpack/mcp23x.h"

#define CLOCKS_PER_BYTE		9

static int monolcd_i2c_transfer(struct monolcd_link *link, const u8 *out,
				unsigned int out_bytes, u8 *in,
				unsigned int in_bytes)
{
	struct i2c_client *client = to_i2c_client(link->dev);
	u16 flags = client->flags & I2C_M_TEN;
	struct i2c_msg messages[] = {
		{ client->addr, flags, out_bytes, (u8 *)out },
		{ client->addr, flags | I2C_M_RD, in_bytes, in },
	};
	int count = !!out_bytes + !!in_bytes;
	int ret;

	ret = i2c_transfer(client->adapter, messages + !out_bytes, count);
	if (ret < 0)
		return ret;

	return ret == count ? 0 : -EIO;
}

/* Behind a multiplexer, an adapter further up has the clock. */
static u32 find_clock_hz(struct i2c_adapter *adapter)
{
	u32 hz;

	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		if (!device_property_read_u32(&adapter->dev, "clock-frequency",
					      &hz) && hz)
			return max_t(u32, hz, 1000);

	/* Too high a guess only adds padding. */
	return I2C_MAX_FAST_MODE_FREQ;
}

int monolcd_i2c_link_init(struct monolcd_link *link, struct device *dev)
{
	struct i2c_adapter *adapter = to_i2c_client(dev)->adapter;
	u32 clock_ns = (u32)NSEC_PER_SEC / find_clock_hz(adapter);

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter has no plain I2C transfers\n");

	link->dev = dev;
	link->transfer = monolcd_i2c_transfer;
	link->address = to_i2c_client(dev)->addr;
	link->byte_ns = CLOCKS_PER_BYTE * max(clock_ns, 1U);
	link->capacity = MONOLCD_LINK_BYTES;
	if (adapter->quirks)
		link->capacity = min_not_zero(link->capacity,
					      (u32)adapter->quirks->max_write_len);

	return 0;
}

static struct monolcd_bus *mcp_bus(struct device *dev,
				   enum monolcd_expander_type type,
				   const struct monolcd_interface *interface,
				   struct monolcd_clock *clock)
{
	struct monolcd_link link = {};
	int ret = monolcd_i2c_link_init(&link, dev);

	return ret ? ERR_PTR(ret) :
		     devm_monolcd_mcp23x_bus(&link, type, interface, clock);
}

struct monolcd_bus *
devm_monolcd_mcp23008_bus(struct device *dev,
			  const struct monolcd_interface *interface,
			  struct monolcd_clock *clock)
{
	return mcp_bus(dev, MONOLCD_MCP23008, interface, clock);
}
EXPORT_SYMBOL_GPL(devm_monolcd_mcp23008_bus);

struct monolcd_bus *
devm_monolcd_mcp23017_bus(struct device *dev,
			  const struct monolcd_interface *interface,
			  struct monolcd_clock *clock)
{
	return mcp_bus(dev, MONOLCD_MCP23017, interface, clock);
}
EXPORT_SYMBOL_GPL(devm_monolcd_mcp23017_bus);
