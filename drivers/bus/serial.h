/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The ST7920's serial mode. A byte is one message of three:
 *
 *   1 1 1 1 1 RW RS 0   D7 D6 D5 D4 0 0 0 0   D3 D2 D1 D0 0 0 0 0
 *
 * Chip select falls between messages, which resets the chip's bit counter, so
 * a stray clock spoils one byte and no more.
 */
#ifndef MONOLCD_BUS_SERIAL_H
#define MONOLCD_BUS_SERIAL_H

#include "bus/bus.h"

#define SERIAL_MESSAGE_BYTES	3
#define SERIAL_SELECT_NS	60

#define SERIAL_START		0xf8
#define SERIAL_START_RS		BIT(1)

static inline u32 serial_message(unsigned int kind, u8 value)
{
	u32 start = SERIAL_START | (kind & MONOLCD_DATA ? SERIAL_START_RS : 0);

	return start << 16 | (value & 0xf0) << 8 | (value & 0x0f) << 4;
}

/* On pins: RS is chip select, R/W the data and E the clock. */
struct monolcd_bus *
devm_monolcd_serial_pins_bus(struct device *dev,
			     const struct monolcd_interface *interface,
			     struct monolcd_pins *pins,
			     struct monolcd_clock *clock);

#endif
