// SPDX-License-Identifier: GPL-2.0-only
#include <libfdt.h>

#include "monolcd/wiring/clash.h"

#define GPIO(n)			(1U << (n))
#define GPIOS(first, last)	(GPIO((last) + 1) - GPIO(first))

static const struct bus {
	const char *node;	/* its label */
	const char *settings[2];
	enum line_kind kind;
	uint32_t pins;
} buses[] = {
	{ "i2c1", { "i2c_arm", "i2c" }, LINE_PARAM, GPIOS(2, 3) },
	{ "spi0", { "spi" }, LINE_PARAM, GPIOS(7, 11) },
	{ "i2s", { "i2s" }, LINE_PARAM, GPIOS(18, 21) },
	{ "uart0", { "enable_uart" }, LINE_SETTING, GPIOS(14, 15) },
};

/* Several devices may share a bus, but none a plain GPIO. */
struct claim {
	uint32_t gpios;
	uint32_t bus_pins;
};

static uint32_t header_chip(const void *fdt)
{
	return fdt_get_phandle(fdt, fdt_path_offset(fdt, "/gpio"));
}

bool clash_is_on_header(const struct wiring *wiring, const struct dt_pin *pin)
{
	return pin->chip == header_chip(wiring->fdt);
}

int clash_check_header(const struct wiring *wiring)
{
	for (int i = 0; i < wiring->pin_count; i++) {
		const struct dt_pin *pin = &wiring->pins[i];
		char hint[64] = "";

		if (!clash_is_on_header(wiring, pin))
			continue;
		if (pin->number < 2)
			note("warning: %s is on GPIO %u, which a HAT's EEPROM uses",
			     pin->signal, pin->number);
		if (pin->number < HEADER_GPIOS)
			continue;
		if (header_gpio(pin->number) >= 0)
			append(hint, sizeof(hint), "; header pin %u is GPIO %d",
			       pin->number, header_gpio(pin->number));
		return fail(STATUS_USAGE,
			    "%s is on GPIO %u, but the header has only GPIO 0 to 27%s",
			    pin->signal, pin->number, hint);
	}
	return STATUS_OK;
}

static uint32_t gpios_in_property(const void *fdt, int property, uint32_t chip)
{
	const fdt32_t *cells;
	uint32_t gpios = 0;
	const char *name;
	int size;

	cells = fdt_getprop_by_offset(fdt, property, &name, &size);
	for (int i = 0; cells && i < size / 4; i++) {
		uint32_t gpio = fdt32_ld(cells + i);
		bool is_pin = !strcmp(name, "brcm,pins");

		if (strstr(name, "gpio") && i % 3 == 1)
			is_pin = chip && fdt32_ld(cells + i - 1) == chip;
		if (is_pin && gpio < HEADER_GPIOS)
			gpios |= GPIO(gpio);
	}
	return gpios;
}

static struct claim claim_of(const void *fdt)
{
	uint32_t chip = header_chip(fdt);
	struct claim claim = { };
	int property;

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		fdt_for_each_property_offset(property, fdt, node)
			claim.gpios |= gpios_in_property(fdt, property, chip);

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		int node = fdt_subnode_offset(fdt, 0, buses[i].node);
		const char *status;

		status = fdt_stringlist_get(fdt, node, "status", 0, NULL);
		if (status && after(status, "ok"))
			claim.bus_pins |= buses[i].pins;
	}
	return claim;
}

/* Under a filter, the other line may be meant for another board. */
static int report(const struct config *config, const struct line *line,
		  const char *what)
{
	bool certain = line->reach == REACH_ALL;

	return fail(certain ? STATUS_BUSY : STATUS_OK,
		    "%s%s is also used by line %zu of %s: %s",
		    certain ? "" : "warning: on some boards, ", what,
		    config_line_number(config, line), config->path, line->text);
}

static int compare(const struct plan *plan, struct claim other,
		   const struct config *config, const struct line *line)
{
	struct claim own = claim_of(plan->wiring.fdt);
	uint32_t both = (own.gpios & (other.gpios | other.bus_pins)) |
			(own.bus_pins & other.gpios);
	char what[32] = "";
	unsigned int gpio;

	if (!both)
		return STATUS_OK;

	gpio = __builtin_ctz(both);
	append(what, sizeof(what), "GPIO %u", gpio);
	for (int i = 0; i < plan->wiring.pin_count; i++)
		if (plan->wiring.pins[i].number == gpio)
			append(what, sizeof(what), " (%s)",
			       plan->wiring.pins[i].signal);
	return report(config, line, what);
}

/* Two overlays that make one node would be merged into one panel. */
static bool same_node(const struct wiring *wiring, const void *fdt)
{
	char path[2 * DT_NAME_MAX];

	return !fdt_get_path(wiring->fdt, wiring->node, path, sizeof(path)) &&
	       fdt_path_offset(fdt, path) >= 0;
}

/* An overlay that does not apply to an empty tree goes unchecked. */
static int check_overlay(const struct plan *plan, const struct config *config,
			 const struct line *line, const char *dir)
{
	char *params = config_entry_params(config, line);
	char *entry = formatted("%s,%s", line->name, params);
	struct dt_error error;
	struct dt_tree *tree = checked(dt_stand_in(&error));
	int status = STATUS_OK;

	if (!overlay_apply(tree, dir, entry, &error)) {
		status = compare(plan, claim_of(dt_fdt(tree)), config, line);
		if (!status && same_node(&plan->wiring, dt_fdt(tree)))
			status = report(config, line,
					"the node's name (set by node=, addr= or cs=)");
	}
	dt_free(tree);
	free(entry);
	free(params);
	return status;
}

/* 1 if the line turns the bus on, 0 if off, and -1 if it does neither. */
static int switches(const struct line *line, const struct bus *bus)
{
	const char *p = line->value ?: line->text;
	int state = -1;

	if (line->kind != bus->kind || line->entry || line->reach == REACH_NONE)
		return -1;

	for (; *p; p += strcspn(p, ","), p += *p == ',') {
		for (int i = 0; i < 2 && bus->settings[i]; i++) {
			const char *rest = after(p, bus->settings[i]);

			if (rest && (!*rest || *rest == ','))
				state = 1;
			else if (rest && *rest == '=')
				state = !after(rest, "=off") &&
					!strchr("0nf", rest[1]);
		}
	}
	return state;
}

static int check_bus(const struct plan *plan, const struct config *config,
		     const struct bus *bus)
{
	const struct line *on = NULL;

	for (const struct line *line = config->lines; line->raw; line++)
		if (switches(line, bus) >= 0)
			on = switches(line, bus) ? line : NULL;
	if (!on)
		return STATUS_OK;
	return compare(plan, (struct claim){ .bus_pins = bus->pins }, config,
		       on);
}

int clash_check_config(const struct plan *plan, const struct config *config,
		       const char *dir)
{
	int status = STATUS_OK;

	for (size_t i = 0; i < ARRAY_SIZE(buses) && !status; i++)
		status = check_bus(plan, config, &buses[i]);

	for (const struct line *line = config->lines; line->raw; line++)
		if (!status && line->entry == line &&
		    line->reach != REACH_NONE && !strchr(line->name, '/') &&
		    !config_same_panel(config, line, plan->overlay,
				       plan->params))
			status = check_overlay(plan, config, line, dir);
	return status;
}
