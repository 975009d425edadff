/* SPDX-License-Identifier: GPL-2.0-only */
/* What older kernels lack. No other file of the simulator knows versions. */
#ifndef MONOLCD_SIM_COMPAT_H
#define MONOLCD_SIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

/* gpio_chip.set returns int since 6.17. */
#define SIM_GPIO_SETTER(int_setter, void_setter)			\
	__builtin_choose_expr(__same_type(((struct gpio_chip *)NULL)->set, \
			void (*)(struct gpio_chip *, unsigned int, int)), \
		(void_setter), (int_setter))

/* i2c_algorithm.xfer is the name since 6.10. */
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 10
#define SIM_I2C_XFER	master_xfer
#else
#define SIM_I2C_XFER	xfer
#endif

/* 6.1 has only the older name. */
#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS	SPI_MASTER_GPIO_SS
#endif

/* Chips are found as reference-counted devices since 6.7. */
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 7
static inline int sim_match_label(struct gpio_chip *chip, void *label)
{
	return chip->label && !strcmp(chip->label, label);
}

static inline struct gpio_device *sim_find_gpio_device(char *label)
{
	return (struct gpio_device *)gpiochip_find(label, sim_match_label);
}

#define gpio_device_find_by_label	sim_find_gpio_device
#define gpio_device_get_chip(device)	((struct gpio_chip *)(device))
#define gpio_device_put(device)		((void)(device))
#endif

#endif
