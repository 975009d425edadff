/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The timing helper: one cycle of a 6800-style bus, within a table of limits.
 *
 *             |<- address setup ->|<- enable high ->|<- address hold ->|
 * RS R/W CS ==X===================|=================|==================X==
 *                                 +-----------------+                  +--
 * E         ----------------------+                 +--- enable low ---+
 *                                 |<------------- cycle -------------->|
 * data out  ======================X<- data setup -->|<- data hold ->X=====
 * data in                         |<- read delay ->X=====
 *
 * It notes when each line last moved and waits only for what is left of a
 * limit, so time spent elsewhere counts.
 */
#ifndef MONOLCD_BUS_TIMING_H
#define MONOLCD_BUS_TIMING_H

#include <linux/bits.h>
#include <linux/types.h>

#include "bus/clock.h"

enum monolcd_limit {
	MONOLCD_ADDRESS_SETUP,
	MONOLCD_ADDRESS_HOLD,
	MONOLCD_DATA_SETUP,
	MONOLCD_DATA_HOLD,
	MONOLCD_ENABLE_HIGH,
	MONOLCD_ENABLE_LOW,
	MONOLCD_CYCLE,
	MONOLCD_READ_DELAY,
	MONOLCD_LIMITS
};

/* A set of lines is a mask of these bits; 1 means asserted. */
enum monolcd_line {
	MONOLCD_D0,
	MONOLCD_D4 = 4,
	MONOLCD_D7 = 7,
	MONOLCD_RS,
	MONOLCD_RW,
	MONOLCD_CS1,
	MONOLCD_CS2,
	MONOLCD_CS3,
	MONOLCD_E,
	MONOLCD_E2,
	MONOLCD_DIR,
	MONOLCD_RESET,
	MONOLCD_DISOFF,
	MONOLCD_BACKLIGHT,
	MONOLCD_LINES
};

#define MONOLCD_DATA_LINES	GENMASK(MONOLCD_D7, MONOLCD_D0)
#define MONOLCD_ADDRESS_LINES	GENMASK(MONOLCD_CS3, MONOLCD_RS)
#define MONOLCD_ENABLE_LINES	GENMASK(MONOLCD_E2, MONOLCD_E)

/**
 * struct monolcd_pins - the wires; a call returns once the pins have moved
 * @wired: the lines that exist, all outputs and deasserted at first
 * @set: moves the lines in the mask
 * @get: returns the levels of the data lines in the mask, or an error
 * @listen: makes the data lines inputs
 * @talk: makes the data lines outputs, with these levels
 */
struct monolcd_pins {
	u32 wired;
	int (*set)(struct monolcd_pins *pins, u32 mask, u32 levels);
	int (*get)(struct monolcd_pins *pins, u32 mask);
	int (*listen)(struct monolcd_pins *pins);
	int (*talk)(struct monolcd_pins *pins, u32 levels);
};

/**
 * struct monolcd_timing - the state of the wires
 * @pins: the wires
 * @clock: the time
 * @limit_ns: the table, indexed by &enum monolcd_limit
 * @levels: what the outputs were last set to
 * @doubtful: lines that a failed write may or may not have moved
 * @listening: some data line may be an input
 * @address_at: when RS, R/W or a chip select last moved
 * @data_at: when a data line last moved
 * @rose_at: when an E line last rose
 * @fell_at: when an E line last fell
 * @sampled_at: when the data lines were last read
 */
struct monolcd_timing {
	struct monolcd_pins *pins;
	struct monolcd_clock *clock;
	const u32 *limit_ns;
	u32 levels;
	u32 doubtful;
	bool listening;
	u64 address_at;
	u64 data_at;
	u64 rose_at;
	u64 fell_at;
	u64 sampled_at;
};

void monolcd_timing_init(struct monolcd_timing *timing,
			 struct monolcd_pins *pins, struct monolcd_clock *clock,
			 const u32 *limit_ns);
int monolcd_timing_write(struct monolcd_timing *timing, u32 lines,
			 u64 not_before);
int monolcd_timing_read(struct monolcd_timing *timing, u32 lines,
			u64 not_before);
int monolcd_timing_end_cycle(struct monolcd_timing *timing);
int monolcd_timing_park(struct monolcd_timing *timing);
int monolcd_timing_set(struct monolcd_timing *timing, u32 mask, u32 levels);

#endif
