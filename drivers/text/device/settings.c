// SPDX-License-Identifier: GPL-2.0-only
/* A text device's size and settings: from properties, and in sysfs. */
#include <linux/device.h>
#include <linux/sysfs.h>

#include "settings/read.h"
#include "text/device/device.h"

static struct monolcd_text *to_text(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr,
			    char *buf)
{
	return sysfs_emit(buf, "%u\n", to_text(attr)->draft.layout.columns);
}

static ssize_t rows_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	return sysfs_emit(buf, "%u\n", to_text(attr)->draft.layout.rows);
}

static ssize_t store_choice(struct device *dev,
			    const struct monolcd_setting *setting,
			    const char *buf, size_t count, unsigned int *value)
{
	int choice = monolcd_parse_choice(dev, setting, buf);

	if (choice < 0)
		return choice;
	WRITE_ONCE(*value, choice);

	return count;
}

static ssize_t charset_show(struct device *dev, struct device_attribute *attr,
			    char *buf)
{
	struct monolcd_text *text = to_text(attr);

	return sysfs_emit(buf, "%s\n",
			  SETTING(charset)->words[READ_ONCE(text->charset)]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	return store_choice(dev, SETTING(charset), buf, count,
			    &to_text(attr)->charset);
}

static ssize_t shutdown_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	struct monolcd_text *text = to_text(attr);

	return sysfs_emit(buf, "%s\n",
			  SETTING(shutdown)->words[READ_ONCE(text->shutdown)]);
}

static ssize_t shutdown_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return store_choice(dev, SETTING(shutdown), buf, count,
			    &to_text(attr)->shutdown);
}

static ssize_t terminal_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_text(attr)->terminal));
}

static ssize_t terminal_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	u32 terminal;
	int err;

	err = monolcd_parse_number(dev, MONOLCD_ANY_CHIP, SETTING(terminal),
				   buf, &terminal);
	if (err)
		return err;
	WRITE_ONCE(to_text(attr)->terminal, terminal);

	return count;
}

static const struct device_attribute templates[] = {
	__ATTR_RO(columns),
	__ATTR_RO(rows),
	__ATTR_RW(charset),
	__ATTR_RW(terminal),
	__ATTR_RW(shutdown),
};

/* The device's driver data is not ours, so each file points at the text. */
struct settings_files {
	struct dev_ext_attribute files[ARRAY_SIZE(templates)];
	struct attribute *attrs[ARRAY_SIZE(templates) + 1];
	struct attribute_group group;
};

int devm_monolcd_text_add_settings(struct device *dev,
				   struct monolcd_text *text)
{
	struct settings_files *settings;
	unsigned int i;
	int err;

	text->terminal = monolcd_read_flag(dev, SETTING(terminal));
	err = monolcd_read_choice(dev, SETTING(charset), &text->charset) ?:
	      monolcd_read_choice(dev, SETTING(shutdown), &text->shutdown);
	if (err)
		return err;

	settings = devm_kzalloc(dev, sizeof(*settings), GFP_KERNEL);
	if (!settings)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(templates); i++) {
		settings->files[i].attr = templates[i];
		settings->files[i].var = text;
		settings->attrs[i] = &settings->files[i].attr.attr;
		sysfs_attr_init(settings->attrs[i]);
	}
	settings->group.attrs = settings->attrs;

	return devm_device_add_group(dev, &settings->group);
}
