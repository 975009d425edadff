// SPDX-License-Identifier: GPL-2.0-only
/* The settings that become properties. They are named as in the overlays. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/string.h>

#include "parport/describe.h"

enum kind { FLAG, NUMBER, STRING, CS_CODE };

static const struct setting {
	const char *name;
	const char *property;
	enum kind kind;
	unsigned int controllers;
} settings[] = {
	{ "label", "label", STRING, ANY },
	{ "refresh_interval_ms", "refresh-interval-ms", NUMBER, ANY },
	{ "max_frame_rate", "monolcd,max-frame-rate", NUMBER, ANY },
	{ "exec_time_us", "monolcd,exec-time-us", NUMBER, ANY },
	{ "clear_time_us", "monolcd,clear-time-us", NUMBER, HD44780 | ST7920 },
	{ "text_number", "monolcd,text-number", NUMBER, ANY },
	{ "banner", "monolcd,banner", STRING, ANY },
	{ "no_banner", "monolcd,no-banner", FLAG, ANY },
	{ "charset", "monolcd,charset", STRING, ANY },
	{ "terminal", "monolcd,terminal", FLAG, ANY },
	{ "busy_flag", "monolcd,busy-flag", FLAG, ANY },
	{ "address_setup_ns", "monolcd,address-setup-ns", NUMBER, ANY },
	{ "address_hold_ns", "monolcd,address-hold-ns", NUMBER, ANY },
	{ "data_setup_ns", "monolcd,data-setup-ns", NUMBER, ANY },
	{ "data_hold_ns", "monolcd,data-hold-ns", NUMBER, ANY },
	{ "enable_high_ns", "monolcd,enable-high-ns", NUMBER, ANY },
	{ "enable_low_ns", "monolcd,enable-low-ns", NUMBER, ANY },
	{ "cycle_ns", "monolcd,cycle-ns", NUMBER, ANY },
	{ "read_delay_ns", "monolcd,read-delay-ns", NUMBER, ANY },
	{ "display_width", "display-width-chars", NUMBER, HD44780 },
	{ "display_height", "display-height-chars", NUMBER, HD44780 },
	{ "internal_buffer_width", "internal-buffer-width", NUMBER, HD44780 },
	{ "split_row", "monolcd,split-row", FLAG, HD44780 },
	{ "font_5x10", "monolcd,font-5x10", FLAG, HD44780 },
	{ "ws0010", "monolcd,ws0010", FLAG, HD44780 },
	{ "rom", "monolcd,rom", STRING, HD44780 },
	{ "width", "monolcd,width", NUMBER, GRAPHIC },
	{ "height", "monolcd,height", NUMBER, GRAPHIC },
	{ "width_mm", "width-mm", NUMBER, GRAPHIC },
	{ "height_mm", "height-mm", NUMBER, GRAPHIC },
	{ "rotation", "rotation", NUMBER, GRAPHIC },
	{ "bits_per_pixel", "bits-per-pixel", NUMBER, GRAPHIC },
	{ "console", "monolcd,console", FLAG, GRAPHIC },
	{ "invert", "monolcd,invert", FLAG, GRAPHIC },
	{ "threshold", "monolcd,threshold", NUMBER, GRAPHIC },
	{ "dither", "monolcd,dither", FLAG, GRAPHIC },
	{ "cs_code1", "monolcd,cs-codes", CS_CODE, KS0108 },
	{ "cs_code2", "monolcd,cs-codes", CS_CODE, KS0108 },
	{ "cs_code3", "monolcd,cs-codes", CS_CODE, KS0108 },
	{ "swap_halves", "monolcd,swap-halves", FLAG, KS0108 },
	{ "dual_scan", "monolcd,dual-scan", FLAG, LC7981 },
	{ "ram_size", "monolcd,ram-size", NUMBER, LC7981 },
	{ "fast_timing", "monolcd,fast-timing", FLAG, ST7920 },
	{ "character_mode", "monolcd,character-mode", FLAG, LC7981 | ST7920 },
};

/* Room for each of them once, "compatible", and the end mark. */
static_assert(ARRAY_SIZE(settings) + 2 <= SETTINGS_MAX);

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

static int set_property(struct description *panel,
			const struct setting *setting, const char *value)
{
	const char *name = setting->name, *property = setting->property;
	struct property_entry *entry = find_entry(panel, property);
	size_t chip, count;
	u32 number;
	bool flag;

	switch (setting->kind) {
	case FLAG:
		if (parport_parse_flag(panel, name, value, &flag))
			return -EINVAL;
		if (flag)
			*entry = PROPERTY_ENTRY_BOOL(property);
		else
			remove_entry(entry);
		break;
	case NUMBER:
		if (parport_parse_number(panel, name, value, &number))
			return -EINVAL;
		*entry = PROPERTY_ENTRY_U32(property, number);
		break;
	case STRING:
		if (!value)
			return refuse(panel, "%s needs a value", name);
		*entry = PROPERTY_ENTRY_STRING(property, value);
		break;
	case CS_CODE:
		chip = name[strlen(name) - 1] - '1';
		if (parport_parse_number(panel, name, value,
					 &panel->cs_codes[chip]))
			return -EINVAL;
		count = max(chip + 1, entry->length / sizeof(u32));
		*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(property, panel->cs_codes,
						      count);
		break;
	}
	return 0;
}

int parport_add_setting(struct description *panel, const char *name,
			const char *value)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (settings[i].controllers & panel->controller &&
		    !strcmp(settings[i].name, name))
			return set_property(panel, &settings[i], value);
	return refuse(panel, "%s has no setting \"%s\"", panel->driver, name);
}
