// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on a PC, which has no device tree. Each module parameter becomes the
 * platform device that a device-tree node would: its settings in a software
 * node, and its pins in a GPIO look-up table.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/gpio/machine.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/parport.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "parport/describe.h"
#include "parport/gpio.h"

static const char *const param_names[] = {
	"panel", "panel1", "panel2", "panel3",
};

#define PANELS_MAX ARRAY_SIZE(param_names)

static char *params[PANELS_MAX];
module_param_named(panel, params[0], charp, 0444);
MODULE_PARM_DESC(panel,
		 "PANEL,wiring=cfag12864b|panel|panel-old|panel-nexcom|winamp|4bit[,port=N][,pin_en=DB25 pin]... with the settings of the overlay monolcd-PANEL");
module_param_named(panel1, params[1], charp, 0444);
MODULE_PARM_DESC(panel1, "A second panel");
module_param_named(panel2, params[2], charp, 0444);
MODULE_PARM_DESC(panel2, "A third panel");
module_param_named(panel3, params[3], charp, 0444);
MODULE_PARM_DESC(panel3, "A fourth panel");

/**
 * struct slot - what one parameter has made
 * @panel: the panel's device
 * @lookup: its pins
 * @panel_name: the name of its device, for @lookup
 * @chip_label: the label of its port's GPIO chip, for @lookup
 */
static struct slot {
	struct platform_device *panel;
	struct gpiod_lookup_table *lookup;
	char panel_name[32];
	char chip_label[20];
} slots[PANELS_MAX];

/* Panels may share a port, on different pins. */
static struct platform_device *chips[PARPORT_MAX];

static int keep_device(struct platform_device **place,
		       struct platform_device *added)
{
	if (IS_ERR(added))
		return PTR_ERR(added);
	*place = added;
	return 0;
}

static int add_chip(u32 port)
{
	if (chips[port])
		return 0;
	return keep_device(&chips[port], monolcd_parport_gpio_add(port));
}

static int add_lookup(struct slot *slot, const struct description *panel)
{
	struct gpiod_lookup *first, *entry;
	unsigned int i;

	slot->lookup = kzalloc(struct_size(slot->lookup, table, SIG_COUNT + 1),
			       GFP_KERNEL);
	if (!slot->lookup)
		return -ENOMEM;

	snprintf(slot->panel_name, sizeof(slot->panel_name), "%s.%td",
		 panel->driver, slot - slots);
	snprintf(slot->chip_label, sizeof(slot->chip_label), PARPORT_GPIO_LABEL,
		 panel->port);
	slot->lookup->dev_id = slot->panel_name;

	first = slot->lookup->table;
	for (i = 0, entry = first; i < SIG_COUNT; i++) {
		if (!panel->pins[i])
			continue;

		entry->key = slot->chip_label;
		entry->chip_hwnum = panel->pins[i];
		entry->con_id = parport_signals[i].con_id;
		if (entry != first && !strcmp(entry[-1].con_id, entry->con_id))
			entry->idx = entry[-1].idx + 1;
		if (panel->active_low & BIT(i))
			entry->flags = GPIO_ACTIVE_LOW;
		entry++;
	}
	gpiod_add_lookup_table(slot->lookup);
	return 0;
}

/* Fails the loading of this module if the panel's probe has failed. */
static int check_bound(struct slot *slot, const struct description *panel)
{
	struct parport *port = parport_find_number(panel->port);

	if (!port) {
		pr_info("%s: waiting for parport%u\n", panel->param,
			panel->port);
		return 0;
	}
	parport_put_port(port);

	wait_for_device_probe();
	if (!chips[panel->port]->dev.driver)
		return -EBUSY;
	if (slot->panel->dev.driver)
		return 0;
	if (driver_find(panel->driver, &platform_bus_type))
		return refuse(panel, "%s refused it; see above", panel->driver);

	pr_info("%s: waiting for the module %s\n", panel->param, panel->driver);
	return 0;
}

static int add_panel(struct slot *slot, const struct description *panel)
{
	const struct platform_device_info info = {
		.name = panel->driver,
		.id = slot - slots,
		.properties = panel->properties,
	};
	int ret;

	if (!driver_find(panel->driver, &platform_bus_type))
		request_module("%s", panel->driver);

	ret = add_chip(panel->port) ?: add_lookup(slot, panel) ?:
	      keep_device(&slot->panel, platform_device_register_full(&info));
	if (ret)
		return ret;

	/* The panel leaves before its port does, and returns after it. */
	if (!device_link_add(&slot->panel->dev, &chips[panel->port]->dev,
			     DL_FLAG_AUTOPROBE_CONSUMER))
		return -ENODEV;
	return check_bound(slot, panel);
}

static int add_param(unsigned int index)
{
	struct description *panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	char *text = kstrdup(params[index], GFP_KERNEL);
	int ret = -ENOMEM;

	if (panel && text) {
		panel->param = param_names[index];
		ret = parport_describe(panel, text) ?:
		      add_panel(&slots[index], panel);
	}
	kfree(text);
	kfree(panel);
	return ret;
}

static void remove_all(void)
{
	unsigned int i;

	for (i = 0; i < PANELS_MAX; i++) {
		platform_device_unregister(slots[i].panel);
		gpiod_remove_lookup_table(slots[i].lookup);
		kfree(slots[i].lookup);
	}
	for (i = 0; i < PARPORT_MAX; i++)
		platform_device_unregister(chips[i]);
}

static int __init monolcd_parport_init(void)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < PANELS_MAX && !ret; i++)
		if (params[i])
			ret = add_param(i);
	if (ret)
		remove_all();
	return ret;
}
module_init(monolcd_parport_init);

static void __exit monolcd_parport_exit(void)
{
	remove_all();
}
module_exit(monolcd_parport_exit);

MODULE_DESCRIPTION("Monochrome LCD panels on the PC parallel port");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
