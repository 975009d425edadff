/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus carries bytes to a controller and keeps their execution times. The
 * controller says how long each byte keeps its chip busy; the bus holds back
 * the next one.
 */
#ifndef MONOLCD_BUS_BUS_H
#define MONOLCD_BUS_BUS_H

#include "bus/timing.h"

#define MONOLCD_MAX_CHIPS	3

/* The kind of a byte. */
#define MONOLCD_INSTRUCTION	0
#define MONOLCD_DATA		BIT(0)
#define MONOLCD_ONE_PULSE	BIT(1)	/* on 4 bits, the high nibble alone */
#define MONOLCD_TIMED		BIT(2)	/* wait it out, and do not poll */
#define MONOLCD_SYNC		(MONOLCD_ONE_PULSE | MONOLCD_TIMED)
/* Most bytes are one of these two, so their times are worth measuring. */
#define MONOLCD_TO_RAM		BIT(3)
#define MONOLCD_TO_ADDRESS	BIT(4)

/**
 * struct monolcd_interface - what a module needs of its bus
 * @limit_ns: the datasheet's bus timing
 * @data_settle_ns: how long a RAM access goes on after the busy flag clears
 * @varying_ns: if all bytes take a time that varies from one to the next, the
 *	least that the longest is taken to be
 * @chips: controller chips on the module
 * @select: for each chip, the chip selects to assert, the first in bit 0
 * @min_selects: the fewest chip selects that can do that
 * @max_selects: the most that the module can have
 * @controls: which of %MONOLCD_RESET and %MONOLCD_DISOFF it can have
 * @enable_per_chip: each chip has an E line of its own
 * @rs_reversed: RS is high for an instruction
 * @four_bit: it can work with DB4-7 alone
 */
struct monolcd_interface {
	u32 limit_ns[MONOLCD_LIMITS];
	u32 data_settle_ns;
	u32 varying_ns;
	unsigned int chips;
	u32 select[MONOLCD_MAX_CHIPS];
	unsigned int min_selects;
	unsigned int max_selects;
	u32 controls;
	bool enable_per_chip;
	bool rs_reversed;
	bool four_bit;
};

struct device;
struct monolcd_bus;

/**
 * struct monolcd_bus_ops - a way to the pins; all may sleep
 * @write: sends a byte once its chip is ready, or queues it
 * @read: returns a byte of data, or at once the status; needs a readable bus
 * @drain: returns when all bytes have been sent and executed
 * @control: sets one of the bus's control lines
 * @recover: optional: forgets all that it assumed of the wires and the chips
 * @slow_down: optional: read-back has found damage, so a wait may be too short
 * @park: optional: leaves the wires so that noise cannot make the module drive
 */
struct monolcd_bus_ops {
	int (*write)(struct monolcd_bus *bus, unsigned int chip,
		     unsigned int kind, u8 value, u32 busy_ns);
	int (*read)(struct monolcd_bus *bus, unsigned int chip,
		    unsigned int kind, u32 busy_ns);
	int (*drain)(struct monolcd_bus *bus);
	int (*control)(struct monolcd_bus *bus, enum monolcd_line line,
		       bool asserted);
	int (*recover)(struct monolcd_bus *bus);
	void (*slow_down)(struct monolcd_bus *bus);
	int (*park)(struct monolcd_bus *bus);
};

/**
 * struct monolcd_bus - what all buses have
 * @ops: the transport
 * @clock: the time
 * @controls: the wired ones of reset, DISOFF and backlight
 * @byte_ns: about how long a byte is on the wires
 * @rs_ns: the extra time that a change between data and instruction takes
 * @four_bit: only DB4-7 are wired
 * @readable: reads are safe
 * @flag_stuck: the busy flag timed out, so reads mean nothing for now
 */
struct monolcd_bus {
	const struct monolcd_bus_ops *ops;
	struct monolcd_clock *clock;
	u32 controls;
	u32 byte_ns;
	u32 rs_ns;
	bool four_bit;
	bool readable;
	bool flag_stuck;
};

/* Makes a device's bus from its properties, or returns an error pointer. */
typedef struct monolcd_bus *(*monolcd_bus_fn)(struct device *dev,
					      const struct monolcd_interface *needs,
					      struct monolcd_clock *clock);

struct monolcd_bus *
devm_monolcd_gpio_bus(struct device *dev, const struct monolcd_interface *needs,
		      struct monolcd_clock *clock);
struct monolcd_bus *
devm_monolcd_serial_bus(struct device *dev,
			const struct monolcd_interface *needs,
			struct monolcd_clock *clock);

/* The three lines of a serial ST7920, and its reset if that is wired. */
struct monolcd_pins *devm_monolcd_gpio_serial_pins(struct device *dev);

#endif
