/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus that all expanders share, as their chips' files see it. */
#ifndef MONOLCD_BACKPACK_EXPANDER_H
#define MONOLCD_BACKPACK_EXPANDER_H

#include "backpack/link.h"
#include "bus/bus.h"
#include "settings/backpacks.h"

struct monolcd_expander;

/**
 * struct monolcd_expander_ops - what a chip adds; all may sleep
 * @sense: returns the levels of the pins, whatever state the chip is in
 * @drive: optional: makes the outputs follow what has been sent
 * @prepare: optional: makes sure of what a stream of levels relies on
 * @buttons: optional: returns a mask of those that are down. Unlike the rest,
 *	it is called at any time, with no lock.
 */
struct monolcd_expander_ops {
	int (*sense)(struct monolcd_expander *ex);
	int (*drive)(struct monolcd_expander *ex);
	int (*prepare)(struct monolcd_expander *ex);
	int (*buttons)(struct monolcd_expander *ex);
};

/**
 * struct monolcd_expander - a 4-bit bus on an expander's pins
 * @bus: the controller's view
 * @ops: the chip
 * @link: the way to it
 * @board: its pin map
 * @width: bytes that it takes to set all pins
 * @repeat: how often to set them to hold a level for the longest limit
 * @step_ns: the least time that this takes
 * @colours: which of the board's colours are asked for
 * @port: the last levels queued
 * @owed_ns: how long the controller stays busy after those
 * @ready_at: when the next transfer may start
 * @prepared: nothing has waited since the chip was prepared
 * @error: of a transfer, until it is reported
 * @header: bytes that every transfer starts with
 * @length: bytes of levels that follow them
 * @buffer: the next transfer
 */
struct monolcd_expander {
	struct monolcd_bus bus;
	const struct monolcd_expander_ops *ops;
	struct monolcd_link link;
	struct monolcd_backpack board;
	unsigned int width;
	unsigned int repeat;
	u32 step_ns;
	unsigned long colours;
	u16 port;
	u32 owed_ns;
	u64 ready_at;
	bool prepared;
	int error;
	unsigned int header;
	unsigned int length;
	u8 buffer[MONOLCD_LINK_BYTES];
};

int monolcd_backpack_read(struct device *dev, enum monolcd_expander_type type,
			  struct monolcd_backpack *board);

/* The caller has filled in ops and link. This sends nothing. */
int monolcd_expander_init(struct monolcd_expander *ex,
			  enum monolcd_expander_type type,
			  const struct monolcd_interface *interface,
			  struct monolcd_clock *clock);

static inline struct monolcd_expander *to_expander(struct monolcd_bus *bus)
{
	return container_of(bus, struct monolcd_expander, bus);
}

static inline u16 expander_pin(const struct monolcd_expander *ex,
			       enum backpack_signal signal)
{
	return backpack_mask(&ex->board, signal);
}

static inline u16 expander_data_pins(const struct monolcd_expander *ex)
{
	return expander_pin(ex, BACKPACK_D4) | expander_pin(ex, BACKPACK_D5) |
	       expander_pin(ex, BACKPACK_D6) | expander_pin(ex, BACKPACK_D7);
}

#endif
