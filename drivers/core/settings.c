// SPDX-License-Identifier: GPL-2.0-only

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core/settings.h"

int monolcd_read_u32(struct device *dev, const char *name, u32 min, u32 max,
		     u32 *value)
{
	u32 found;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, &found))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be one number in the range %u to %u\n",
				     name, min, max);
	if (found < min || found > max)
		return dev_err_probe(dev, -EINVAL,
				     "%s: %u is not in the range %u to %u\n",
				     name, found, min, max);
	*value = found;

	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_u32);

int monolcd_read_choice(struct device *dev, const char *name,
			const char *const *choices, unsigned int count,
			unsigned int *index)
{
	const char *found = "";
	char list[80] = "";
	unsigned int i;
	int ret;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &found);
	ret = match_string(choices, count, found);
	if (ret >= 0) {
		*index = ret;
		return 0;
	}

	for (i = 0, ret = 0; i < count; i++)
		ret += scnprintf(list + ret, sizeof(list) - ret, "%s%s",
				 i ? ", " : "", choices[i]);

	return dev_err_probe(dev, -EINVAL, "%s: \"%s\" is not one of %s\n",
			     name, found, list);
}
EXPORT_SYMBOL_GPL(monolcd_read_choice);

int monolcd_parse_u32(struct device *dev, const char *name, const char *text,
		      u32 min, u32 max, u32 *value)
{
	u32 found;

	if (kstrtou32(text, 0, &found) || found < min || found > max) {
		dev_warn(dev, "%s must be a number in the range %u to %u\n",
			 name, min, max);
		return -EINVAL;
	}
	*value = found;

	return 0;
}
