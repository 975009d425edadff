/* SPDX-License-Identifier: GPL-2.0-only */
/* What the bus, the core and the controllers need of older kernels. */
/* The MONOLCD_HAVE_ macros come from drivers/Kbuild. */
#ifndef MONOLCD_COMPAT_CORE_H
#define MONOLCD_COMPAT_CORE_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

/* Until 6.5, the I2C probe without an id had another name. */
#ifdef MONOLCD_HAVE_PROBE_NEW
#define MONOLCD_I2C_PROBE probe_new
#else
#define MONOLCD_I2C_PROBE probe
#endif

/* Before 6.3, but for backports, an SPI device had one chip select. */
#ifndef MONOLCD_HAVE_SPI_GET_CSGPIOD
#define spi_get_csgpiod(spi, index) ((index) ? NULL : (spi)->cs_gpiod)
#endif

/* Before 6.15, setting a GPIO could not report an error. */
#ifndef MONOLCD_HAVE_GPIO_SET_ERROR
#define gpiod_set_value_cansleep(desc, value) \
	({ gpiod_set_value_cansleep(desc, value); 0; })
#endif

/* Before 6.7, a GPIO chip was found and told apart by its gpio_chip. */
#ifndef MONOLCD_HAVE_GPIO_DEVICE
#define gpiod_to_gpio_device(desc) gpiod_to_chip(desc)
#define gpio_device_get_chip(chip) (chip)

static inline int monolcd_gpio_chip_match(struct gpio_chip *chip, void *node)
{
	return chip->fwnode == node ||
	       (chip->parent && dev_fwnode(chip->parent) == node);
}

static inline int monolcd_gpio_chip_lines(struct fwnode_handle *node)
{
	struct gpio_chip *chip = gpiochip_find(node, monolcd_gpio_chip_match);

	return chip ? chip->ngpio : -ENODEV;
}
#else
static inline int monolcd_gpio_chip_lines(struct fwnode_handle *node)
{
	struct gpio_device *gdev = gpio_device_find_by_fwnode(node);
	struct gpio_chip *chip;
	int lines;

	if (!gdev)
		return -ENODEV;

	chip = gpio_device_get_chip(gdev);
	lines = chip ? chip->ngpio : -ENODEV;
	gpio_device_put(gdev);

	return lines;
}
#endif

#endif
