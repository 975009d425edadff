// SPDX-License-Identifier: GPL-2.0-only
/* The header's buses, for when the boot partition has no tree of the board. */
#include <libfdt.h>
#include <stdlib.h>

#include "monolcd/boot/models.h"

#define GPIO_PHANDLE 1

/* The labels and parameters are those of Raspberry Pi's own trees. */
static const struct bus {
	const char *node;
	const char *labels[4];
	const char *params[4];
	unsigned int first_pin, pins;
	const char *only_chip;
} buses[] = {
	{ "/i2c0", { "i2c0", "i2c_vc" }, { "i2c0", "i2c_vc" }, 0, 2 },
	{ "/i2c1", { "i2c1", "i2c_arm" }, { "i2c1", "i2c_arm", "i2c" }, 2, 2 },
	{ "/spi0", { "spi0", "spi" }, { "spi" }, 9, 3 },
	{ "/i2s", { "i2s", "i2s_clk_producer", "i2s_clk_consumer" },
	  { "i2s" }, 18, 4 },
	{ "/serial0", { "uart0" }, { "uart0", "uart0_console" }, 14, 2,
	  "brcm,bcm2712" },
	{ "/serial2", { "uart2" }, { }, 0, 2, "brcm,bcm2711" },
	{ "/serial3", { "uart3" }, { }, 4, 2, "brcm,bcm2711" },
	{ "/serial4", { "uart4" }, { }, 8, 2, "brcm,bcm2711" },
	{ "/serial5", { "uart5" }, { }, 12, 2, "brcm,bcm2711" },
};

static void write_cell(struct dt_tree *tree, const char *path, const char *name,
		       uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	dt_write(tree, path, name, &cell, sizeof(cell));
}

static void add_label(struct dt_tree *tree, const char *label, const char *path)
{
	dt_write(tree, "/__symbols__", label, path, strlen(path) + 1);
}

static void add_bus(struct dt_tree *tree, const struct bus *bus,
		    uint32_t phandle)
{
	char *group = formatted("/gpio/%s_pins", bus->labels[0]);
	char param[] = "....status";
	fdt32_t pins[4];

	for (unsigned int i = 0; i < bus->pins; i++)
		pins[i] = cpu_to_fdt32(bus->first_pin + i);
	dt_write(tree, group, "brcm,pins", pins, bus->pins * sizeof(*pins));
	write_cell(tree, group, "phandle", phandle + 1);
	add_label(tree, basename(group), group);
	free(group);

	dt_write(tree, bus->node, "status", "disabled", sizeof("disabled"));
	write_cell(tree, bus->node, "phandle", phandle);
	write_cell(tree, bus->node, "pinctrl-0", phandle + 1);

	fdt32_st(param, phandle);
	for (const char *const *name = bus->params; *name; name++)
		dt_write(tree, "/__overrides__", *name, param, sizeof(param));
	for (const char *const *label = bus->labels; *label; label++)
		add_label(tree, *label, bus->node);
}

static void add_chip_selects(struct dt_tree *tree)
{
	const fdt32_t selects[] = {
		cpu_to_fdt32(GPIO_PHANDLE), cpu_to_fdt32(8), cpu_to_fdt32(1),
		cpu_to_fdt32(GPIO_PHANDLE), cpu_to_fdt32(7), cpu_to_fdt32(1),
	};

	dt_write(tree, "/spi0", "cs-gpios", selects, sizeof(selects));

	/* Overlays repeat the selects here, where they would count twice. */
	dt_write(tree, "/gpio/spi0_cs_pins", "brcm,pins", "", 0);
	add_label(tree, "spi0_cs_pins", "/gpio/spi0_cs_pins");
}

struct dt_tree *model_stand_in(const struct model *model)
{
	struct dt_error error;
	struct dt_tree *tree = checked(dt_stand_in(&error));

	dt_write(tree, "/", "compatible", model->chip, strlen(model->chip) + 1);
	write_cell(tree, "/gpio", "phandle", GPIO_PHANDLE);
	add_label(tree, "gpio", "/gpio");

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
		if (!buses[i].only_chip ||
		    !strcmp(buses[i].only_chip, model->chip))
			add_bus(tree, &buses[i], GPIO_PHANDLE + 1 + 2 * i);
	add_chip_selects(tree);
	return tree;
}
