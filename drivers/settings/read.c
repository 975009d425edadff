// SPDX-License-Identifier: GPL-2.0-only
/* Reads settings from properties and sysfs, and says why one is refused. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "settings/read.h"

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

#define LIST_BYTES	128

static const char *list_words(char *list, const char *const *words,
			      const char *before_last)
{
	int length = scnprintf(list, LIST_BYTES, "%s", *words);

	while (*++words)
		length += scnprintf(list + length, LIST_BYTES - length, "%s%s",
				    words[1] ? ", " : before_last, *words);

	return list;
}

int monolcd_read_number(struct device *dev, enum monolcd_chip chip,
			const struct monolcd_setting *setting, u32 *value)
{
	const struct monolcd_bounds *bounds = &setting->bounds[chip];
	const char *name = setting->property;
	char text[LIST_BYTES];
	int ret;

	ret = monolcd_read_u32(dev, name, bounds->or_zero ? 0 : bounds->min,
			       bounds->max, value);
	if (ret || !device_property_present(dev, name))
		return ret;

	if (!monolcd_within(bounds, *value))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be 0, or in the range %u to %u\n",
				     name, bounds->min, bounds->max);
	if (bounds->step && *value % bounds->step)
		return dev_err_probe(dev, -EINVAL,
				     "%s: %u is not a multiple of %u\n", name,
				     *value, bounds->step);

	snprintf(text, sizeof(text), "%u", *value);
	if (setting->words && match_string(setting->words, -1, text) < 0)
		return dev_err_probe(dev, -EINVAL, "%s must be %s\n", name,
				     list_words(text, setting->words, " or "));

	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_number);

int monolcd_read_choice(struct device *dev,
			const struct monolcd_setting *setting,
			unsigned int *index)
{
	const char *found = "";
	char list[LIST_BYTES];
	int ret;

	if (!device_property_present(dev, setting->property))
		return 0;

	device_property_read_string(dev, setting->property, &found);
	ret = match_string(setting->words, -1, found);
	if (ret < 0)
		return dev_err_probe(dev, ret, "%s: \"%s\" is not one of %s\n",
				     setting->property, found,
				     list_words(list, setting->words, ", "));
	*index = ret;

	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_choice);

/* A flag is a number from 0 to 1. */
int monolcd_parse_number(struct device *dev, enum monolcd_chip chip,
			 const struct monolcd_setting *setting,
			 const char *text, u32 *value)
{
	const struct monolcd_bounds *bounds = &setting->bounds[chip];

	if (!kstrtou32(text, 0, value) && monolcd_within(bounds, *value))
		return 0;

	dev_warn(dev, "%s must be %s in the range %u to %u\n", setting->name,
		 bounds->or_zero ? "0, or" : "a number", bounds->min,
		 bounds->max);

	return -EINVAL;
}
EXPORT_SYMBOL_GPL(monolcd_parse_number);

/* Returns the word's index. */
int monolcd_parse_choice(struct device *dev,
			 const struct monolcd_setting *setting,
			 const char *text)
{
	int index = __sysfs_match_string(setting->words, -1, text);
	char list[LIST_BYTES];

	if (index < 0)
		dev_err_ratelimited(dev, "%s must be %s\n", setting->name,
				    list_words(list, setting->words, " or "));

	return index;
}
