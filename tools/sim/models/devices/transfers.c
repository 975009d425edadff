// SPDX-License-Identifier: GPL-2.0-only
/* Whole I2C and SPI transfers on a virtual clock. */
#include "type.h"

#define I2C_CLOCKS	9	/* a byte and its acknowledge */
#define SPI_CLOCKS	8

static void pass(u64 *now, u32 hz, unsigned int clocks)
{
	*now += div_u64(clocks * 1000000000ULL, hz);
}

/* Start and stop conditions together take about one clock. */
static void address(struct sim_device *device, u64 *now, u32 hz)
{
	pass(now, hz, 1 + I2C_CLOCKS);
	sim_device_begin(device, *now, hz);
}

int sim_device_i2c_write(struct sim_device *device, u64 *now, u32 hz,
			 const u8 *bytes, size_t count)
{
	bool acknowledged = true;

	address(device, now, hz);
	while (acknowledged && count--) {
		pass(now, hz, I2C_CLOCKS);
		acknowledged = sim_device_write(device, *now, *bytes++);
	}
	sim_device_end(device, *now);
	return acknowledged ? 0 : -EIO;
}
EXPORT_SYMBOL_GPL(sim_device_i2c_write);

void sim_device_i2c_read(struct sim_device *device, u64 *now, u32 hz, u8 *bytes,
			 size_t count)
{
	address(device, now, hz);
	while (count--) {
		*bytes++ = sim_device_read(device, *now);
		pass(now, hz, I2C_CLOCKS);
	}
	sim_device_end(device, *now);
}
EXPORT_SYMBOL_GPL(sim_device_i2c_read);

void sim_device_spi(struct sim_device *device, u64 *now, u32 hz, const u8 *tx,
		    u8 *rx, size_t count)
{
	size_t i;
	u8 answer;

	sim_device_begin(device, *now, hz);
	for (i = 0; i < count; i++) {
		pass(now, hz, SPI_CLOCKS);
		answer = sim_device_exchange(device, *now, tx[i]);
		if (rx)
			rx[i] = answer;
	}
	sim_device_end(device, *now);
}
EXPORT_SYMBOL_GPL(sim_device_spi);
