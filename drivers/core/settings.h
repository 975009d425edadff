/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Settings from properties and sysfs. A refusal logs the setting's name and
 * range. A property that is absent leaves the value, its default, alone.
 */
#ifndef MONOLCD_CORE_SETTINGS_H
#define MONOLCD_CORE_SETTINGS_H

#include <linux/types.h>

struct device;

int monolcd_read_u32(struct device *dev, const char *name, u32 min, u32 max,
		     u32 *value);
int monolcd_read_choice(struct device *dev, const char *name,
			const char *const *choices, unsigned int count,
			unsigned int *index);
int monolcd_parse_u32(struct device *dev, const char *name, const char *text,
		      u32 min, u32 max, u32 *value);

#endif
