/* SPDX-License-Identifier: GPL-2.0-only */
/* What the SPI backpacks' driver needs of older kernels. */
#ifndef MONOLCD_COMPAT_SPI_H
#define MONOLCD_COMPAT_SPI_H

#include <linux/property.h>
#include <linux/spi/spi.h>

/* Before 6.2, a driver looked in both of its tables itself. */
#ifndef MONOLCD_HAVE_SPI_MATCH_DATA
static inline const void *spi_get_device_match_data(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return id ? (const void *)id->driver_data :
		    device_get_match_data(&spi->dev);
}
#endif

#endif
