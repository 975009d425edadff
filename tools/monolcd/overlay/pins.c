// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs that the monolcd panels in a tree use. */
#include <stdio.h>
#include <string.h>

#include "internal.h"

#define SIGNALS_MAX 8

static const struct pin_list {
	const char *property;
	const char *signals[SIGNALS_MAX];
} lists[] = {
	{ "data-gpios", { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7" } },
	{ "enable-gpios", { "E", "E2" } },
	{ "rs-gpios", { "RS" } },
	{ "rw-gpios", { "RW" } },
	{ "direction-gpios", { "DIR" } },
	{ "cs-gpios", { "CS1", "CS2", "CS3" } },
	{ "reset-gpios", { "RESET" } },
	{ "display-off-gpios", { "DISOFF" } },
	{ "backlight-gpios", { "BL" } },
	{ }
};

static bool is_enabled_panel(const void *fdt, int node)
{
	const char *text;

	if (!dt_is_enabled(fdt, node))
		return false;

	for (int i = 0;
	     (text = fdt_stringlist_get(fdt, node, "compatible", i, NULL)); i++)
		if (!strncmp(text, "monolcd,", 8))
			return true;
	return false;
}

/* How many cells follow a GPIO controller's phandle; 2 on a stand-in. */
static uint32_t gpio_cells(const void *fdt, uint32_t chip)
{
	int size, node = fdt_node_offset_by_phandle(fdt, chip);
	const fdt32_t *cells = fdt_getprop(fdt, node, "#gpio-cells", &size);

	return size == sizeof(*cells) ? fdt32_ld(cells) : 2;
}

static int read_list(const void *fdt, int node, const struct pin_list *list,
		     struct dt_pin *pins, int max, struct dt_error *error)
{
	const char *name = fdt_get_name(fdt, node, NULL);
	const fdt32_t *cells;
	int size, count, first;

	cells = fdt_getprop(fdt, node, list->property, &size);
	if (!cells)
		return 0;

	count = size / (3 * sizeof(*cells));
	if (size % (3 * sizeof(*cells)) || count > SIGNALS_MAX ||
	    (count && !list->signals[count - 1]))
		return dt_fail(error, "%s: %s has the wrong length", name,
			       list->property);
	if (count > max)
		return dt_fail(error, "too many pins");

	/* A 4-bit bus uses the upper data lines. */
	first = count == 4 ? 4 : 0;
	for (int i = 0; i < count; i++, cells += 3) {
		snprintf(pins[i].node, sizeof(pins[i].node), "%s", name);
		pins[i].signal = list->signals[first + i];
		pins[i].chip = fdt32_ld(cells);
		pins[i].number = fdt32_ld(cells + 1);
		pins[i].active_low = fdt32_ld(cells + 2) & 1;
		if (!pins[i].chip || gpio_cells(fdt, pins[i].chip) != 2)
			return dt_fail(error,
				       "%s: %s is not on a two-cell GPIO controller",
				       name, pins[i].signal);
	}
	return count;
}

int dt_panel_pins(const void *fdt, struct dt_pin *pins, int max,
		  struct dt_error *error)
{
	int total = 0;

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		if (!is_enabled_panel(fdt, node))
			continue;

		for (const struct pin_list *l = lists; l->property; l++) {
			int count = read_list(fdt, node, l, pins + total,
					      max - total, error);

			if (count < 0)
				return -1;
			total += count;
		}
	}
	return total;
}

int dt_check_clashes(const struct dt_pin *pins, int count,
		     struct dt_error *error)
{
	for (const struct dt_pin *b = pins; b < pins + count; b++)
		for (const struct dt_pin *a = pins; a < b; a++)
			if (a->chip == b->chip && a->number == b->number)
				return dt_fail(error,
					       "GPIO %u is both %s of %s and %s of %s",
					       a->number, a->signal, a->node,
					       b->signal, b->node);
	return 0;
}
