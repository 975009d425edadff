// SPDX-License-Identifier: GPL-2.0-only
/* Reads the GPIO lists, pin groups and interrupts of the enabled nodes. */
#include <fnmatch.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>

#include "monolcd/boot/claims.h"

#define DEPTH_MAX	32
#define FUNCTION_OUT	1

struct reader {
	const void *fdt;
	uint32_t chip;
	int chip_node;
	struct claims claims;
};

struct cells {
	const fdt32_t *data;
	size_t count;
};

static struct cells cells_of(const void *fdt, int node, const char *name)
{
	int size;
	const fdt32_t *data = fdt_getprop(fdt, node, name, &size);

	return (struct cells){ data, data ? size / sizeof(*data) : 0 };
}

static uint32_t cell_of(const void *fdt, int node, const char *name,
			uint32_t otherwise)
{
	struct cells cells = cells_of(fdt, node, name);

	return cells.count ? fdt32_ld(cells.data) : otherwise;
}

static bool has(const void *fdt, int node, const char *name)
{
	return fdt_getprop(fdt, node, name, NULL);
}

uint32_t claims_header_chip(const void *fdt)
{
	const char *path;

	path = fdt_stringlist_get(fdt, fdt_path_offset(fdt, "/__symbols__"),
				  "gpio", 0, NULL);
	return path ? fdt_get_phandle(fdt, fdt_path_offset(fdt, path)) : 0;
}

static void add(struct reader *reader, unsigned int gpio, int node, int source,
		const char *property)
{
	const char *name = fdt_get_name(reader->fdt, node, NULL);
	struct claims *claims = &reader->claims;

	claims->list = checked(reallocarray(claims->list, claims->count + 1,
					    sizeof(*claims->list)));
	claims->list[claims->count++] = (struct claim){
		gpio, node, source, property,
		node == reader->chip_node || after(name, PRESET_NODE),
	};
}

/* A list of phandles, each with as many cells as its node's @size_name says. */
static void read_specifiers(struct reader *reader, int node, const char *name,
			    const char *size_name)
{
	struct cells cells = cells_of(reader->fdt, node, name);
	const void *fdt = reader->fdt;

	for (size_t i = 0; i + 1 < cells.count; i++) {
		uint32_t phandle = fdt32_ld(cells.data + i), size = 0;

		if (phandle == reader->chip) {
			add(reader, fdt32_ld(cells.data + i + 1), node, node,
			    name);
			size = 2;
		} else if (phandle) {
			int other = fdt_node_offset_by_phandle(fdt, phandle);

			size = cell_of(fdt, other, size_name,
				       has(fdt, other, DT_GROWN) ? 2 : ~0U);
		}
		if (size >= cells.count)
			return;
		i += size;
	}
}

/* Every @stride-th cell is a GPIO. */
static void read_numbers(struct reader *reader, int node, int source,
			 const char *name, size_t stride)
{
	struct cells cells = cells_of(reader->fdt, source, name);

	for (size_t i = 0; i < cells.count; i += stride)
		add(reader, fdt32_ld(cells.data + i), node, source, name);
}

static void read_pin_names(struct reader *reader, int node, int group,
			   const char *name)
{
	const char *text;
	unsigned int gpio;

	for (int i = 0;
	     (text = fdt_stringlist_get(reader->fdt, group, name, i, NULL)); i++)
		if (sscanf(text, "gpio%3u", &gpio) == 1)
			add(reader, gpio, node, group, name);
}

static void read_group(struct reader *reader, int node, int group)
{
	const void *fdt = reader->fdt;

	/* These only prepare an SPI bus's selects, and cs-gpios decides. */
	if (has(fdt, node, "cs-gpios") &&
	    cell_of(fdt, group, "brcm,function", 0) == FUNCTION_OUT)
		return;

	/* On a Pi 5, an overlay's numbers take the place of the board's names. */
	if (has(fdt, group, "brcm,pins")) {
		read_numbers(reader, node, group, "brcm,pins", 1);
		return;
	}
	read_pin_names(reader, node, group, "pins");
	read_pin_names(reader, node, group, "groups");
}

