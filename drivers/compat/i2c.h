/* SPDX-License-Identifier: GPL-2.0-only */
/* What the I2C driver needs of older kernels. */
#ifndef MONOLCD_COMPAT_I2C_H
#define MONOLCD_COMPAT_I2C_H

#include <linux/i2c.h>
#include <linux/property.h>

/* Before 6.5, a driver looked in both of its tables itself. */
#ifndef MONOLCD_HAVE_I2C_MATCH_DATA
static inline const void *i2c_get_match_data(struct i2c_client *client)
{
	struct i2c_driver *driver = to_i2c_driver(client->dev.driver);
	const struct i2c_device_id *id = i2c_match_id(driver->id_table, client);

	return id ? (const void *)id->driver_data :
		    device_get_match_data(&client->dev);
}
#endif

#endif
