/* SPDX-License-Identifier: GPL-2.0-only */
/* What an I2C or SPI driver calls. Each bus is a &monolcd_bus_fn. */
#ifndef MONOLCD_BACKPACK_BUSES_H
#define MONOLCD_BACKPACK_BUSES_H

#include "bus/bus.h"

#define DECLARE_BUS(chip)						\
struct monolcd_bus *							\
devm_monolcd_##chip##_bus(struct device *dev,				\
			  const struct monolcd_interface *needs,	\
			  struct monolcd_clock *clock)

DECLARE_BUS(pcf8574);
DECLARE_BUS(mcp23008);
DECLARE_BUS(mcp23017);
DECLARE_BUS(mcp23s17);
DECLARE_BUS(74hc595);
DECLARE_BUS(built_in);

#endif
