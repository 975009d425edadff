/* SPDX-License-Identifier: GPL-2.0-only */
/* The MCP23008, MCP23017 and MCP23S17, on either link. */
#ifndef MONOLCD_BACKPACK_MCP23X_H
#define MONOLCD_BACKPACK_MCP23X_H

#include "backpack/expander.h"

/* Takes a copy of @link. */
struct monolcd_bus *
devm_monolcd_mcp23x_bus(const struct monolcd_link *link,
			enum monolcd_expander_type type,
			const struct monolcd_interface *interface,
			struct monolcd_clock *clock);

#endif
