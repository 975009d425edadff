/* SPDX-License-Identifier: GPL-2.0-only */
/* An I2C bus through /dev/i2c-N. */
#ifndef MONOLCD_DETECT_I2C_H
#define MONOLCD_DETECT_I2C_H

#include <limits.h>

#include "monolcd/base/status.h"

/* The bus of a Pi's header, which the overlays use unless told otherwise. */
#define I2C_USUAL_BUS	1
/* Of the controllers with I2C built in. A read can hang those. */
#define I2C_WRITE_ONLY	0x3e

/* After a transfer has failed, @error is its errno, and no more are made. */
struct i2c_chip {
	int fd;
	unsigned int bus, address;
	int error;
};

/* If there is no such bus, this says how to get it. */
int i2c_open(struct i2c_chip *chip, unsigned int bus);

/* Sends no data. */
bool i2c_answers(const struct i2c_chip *bus, unsigned int address);

void i2c_write(struct i2c_chip *chip, const uint8_t *bytes, size_t count);
uint8_t i2c_read(struct i2c_chip *chip);

#define I2C_WRITE(chip, ...) \
	i2c_write(chip, (uint8_t[]){ __VA_ARGS__ }, \
		  sizeof((uint8_t[]){ __VA_ARGS__ }))

/* The folder in sysfs of the driver that has an address; false if none does. */
bool i2c_driver(const struct i2c_chip *bus, unsigned int address,
		char driver[PATH_MAX]);

/* The bus's path in the device tree, to be freed; or NULL. */
char *i2c_tree_path(const struct i2c_chip *bus);

#endif
