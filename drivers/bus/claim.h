/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's GPIOs, claimed by the names of its signals. */
#ifndef MONOLCD_BUS_CLAIM_H
#define MONOLCD_BUS_CLAIM_H

#include "bus/timing.h"

struct device;
struct gpio_desc;

int monolcd_count_gpios(struct device *dev, enum monolcd_line first,
			unsigned int min, unsigned int max);
struct gpio_desc *devm_monolcd_claim(struct device *dev, enum monolcd_line line,
				     unsigned int index);
struct gpio_desc *devm_monolcd_claim_optional(struct device *dev,
					      enum monolcd_line line);

#endif
