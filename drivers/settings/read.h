/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Settings from properties and sysfs. A refusal logs the setting's name and
 * range. A property that is absent leaves the value, its default, alone.
 */
#ifndef MONOLCD_SETTINGS_READ_H
#define MONOLCD_SETTINGS_READ_H

#include <linux/property.h>

#include "settings/settings.h"

int monolcd_read_u32(struct device *dev, const char *name, u32 min, u32 max,
		     u32 *value);
int monolcd_read_number(struct device *dev, enum monolcd_chip chip,
			const struct monolcd_setting *setting, u32 *value);
int monolcd_read_choice(struct device *dev,
			const struct monolcd_setting *setting,
			unsigned int *index);
int monolcd_parse_number(struct device *dev, enum monolcd_chip chip,
			 const struct monolcd_setting *setting,
			 const char *text, u32 *value);
int monolcd_parse_choice(struct device *dev,
			 const struct monolcd_setting *setting,
			 const char *text);

static inline bool monolcd_read_flag(struct device *dev,
				     const struct monolcd_setting *setting)
{
	return device_property_read_bool(dev, setting->property);
}

#endif
