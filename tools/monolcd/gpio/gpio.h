/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Single GPIO lines, through libgpiod 1.6 or 2, a source file each. Levels
 * are electrical. A call that fails prints nothing, and sets errno.
 */
#ifndef MONOLCD_GPIO_H
#define MONOLCD_GPIO_H

#include <stdbool.h>

#define GPIO_NAME_MAX	32
#define GPIO_INPUT	(-1)

struct gpio_info {
	bool used, output, active_low;
	char consumer[GPIO_NAME_MAX];
};

struct gpio;

/* @chip is a path such as /dev/gpiochip0. */
bool gpio_get_info(const char *chip, unsigned int line, struct gpio_info *info);

/* @level is 0, 1 or GPIO_INPUT. */
struct gpio *gpio_claim(const char *chip, unsigned int line,
			const char *consumer, int level);
bool gpio_set(struct gpio *gpio, bool level);
void gpio_release(struct gpio *gpio);

#endif
