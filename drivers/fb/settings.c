// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer's properties and sysfs files. */
#include <linux/device.h>
#include <linux/sysfs.h>

#include "settings/read.h"
#include "fb/device.h"

#define DEFAULT_THRESHOLD	128

static int read_number(struct device *dev,
		       const struct monolcd_setting *setting, u32 *value)
{
	return monolcd_read_number(dev, MONOLCD_ANY_CHIP, setting, value);
}

/* The console goes to fb0 unless told otherwise. */
int monolcd_fb_read_first_number(struct device *dev, u32 *number)
{
	*number = monolcd_read_flag(dev, SETTING(console)) ? 0 : 1;

	return read_number(dev, SETTING(fb_number), number);
}

int monolcd_fb_read_properties(struct monolcd_fb *fb)
{
	const struct monolcd_glass *glass = monolcd_panel_glass(fb->panel);
	struct device *dev = monolcd_panel_device(fb->panel);
	struct monolcd_look *look = &fb->look;
	int err;

	fb->console = monolcd_read_flag(dev, SETTING(console));
	fb->pixels.depth = 1;
	look->invert = monolcd_read_flag(dev, SETTING(invert));
	look->dither = monolcd_read_flag(dev, SETTING(dither));
	look->threshold = DEFAULT_THRESHOLD;

	err = read_number(dev, SETTING(rotation), &look->rotation) ?:
	      read_number(dev, SETTING(bits_per_pixel), &fb->pixels.depth) ?:
	      read_number(dev, SETTING(threshold), &look->threshold);

	fb->pixels.width = look->rotation % 180 ? glass->height : glass->width;
	fb->pixels.height = look->rotation % 180 ? glass->width : glass->height;
	return err;
}

/* A file that holds one number of the look. */
struct look_file {
	struct device_attribute attr;
	struct monolcd_fb *fb;
	u32 *value;
	const struct monolcd_setting *setting;
};

static ssize_t look_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	struct look_file *file = container_of(attr, struct look_file, attr);

	return sysfs_emit(buf, "%u\n", READ_ONCE(*file->value));
}

static ssize_t look_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct look_file *file = container_of(attr, struct look_file, attr);
	u32 value;
	int err;

	err = monolcd_parse_number(dev, MONOLCD_ANY_CHIP, file->setting, buf,
				   &value);
	if (err)
		return err;

	monolcd_fb_begin(file->fb);
	WRITE_ONCE(*file->value, value);
	monolcd_fb_end(file->fb);
	return count;
}

/* The driver data is the core's, so each file carries its own pointer. */
int devm_monolcd_fb_add_attributes(struct monolcd_fb *fb)
{
	struct device *dev = monolcd_panel_device(fb->panel);
	const struct look_file files[] = {
		{ __ATTR(invert, 0644, look_show, look_store),
		  fb, &fb->look.invert, SETTING(invert) },
		{ __ATTR(dither, 0644, look_show, look_store),
		  fb, &fb->look.dither, SETTING(dither) },
		{ __ATTR(threshold, 0644, look_show, look_store),
		  fb, &fb->look.threshold, SETTING(threshold) },
		{ __ATTR(rotation, 0444, look_show, NULL),
		  fb, &fb->look.rotation },
	};
	struct {
		struct look_file files[ARRAY_SIZE(files)];
		struct attribute *attrs[ARRAY_SIZE(files) + 1];
		struct attribute_group group;
	} *own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);

	if (!own)
		return -ENOMEM;

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		own->files[i] = files[i];
		own->attrs[i] = &own->files[i].attr.attr;
		sysfs_attr_init(own->attrs[i]);
	}
	own->group.attrs = own->attrs;
	return devm_device_add_group(dev, &own->group);
}
