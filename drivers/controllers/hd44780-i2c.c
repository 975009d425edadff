// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 behind a PCF8574 I2C backpack. */

#include <linux/i2c.h>

#include "compat/core.h"
#include "controllers/controllers.h"
#include "probe/probe.h"

static int hd44780_i2c_probe(struct i2c_client *client)
{
	return monolcd_probe(&client->dev, &monolcd_hd44780,
			     devm_monolcd_pcf8574_bus, NULL);
}

static void hd44780_i2c_shutdown(struct i2c_client *client)
{
	monolcd_shutdown(&client->dev);
}

static const struct of_device_id hd44780_i2c_of_match[] = {
	{ .compatible = "monolcd,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_i2c_of_match);

static const struct i2c_device_id hd44780_i2c_ids[] = {
	{ .name = "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, hd44780_i2c_ids);

static struct i2c_driver hd44780_i2c_driver = {
	.MONOLCD_I2C_PROBE = hd44780_i2c_probe,
	.shutdown = hd44780_i2c_shutdown,
	.id_table = hd44780_i2c_ids,
	.driver = {
		.name = "monolcd-hd44780-i2c",
		.of_match_table = hd44780_i2c_of_match,
		.pm = pm_sleep_ptr(&monolcd_pm_ops),
	},
};
module_i2c_driver(hd44780_i2c_driver);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("HD44780 character LCD driver for I2C backpacks");
MODULE_LICENSE("GPL");
