/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C or SPI bus between the host and a backpack's chip. */
#ifndef MONOLCD_BACKPACK_LINK_H
#define MONOLCD_BACKPACK_LINK_H

#include <linux/device.h>

#include "settings/backpacks.h"

#define MONOLCD_LINK_BYTES	512
/* Enough for a character, after which a transfer on SPI ends. */
#define MONOLCD_SPI_LINK_BYTES	12

/**
 * struct monolcd_link - the way to one chip
 * @dev: the I2C client's or the SPI device's
 * @transfer: writes and then reads, as one; either may be empty. May sleep.
 * @address: on I2C; 0 on SPI
 * @byte_ns: the least time that a byte takes
 * @capacity: the most bytes in one write
 */
struct monolcd_link {
	struct device *dev;
	int (*transfer)(struct monolcd_link *link, const u8 *out,
			unsigned int out_bytes, u8 *in, unsigned int in_bytes);
	u16 address;
	u32 byte_ns;
	unsigned int capacity;
};

int monolcd_i2c_link_init(struct monolcd_link *link, struct device *dev);
int monolcd_spi_link_init(struct monolcd_link *link, struct device *dev,
			  enum monolcd_expander_type type);

static inline int monolcd_link_write(struct monolcd_link *link, const u8 *bytes,
				     unsigned int count)
{
	return link->transfer(link, bytes, count, NULL, 0);
}

static inline int monolcd_link_no_answer(struct monolcd_link *link, int error,
					 const char *addresses)
{
	if (!link->address)
		return dev_err_probe(link->dev, error, "the transfer failed\n");

	return dev_err_probe(link->dev, error,
			     "no answer at address 0x%02x; check the wiring, and try %s\n",
			     link->address, addresses);
}

#endif
