// SPDX-License-Identifier: GPL-2.0-only
/* An ST7920 in its serial mode. */

#include <linux/spi/spi.h>

#include "controllers/controllers.h"
#include "fb/fb.h"
#include "probe/probe.h"

static int st7920_spi_probe(struct spi_device *spi)
{
	return monolcd_probe(&spi->dev, &monolcd_st7920,
			     devm_monolcd_serial_bus, devm_monolcd_fb_add);
}

static void st7920_spi_shutdown(struct spi_device *spi)
{
	monolcd_shutdown(&spi->dev);
}

static const struct of_device_id st7920_spi_of_match[] = {
	{ .compatible = "monolcd,st7920-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_spi_of_match);

/* SPI loads modules by the first compatible, without its vendor. */
static const struct spi_device_id st7920_spi_ids[] = {
	{ .name = "st7920-spi" },
	{ .name = "cfag14432c" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7920_spi_ids);

static struct spi_driver st7920_spi_driver = {
	.probe = st7920_spi_probe,
	.shutdown = st7920_spi_shutdown,
	.id_table = st7920_spi_ids,
	.driver = {
		.name = "monolcd-st7920-spi",
		.of_match_table = st7920_spi_of_match,
		.pm = pm_sleep_ptr(&monolcd_pm_ops),
	},
};
module_spi_driver(st7920_spi_driver);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("ST7920 graphic LCD driver for SPI");
MODULE_LICENSE("GPL");