/* A Pi 5 has other pin controllers, whose pins have the same names. */
static void read_pin_state(struct reader *reader, int node, const char *name)
{
	struct cells cells = cells_of(reader->fdt, node, name);
	const void *fdt = reader->fdt;

	for (size_t i = 0; i < cells.count; i++) {
		uint32_t phandle = fdt32_ld(cells.data + i);
		int group = fdt_node_offset_by_phandle(fdt, phandle), part;
		int above = group;

		while (above > 0 && above != reader->chip_node)
			above = fdt_parent_offset(fdt, above);
		if (above != reader->chip_node && !has(fdt, group, DT_GROWN))
			continue;
		read_group(reader, node, group);
		fdt_for_each_subnode(part, fdt, group)
			read_group(reader, node, part);
	}
}

static bool lists_gpios(const char *name)
{
	return strstr(name, "gpio") && !strstr(name, "-ranges") &&
	       !strstr(name, "-map") && !strstr(name, "-names");
}

static void read_property(struct reader *reader, int node, const char *name,
			  uint32_t interrupt_parent)
{
	const void *fdt = reader->fdt;

	if (dt_is_mark(name))
		return;
	if (!strcmp(name, "gpios") && has(fdt, node, "gpio-hog")) {
		if (fdt_parent_offset(fdt, node) == reader->chip_node)
			read_numbers(reader, node, node, name, 2);
	} else if (lists_gpios(name)) {
		read_specifiers(reader, node, name, "#gpio-cells");
	} else if (!fnmatch("pinctrl-[0-9]*", name, 0)) {
		read_pin_state(reader, node, name);
	} else if (!strcmp(name, "interrupts-extended")) {
		read_specifiers(reader, node, name, "#interrupt-cells");
	} else if (!strcmp(name, "interrupts")) {
		if (interrupt_parent == reader->chip)
			read_numbers(reader, node, node, name, 2);
	}
}

static bool is_referred_to(const struct claims *claims, int group)
{
	for (size_t i = 0; i < claims->count; i++)
		if (claims->list[i].source == group)
			return true;
	return false;
}

static void read_node(struct reader *reader, int node,
		      uint32_t interrupt_parent, int depth)
{
	const void *fdt = reader->fdt;
	const char *name = fdt_get_name(fdt, node, NULL);
	int property, child;

	if (depth > DEPTH_MAX || !dt_is_enabled(fdt, node) || after(name, "__") ||
	    !strcmp(name, "aliases"))
		return;

	interrupt_parent = cell_of(fdt, node, "interrupt-parent",
				   interrupt_parent);
	fdt_for_each_property_offset(property, fdt, node)
		if (fdt_getprop_by_offset(fdt, property, &name, NULL))
			read_property(reader, node, name, interrupt_parent);
	fdt_for_each_subnode(child, fdt, node)
		read_node(reader, child, interrupt_parent, depth + 1);
}

struct claims claims_read(const void *fdt)
{
	struct reader reader = { fdt, claims_header_chip(fdt) };
	int node;

	if (!reader.chip)
		return reader.claims;
	reader.chip_node = fdt_node_offset_by_phandle(fdt, reader.chip);
	read_node(&reader, 0, 0, 0);

	/* A group that had to be grown is taken to have a user. */
	fdt_for_each_subnode(node, fdt, 0)
		if (has(fdt, node, DT_GROWN) &&
		    !is_referred_to(&reader.claims, node))
			read_group(&reader, node, node);
	return reader.claims;
}

bool claims_are_unknown(const void *fdt, int node)
{
	struct cells groups = cells_of(fdt, node, "pinctrl-0");

	if (!dt_is_enabled(fdt, node))
		return false;
	for (size_t i = 0; i < groups.count; i++) {
		uint32_t phandle = fdt32_ld(groups.data + i);
		int group = fdt_node_offset_by_phandle(fdt, phandle);

		if (has(fdt, group, DT_GROWN) && !has(fdt, group, "brcm,pins"))
			return true;
	}
	return !groups.count && has(fdt, node, DT_GROWN) &&
	       !has(fdt, node, "compatible");
}

const char *claims_owner_name(const void *fdt, int node)
{
	static const char *const names[][2] = {
		{ "i2c", "I2C" }, { "i2s", "I2S" }, { "spi", "SPI" },
		{ "serial", "a UART" }, { "pwm", "PWM" },
		{ PRESET_NODE, "its state at boot" },
	};
	const char *name = fdt_get_name(fdt, node, NULL);

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		const char *rest = after(name, names[i][0]);

		if (rest && (strchr("@0123456789", *rest) || rest[-1] == '@'))
			return names[i][1];
	}
	return name;
}
