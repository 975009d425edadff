// SPDX-License-Identifier: GPL-2.0-only
/* Describes a module from its controller's tables and its properties. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "core/lcd.h"
#include "core/settings.h"

#define MAX_LIMIT_NS	100000
#define MAX_SIZE_MM	1000

static const char *const limit_properties[MONOLCD_LIMITS] = {
	[MONOLCD_ADDRESS_SETUP] = "monolcd,address-setup-ns",
	[MONOLCD_ADDRESS_HOLD] = "monolcd,address-hold-ns",
	[MONOLCD_DATA_SETUP] = "monolcd,data-setup-ns",
	[MONOLCD_DATA_HOLD] = "monolcd,data-hold-ns",
	[MONOLCD_ENABLE_HIGH] = "monolcd,enable-high-ns",
	[MONOLCD_ENABLE_LOW] = "monolcd,enable-low-ns",
	[MONOLCD_CYCLE] = "monolcd,cycle-ns",
	[MONOLCD_READ_DELAY] = "monolcd,read-delay-ns",
};

static const struct monolcd_model *find_model(struct device *dev,
					      const struct monolcd_model *model)
{
	while (model->compatible &&
	       device_property_match_string(dev, "compatible",
					    model->compatible) < 0)
		model++;

	return model;
}

static int read_times(struct monolcd_lcd *lcd)
{
	const struct monolcd_controller *controller = lcd->controller;
	u32 *limit_ns = lcd->interface.limit_ns;
	unsigned int i;
	int ret;

	for (i = 0; i < MONOLCD_LIMITS; i++) {
		ret = monolcd_read_u32(lcd->dev, limit_properties[i],
				       limit_ns[i], MAX_LIMIT_NS, &limit_ns[i]);
		if (ret)
			return ret;
	}

	return monolcd_read_u32(lcd->dev, "monolcd,exec-time-us",
				controller->min_exec_us, MONOLCD_MAX_EXEC_US,
				&lcd->exec_us) ?:
	       monolcd_read_u32(lcd->dev, "monolcd,clear-time-us",
				controller->clear_us,
				controller->clear_us ? MONOLCD_MAX_CLEAR_US : 0,
				&lcd->clear_us);
}

int monolcd_read_dot_size(struct monolcd_lcd *lcd, u32 min_width, u32 max_width,
			  u32 width_step, u32 min_height, u32 max_height)
{
	struct monolcd_glass *glass = &lcd->glass;
	int ret;

	ret = monolcd_read_u32(lcd->dev, "monolcd,width", min_width, max_width,
			       &glass->width) ?:
	      monolcd_read_u32(lcd->dev, "monolcd,height", min_height,
			       max_height, &glass->height);
	if (ret)
		return ret;

	if (glass->width % width_step)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "monolcd,width: %u is not a multiple of %u\n",
				     glass->width, width_step);

	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_dot_size);

/* Turns graphic glass over to a character mode, which has cells in pairs. */
void monolcd_use_cells(struct monolcd_glass *glass, u32 cell_width,
		       u32 cell_height, enum monolcd_rom rom)
{
	glass->columns = round_down(glass->width / cell_width, 2);
	glass->rows = glass->height / cell_height;
	glass->rom = rom;
	glass->width = 0;
	glass->height = 0;
}
EXPORT_SYMBOL_GPL(monolcd_use_cells);

static int allocate_copies(struct monolcd_lcd *lcd)
{
	struct monolcd_shadow *shadow = &lcd->shadow;

	shadow->want = devm_kzalloc(lcd->dev, shadow->size, GFP_KERNEL);
	shadow->have = devm_kcalloc(lcd->dev, shadow->size,
				    sizeof(*shadow->have), GFP_KERNEL);
	lcd->shown = devm_kzalloc(lcd->dev,
				  lcd->glass.width / 8 * lcd->glass.height,
				  GFP_KERNEL);

	return shadow->want && shadow->have && lcd->shown ? 0 : -ENOMEM;
}

/* Fills in all but the bus, which is then made from lcd->interface. */
int devm_monolcd_lcd_configure(struct monolcd_lcd *lcd, struct device *dev,
			       const struct monolcd_controller *controller)
{
	lcd->dev = dev;
	lcd->controller = controller;
	lcd->model = find_model(dev, controller->models);
	lcd->glass = lcd->model->glass;
	lcd->interface = controller->interface;
	lcd->exec_us = controller->exec_us;
	lcd->clear_us = controller->clear_us;
	lcd->doubt = MONOLCD_COLD;

	lcd->state = devm_kzalloc(dev, controller->state_size, GFP_KERNEL);
	if (!lcd->state)
		return -ENOMEM;

	return read_times(lcd) ?:
	       monolcd_read_u32(dev, "width-mm", 0, MAX_SIZE_MM,
				&lcd->glass.width_mm) ?:
	       monolcd_read_u32(dev, "height-mm", 0, MAX_SIZE_MM,
				&lcd->glass.height_mm) ?:
	       controller->configure(lcd) ?:
	       allocate_copies(lcd);
}
EXPORT_SYMBOL_GPL(devm_monolcd_lcd_configure);
