// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 behind a shift register or an expander on SPI. */

#include <linux/spi/spi.h>

#include "backpack/buses.h"
#include "backpack/plate.h"
#include "compat/spi.h"
#include "controllers/controllers.h"
#include "probe/probe.h"

static const monolcd_bus_fn hc595 = devm_monolcd_74hc595_bus;
static const monolcd_bus_fn mcp23s17 = devm_monolcd_mcp23s17_bus;

static int hd44780_spi_probe(struct spi_device *spi)
{
	const monolcd_bus_fn *make_bus = spi_get_device_match_data(spi);

	if (!make_bus)
		return -ENODEV;

	return monolcd_probe(&spi->dev, &monolcd_hd44780, *make_bus, NULL) ?:
	       devm_monolcd_plate_add(&spi->dev);
}

static void hd44780_spi_shutdown(struct spi_device *spi)
{
	monolcd_shutdown(&spi->dev);
}

static const struct of_device_id hd44780_spi_of_match[] = {
	{ .compatible = "monolcd,hd44780-74hc595", .data = &hc595 },
	{ .compatible = "monolcd,hd44780-mcp23s17", .data = &mcp23s17 },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_spi_of_match);

static const struct spi_device_id hd44780_spi_ids[] = {
	{ .name = "hd44780-74hc595", .driver_data = (kernel_ulong_t)&hc595 },
	{ .name = "hd44780-mcp23s17", .driver_data = (kernel_ulong_t)&mcp23s17 },
	{ }
};
MODULE_DEVICE_TABLE(spi, hd44780_spi_ids);

static struct spi_driver hd44780_spi_driver = {
	.probe = hd44780_spi_probe,
	.shutdown = hd44780_spi_shutdown,
	.id_table = hd44780_spi_ids,
	.driver = {
		.name = "monolcd-hd44780-spi",
		.of_match_table = hd44780_spi_of_match,
		.pm = pm_sleep_ptr(&monolcd_pm_ops),
	},
};
module_spi_driver(hd44780_spi_driver);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("HD44780 character LCD driver for SPI backpacks");
MODULE_LICENSE("GPL");
