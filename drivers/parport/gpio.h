/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins of a DB25, and the GPIO chip that has them. */
#ifndef MONOLCD_PARPORT_GPIO_H
#define MONOLCD_PARPORT_GPIO_H

#include <linux/bits.h>
#include <linux/types.h>

/* A line's number is its pin on the DB25 connector. */
#define DB25_LINES		18
#define DB25_FIRST_DATA		2
#define DB25_DATA		GENMASK(9, 2)
#define DB25_CONTROL		(BIT(1) | BIT(14) | BIT(16) | BIT(17))
#define DB25_STATUS		(GENMASK(13, 10) | BIT(15))

#define PARPORT_GPIO_LABEL	"parport%u"

/* The chip's device for parportN, where no device tree describes one. */
struct platform_device *monolcd_parport_gpio_add(u32 number);

#endif
