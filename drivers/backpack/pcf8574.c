// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574, which has no registers: each byte is the levels of its pins. */

#include <linux/device.h>
#include <linux/export.h>

#include "backpack/buses.h"
#include "backpack/expander.h"

static int pcf8574_sense(struct monolcd_expander *ex)
{
	u8 levels;

	return ex->link.transfer(&ex->link, NULL, 0, &levels, 1) ?: levels;
}

static const struct monolcd_expander_ops pcf8574_ops = {
	.sense = pcf8574_sense,
};

/*
 * A chip with registers takes these bytes as a value for register 0, which it
 * then reads back. A PCF8574 is left with its pins low, and E never rises.
 */
static int pcf8574_identify(struct monolcd_expander *ex)
{
	const u8 bytes[] = { 0, expander_data_pins(ex) };
	struct monolcd_link *link = &ex->link;
	int levels;

	levels = ex->bus.ops->recover(&ex->bus) ?:
		 monolcd_link_write(link, bytes, 2) ?:
		 monolcd_link_write(link, bytes, 1) ?:
		 pcf8574_sense(ex);
	if (levels < 0)
		return monolcd_link_no_answer(link, levels,
					      "0x20-0x27 or 0x38-0x3f");
	if ((levels & bytes[1]) == bytes[1])
		return dev_err_probe(link->dev, -EMEDIUMTYPE,
				     "the chip is not a PCF8574; \"monolcd detect\" can tell what it is\n");

	return 0;
}

struct monolcd_bus *
devm_monolcd_pcf8574_bus(struct device *dev,
			 const struct monolcd_interface *interface,
			 struct monolcd_clock *clock)
{
	struct monolcd_expander *ex = devm_kzalloc(dev, sizeof(*ex), GFP_KERNEL);
	int ret;

	if (!ex)
		return ERR_PTR(-ENOMEM);

	ex->ops = &pcf8574_ops;
	ret = monolcd_i2c_link_init(&ex->link, dev) ?:
	      monolcd_expander_init(ex, MONOLCD_PCF8574, interface, clock) ?:
	      pcf8574_identify(ex);

	return ret ? ERR_PTR(ret) : &ex->bus;
}
EXPORT_SYMBOL_GPL(devm_monolcd_pcf8574_bus);
