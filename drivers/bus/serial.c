// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's serial mode on SPI. */

#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "bus/claim.h"
#include "bus/serial.h"
#include "compat/core.h"
#include "settings/settings.h"

struct monolcd_serial {
	struct monolcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *reset;
	u64 ready_at;
	u8 message[SERIAL_MESSAGE_BYTES] __aligned(ARCH_DMA_MINALIGN);
};

static struct monolcd_serial *to_serial(struct monolcd_bus *bus)
{
	return container_of(bus, struct monolcd_serial, bus);
}

static int monolcd_serial_drain(struct monolcd_bus *bus)
{
	bus->clock->wait_until(bus->clock, to_serial(bus)->ready_at);

	return 0;
}

static int monolcd_serial_write(struct monolcd_bus *bus, unsigned int chip,
				unsigned int kind, u8 value, u32 busy_ns)
{
	struct monolcd_serial *serial = to_serial(bus);
	u32 message = serial_message(kind, value);
	int ret;

	serial->message[0] = message >> 16;
	serial->message[1] = message >> 8;
	serial->message[2] = message;

	monolcd_serial_drain(bus);
	ret = spi_write(serial->spi, serial->message, SERIAL_MESSAGE_BYTES);
	serial->ready_at = bus->clock->now(bus->clock) + busy_ns;

	return ret;
}

static int monolcd_serial_control(struct monolcd_bus *bus,
				  enum monolcd_line line, bool asserted)
{
	return gpiod_direction_output(to_serial(bus)->reset, asserted);
}

static const struct monolcd_bus_ops monolcd_serial_ops = {
	.write = monolcd_serial_write,
	.drain = monolcd_serial_drain,
	.control = monolcd_serial_control,
};

static int set_up_spi(struct spi_device *spi)
{
	const struct spi_delay select = {
		.value = SERIAL_SELECT_NS,
		.unit = SPI_DELAY_UNIT_NSECS,
	};
	int ret;

	if (!(spi->mode & SPI_CS_HIGH))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cs-high is missing\n");
	if (!spi->max_speed_hz || spi->max_speed_hz > MONOLCD_MAX_SPI_HZ)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-max-frequency: %u is not in the range 1 to %u\n",
				     spi->max_speed_hz, MONOLCD_MAX_SPI_HZ);

	spi->bits_per_word = 8;
	if (!spi->cs_setup.value)
		spi->cs_setup = select;
	if (!spi->cs_hold.value)
		spi->cs_hold = select;

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up SPI\n");

	/* A GPIO's polarity was fixed when the SPI controller probed. */
	if (spi_get_csgpiod(spi, 0) &&
	    gpiod_is_active_low(spi_get_csgpiod(spi, 0)))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cs-high came after the SPI controller started; load the overlay at boot\n");

	return 0;
}

struct monolcd_bus *
devm_monolcd_serial_bus(struct device *dev,
			const struct monolcd_interface *interface,
			struct monolcd_clock *clock)
{
	struct spi_device *spi = to_spi_device(dev);
	struct monolcd_serial *serial;
	int ret;

	ret = set_up_spi(spi);
	if (ret)
		return ERR_PTR(ret);

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	serial->reset = devm_monolcd_claim_optional(dev, MONOLCD_RESET);
	if (IS_ERR(serial->reset))
		return ERR_CAST(serial->reset);

	serial->spi = spi;
	serial->bus.ops = &monolcd_serial_ops;
	serial->bus.clock = clock;
	serial->bus.controls = serial->reset ? BIT(MONOLCD_RESET) : 0;
	serial->bus.byte_ns = SERIAL_MESSAGE_BYTES * BITS_PER_BYTE *
			      ((u32)NSEC_PER_SEC / max(spi->max_speed_hz, 1000U));

	return &serial->bus;
}
EXPORT_SYMBOL_GPL(devm_monolcd_serial_bus);
