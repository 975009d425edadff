// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920's serial mode on pins, with a bus cycle for each bit. The kernel's
 * spi-gpio will not do: it ignores the clock rate, and a Pi outruns the chip.
 */

#include <linux/device.h>
#include <linux/export.h>

#include "bus/serial.h"

#define SELECT		BIT(MONOLCD_RS)
#define DATA		BIT(MONOLCD_RW)
#define CLOCK		BIT(MONOLCD_E)
#define MESSAGE_BITS	(SERIAL_MESSAGE_BYTES * BITS_PER_BYTE)

struct monolcd_serial_pins {
	struct monolcd_bus bus;
	struct monolcd_timing timing;
	u32 limit_ns[MONOLCD_LIMITS];
	u64 ready_at;
};

static struct monolcd_serial_pins *to_serial_pins(struct monolcd_bus *bus)
{
	return container_of(bus, struct monolcd_serial_pins, bus);
}

/* Also ends a message that a failed pin write has cut short. */
static int serial_pins_deselect(struct monolcd_bus *bus)
{
	struct monolcd_timing *timing = &to_serial_pins(bus)->timing;
	int ret = monolcd_timing_end_cycle(timing);

	bus->clock->wait_until(bus->clock, timing->fell_at +
			       timing->limit_ns[MONOLCD_ADDRESS_HOLD]);

	return ret ?: monolcd_timing_set(timing, SELECT, 0);
}

static int serial_pins_drain(struct monolcd_bus *bus)
{
	bus->clock->wait_until(bus->clock, to_serial_pins(bus)->ready_at);

	return 0;
}

static int serial_pins_write(struct monolcd_bus *bus, unsigned int chip,
			     unsigned int kind, u8 value, u32 busy_ns)
{
	struct monolcd_serial_pins *serial = to_serial_pins(bus);
	u32 message = serial_message(kind, value);
	unsigned int bit = MESSAGE_BITS;
	int ret;

	serial_pins_drain(bus);
	ret = monolcd_timing_set(&serial->timing, SELECT, SELECT);
	while (!ret && bit--)
		ret = monolcd_timing_write(&serial->timing, SELECT | CLOCK |
					   (message & BIT(bit) ? DATA : 0), 0);
	serial->ready_at = bus->clock->now(bus->clock) + busy_ns;

	return ret ?: serial_pins_deselect(bus);
}

static int serial_pins_control(struct monolcd_bus *bus, enum monolcd_line line,
			       bool asserted)
{
	return monolcd_timing_set(&to_serial_pins(bus)->timing, BIT(line),
				  asserted ? BIT(line) : 0);
}

static const struct monolcd_bus_ops serial_pins_ops = {
	.write = serial_pins_write,
	.drain = serial_pins_drain,
	.control = serial_pins_control,
	.recover = serial_pins_deselect,
};

struct monolcd_bus *
devm_monolcd_serial_pins_bus(struct device *dev,
			     const struct monolcd_interface *interface,
			     struct monolcd_pins *pins,
			     struct monolcd_clock *clock)
{
	struct monolcd_serial_pins *serial;
	u32 *limit_ns;

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	/* E's high and low times are more than the serial clock's 300 ns. */
	limit_ns = memcpy(serial->limit_ns, interface->limit_ns,
			  sizeof(serial->limit_ns));
	limit_ns[MONOLCD_CYCLE] = limit_ns[MONOLCD_ENABLE_HIGH] +
				  limit_ns[MONOLCD_ENABLE_LOW];
	limit_ns[MONOLCD_ADDRESS_SETUP] = max_t(u32, SERIAL_SELECT_NS,
						limit_ns[MONOLCD_ADDRESS_SETUP]);
	limit_ns[MONOLCD_ADDRESS_HOLD] = max_t(u32, SERIAL_SELECT_NS,
					       limit_ns[MONOLCD_ADDRESS_HOLD]);

	monolcd_timing_init(&serial->timing, pins, clock, limit_ns);
	serial->bus.ops = &serial_pins_ops;
	serial->bus.clock = clock;
	serial->bus.controls = pins->wired & BIT(MONOLCD_RESET);
	serial->bus.byte_ns = MESSAGE_BITS * limit_ns[MONOLCD_CYCLE];

	return &serial->bus;
}
EXPORT_SYMBOL_GPL(devm_monolcd_serial_pins_bus);
