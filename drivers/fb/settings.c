// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer's properties and sysfs files. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "core/settings.h"
#include "fb/device.h"

#define MIN_THRESHOLD		1
#define MAX_THRESHOLD		255
#define DEFAULT_THRESHOLD	128
#define DEFAULT_NUMBER		1

static int read_shape(struct monolcd_fb *fb, struct device *dev)
{
	const struct monolcd_glass *glass = monolcd_panel_glass(fb->panel);
	u32 rotation = 0, depth = 1;
	int err;

	err = monolcd_read_u32(dev, "rotation", 0, 270, &rotation);
	if (err)
		return err;
	if (rotation % 90)
		return dev_err_probe(dev, -EINVAL,
				     "rotation must be 0, 90, 180 or 270\n");

	err = monolcd_read_u32(dev, "bits-per-pixel", 1, MONOLCD_MAX_DEPTH,
			       &depth);
	if (err)
		return err;
	if (!monolcd_fb_has_depth(depth))
		return dev_err_probe(dev, -EINVAL,
				     "bits-per-pixel must be 1, 16 or 32\n");

	fb->look.rotation = rotation;
	fb->pixels.width = rotation % 180 ? glass->height : glass->width;
	fb->pixels.height = rotation % 180 ? glass->width : glass->height;
	fb->pixels.depth = depth;
	return 0;
}

int monolcd_fb_read_properties(struct monolcd_fb *fb)
{
	struct device *dev = monolcd_panel_device(fb->panel);
	int err;

	err = read_shape(fb, dev);
	if (err)
		return err;

	/* The console goes to fb0 unless told otherwise. */
	fb->console = device_property_read_bool(dev, "monolcd,console");
	fb->number = fb->console ? 0 : DEFAULT_NUMBER;
	err = monolcd_read_u32(dev, "monolcd,fb-number", 0, FB_MAX - 1,
			       &fb->number);
	if (err)
		return err;

	fb->look.invert = device_property_read_bool(dev, "monolcd,invert");
	fb->look.dither = device_property_read_bool(dev, "monolcd,dither");
	fb->look.threshold = DEFAULT_THRESHOLD;
	return monolcd_read_u32(dev, "monolcd,threshold", MIN_THRESHOLD,
				MAX_THRESHOLD, &fb->look.threshold);
}

/* A file that holds one number of the look. */
struct look_file {
	struct device_attribute attr;
	struct monolcd_fb *fb;
	u32 *value;
	u32 min;
	u32 max;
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

	err = monolcd_parse_u32(dev, attr->attr.name, buf, file->min, file->max,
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
		  fb, &fb->look.invert, 0, 1 },
		{ __ATTR(dither, 0644, look_show, look_store),
		  fb, &fb->look.dither, 0, 1 },
		{ __ATTR(threshold, 0644, look_show, look_store),
		  fb, &fb->look.threshold, MIN_THRESHOLD, MAX_THRESHOLD },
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
