// SPDX-License-Identifier: GPL-2.0-only
/* The settings that become properties. They are named as in the overlays. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/string.h>

#include "parport/settings.h"

int parport_parse_flag(const struct description *panel, const char *name,
		       const char *value, bool *flag)
{
	static const char *const words[] = {
		"off", "on", "0", "1", "no", "yes", "n", "y", "false", "true",
	};
	int index = match_string(words, ARRAY_SIZE(words), value ?: "on");

	if (index < 0)
		return refuse(panel, "%s=%s: expected on or off", name, value);
	*flag = index & 1;
	return 0;
}

int parport_parse_number(const struct description *panel, const char *name,
			 const char *value, u32 *number)
{
	if (!value || kstrtou32(value, 0, number))
		return refuse(panel, "%s=%s: expected a number from 0 to %u",
			      name, value ?: "", U32_MAX);
	return 0;
}

/* The entry for this property, or else the end mark. */
static struct property_entry *find_entry(struct description *panel,
					 const char *property)
{
	struct property_entry *entry = panel->properties;

	while (entry->name && strcmp(entry->name, property))
		entry++;
	return entry;
}

bool parport_has_property(struct description *panel, const char *property)
{
	return find_entry(panel, property)->name;
}

static void remove_entry(struct property_entry *entry)
{
	for (; entry->name; entry++)
		entry[0] = entry[1];
}

static int set_cs_code(struct description *panel, const char *name,
		       size_t chip, const char *value)
{
	const char *property = "monolcd,cs-codes";
	struct property_entry *entry = find_entry(panel, property);
	size_t count = max(chip + 1, entry->length / sizeof(u32));

	*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(property, panel->cs_codes, count);
	return parport_parse_number(panel, name, value, &panel->cs_codes[chip]);
}

static int set_property(struct description *panel,
			const struct monolcd_setting *setting,
			const char *value)
{
	const char *name = setting->name, *property = setting->property;
	struct property_entry *entry = find_entry(panel, property);
	u32 number;
	bool flag;

	switch (setting->type) {
	case MONOLCD_FLAG:
		if (parport_parse_flag(panel, name, value, &flag))
			return -EINVAL;
		if (flag)
			*entry = PROPERTY_ENTRY_BOOL(property);
		else
			remove_entry(entry);
		break;
	case MONOLCD_NUMBER:
		if (parport_parse_number(panel, name, value, &number))
			return -EINVAL;
		*entry = PROPERTY_ENTRY_U32(property, number);
		break;
	case MONOLCD_STRING:
		if (!value)
			return refuse(panel, "%s needs a value", name);
		*entry = PROPERTY_ENTRY_STRING(property, value);
		break;
	}
	return 0;
}

int parport_add_setting(struct description *panel, const char *name,
			const char *value)
{
	static const char *const codes[CS_MAX] = {
		"cs_code1", "cs_code2", "cs_code3"
	};
	const struct monolcd_setting *setting = monolcd_settings;
	int chip = match_string(codes, CS_MAX, name);

	if (chip >= 0 && panel->controller == FOR_KS0108)
		return set_cs_code(panel, name, chip, value);

	for (; setting < monolcd_settings + MONOLCD_SETTINGS; setting++)
		if (setting->takers & panel->controller &&
		    !(setting->takers & NOT_ON_PC) &&
		    !strcmp(setting->name, name))
			return set_property(panel, setting, value);
	return refuse(panel, "%s has no setting \"%s\"", panel->driver, name);
}
