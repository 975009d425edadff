/* SPDX-License-Identifier: GPL-2.0-only */
/* The 6800-style bus, on any set of pins. */
#ifndef MONOLCD_BUS_PARALLEL_H
#define MONOLCD_BUS_PARALLEL_H

#include "bus/bus.h"
#include "bus/pace.h"

struct device;

/**
 * struct monolcd_busy - the byte that a chip is working on
 * @since: when it was latched
 * @ns: how long it may take; 0 once it is known to be done
 * @kind: the flags that it was sent with
 * @pace: what its polls teach, or NULL
 */
struct monolcd_busy {
	u64 since;
	u32 ns;
	unsigned int kind;
	struct monolcd_pace *pace;
};

/**
 * struct monolcd_parallel - a 4-bit or 8-bit bus on any pins
 * @bus: the controller's view
 * @dev: for messages
 * @interface: the module
 * @timing: the wires
 * @busy: each chip's last byte
 * @pace: each chip's measured time for RAM, and then for an address
 * @margin: the eighths that are added to those; 0 to poll every byte
 * @answered_at: when the first data of the last read became valid
 * @first_poll: for other bytes, the share of their time that passes unpolled
 */
struct monolcd_parallel {
	struct monolcd_bus bus;
	struct device *dev;
	const struct monolcd_interface *interface;
	struct monolcd_timing timing;
	struct monolcd_busy busy[MONOLCD_MAX_CHIPS];
	struct monolcd_pace pace[2 * MONOLCD_MAX_CHIPS];
	unsigned int margin;
	u64 answered_at;
	u32 first_poll;
	/* private: */
	bool stuck_logged;
};

void monolcd_parallel_init(struct monolcd_parallel *parallel,
			   struct device *dev,
			   const struct monolcd_interface *interface,
			   struct monolcd_pins *pins,
			   struct monolcd_clock *clock, bool readable);

#endif
