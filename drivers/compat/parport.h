/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parallel port's modules need of older kernels. */
#ifndef MONOLCD_COMPAT_PARPORT_H
#define MONOLCD_COMPAT_PARPORT_H

#include <linux/gpio/driver.h>

/* gpio_chip.set and .set_multiple return void before 6.17. */
#define GPIO_SET_IS_VOID						\
	__same_type(((struct gpio_chip *)0)->set,			\
		    (void (*)(struct gpio_chip *, unsigned int, int))0)

#define GPIO_SETTER(set) \
	__builtin_choose_expr(GPIO_SET_IS_VOID, set##_void, (set))

#define DEFINE_VOID_GPIO_SETTERS(set, set_multiple)			\
static __maybe_unused void						\
set##_void(struct gpio_chip *chip, unsigned int line, int value)	\
{									\
	set(chip, line, value);						\
}									\
static __maybe_unused void						\
set_multiple##_void(struct gpio_chip *chip, unsigned long *mask,	\
		    unsigned long *bits)				\
{									\
	set_multiple(chip, mask, bits);					\
}

#endif
