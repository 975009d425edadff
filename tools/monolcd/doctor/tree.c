// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds who else has a panel's pins or address on the running system. The
 * kernel refuses a GPIO that is in use, but not a pin that has another function.
 */
#include <glob.h>
#include <libfdt.h>
#include <stdlib.h>

#include "monolcd/base/file.h"
#include "monolcd/boot/conflicts.h"
#include "monolcd/boot/models.h"
#include "monolcd/doctor/doctor.h"
#include "monolcd/wiring/header.h"

#define PINCTRL_PINS "/sys/kernel/debug/pinctrl/%s*/pins"

static const char *signal_on(const struct wiring *wiring,
			     const struct conflict *conflict)
{
	uint32_t chip = claims_header_chip(wiring->fdt);

	for (int i = 0; i < wiring->pin_count; i++)
		if (wiring->pins[i].chip == chip &&
		    wiring->pins[i].number == conflict->number)
			return wiring->pins[i].signal;
	return conflict->user;
}

/* Another panel needs a GPIO too, and check_owners() sees who got it. */
static bool report_conflict(const struct wiring *wiring,
			    const struct conflict *conflict, bool bound)
{
	char path[PATH_MAX] = "";

	fdt_get_path(wiring->fdt, conflict->owner_node, path, sizeof(path));
	if (conflict->kind == CONFLICT_BUS_OFF) {
		report(FAULT, "its bus, %s, is turned off", path);
	} else if (conflict->kind == CONFLICT_ADDRESS && !bound) {
		report(FAULT, "its address, 0x%02x, is also that of %s",
		       conflict->number, path);
	} else if (conflict->kind == CONFLICT_PIN && !conflict->harmless &&
		   !wiring_is_panel(wiring->fdt, conflict->owner_node)) {
		report(FAULT, "%s: GPIO %u is also used for %s, by %s",
		       signal_on(wiring, conflict), conflict->number,
		       conflict->owner, path);
	} else {
		return false;
	}
	return true;
}

static void check_conflicts(const struct wiring *wiring, bool bound)
{
	struct conflicts *found = zeroed(1, sizeof(*found));
	struct claims claims = claims_read(wiring->fdt);
	bool any = false;

	conflicts_find(wiring->fdt, &claims, wiring->node, 0, found);
	for (size_t i = 0; i < found->count; i++)
		any |= report_conflict(wiring, &found->list[i], bound);
	if (any)
		report(NEXT,
		       "change the line of config.txt or the HAT behind that, or move the panel; 'monolcd setup --dry-run PANEL' gives the ways");
	free(claims.list);
	free(found);
}

static void check_header(const struct wiring *wiring)
{
	uint32_t chip = claims_header_chip(wiring->fdt);
	const struct model *model = model_running();

	if (!model || model_is_module(model))
		return;
	for (int i = 0; i < wiring->pin_count; i++) {
		const struct dt_pin *pin = &wiring->pins[i];

		if (pin->chip != chip || pin->number < HEADER_GPIOS)
			continue;
		report(FAULT, "%s", header_complaint(pin));
		report(NEXT, "use GPIO numbers, not header pin numbers");
	}
}

/* The header's pin controller lists each pin as its registers have it. */
static FILE *open_pin_list(const void *fdt)
{
	char chip[PATH_MAX], *link, *device, *pattern;
	FILE *file = NULL;
	glob_t found;

	if (!live_header_chip(fdt, chip))
		return NULL;
	link = formatted("/sys/bus/gpio/devices/%s/..", basename(chip));
	device = realpath(link, NULL);
	pattern = formatted(PINCTRL_PINS, device ? basename(device) : "?/");
	if (!glob(pattern, 0, NULL, &found))
		file = fopen(found.gl_pathv[0], "re");
	globfree(&found);
	free(pattern);
	free(device);
	free(link);
	return file;
}

/* @function is as "gpio_out" or "alt0"; on a Pi 5, "alt5 (gpio)". */
static bool check_function(const struct wiring *wiring,
			   const struct dt_pin *pin, const char *function)
{
	bool reads = wiring_has(wiring, "monolcd,busy-flag") &&
		     pin->signal[0] == 'D' && strlen(pin->signal) == 2;

	if (!strstr(function, "gpio"))
		report(FAULT, "%s: GPIO %u has been switched to the function %s",
		       pin->signal, pin->number, function);
	else if (!strcmp(function, "gpio_in") && !reads)
		report(FAULT, "%s: GPIO %u has been made an input", pin->signal,
		       pin->number);
	else
		return true;
	return false;
}

static void check_functions(const struct wiring *wiring)
{
	uint32_t chip = claims_header_chip(wiring->fdt);
	FILE *list = open_pin_list(wiring->fdt);
	bool sound = true;
	char line[256];

	if (!list && model_running() && wiring->pin_count > 0)
		report(NOTE, "the pins' functions are not checked: that takes root, and debugfs");

	while (list && fgets(line, sizeof(line), list)) {
		char *function = strstr(line, " function ");
		char *end = function ? strstr(function, " in ") : NULL;
		unsigned int gpio;

		if (!end || sscanf(line, "pin %u", &gpio) != 1)
			continue;
		*end = 0;
		for (int i = 0; i < wiring->pin_count; i++)
			if (wiring->pins[i].chip == chip &&
			    wiring->pins[i].number == gpio)
				sound &= check_function(wiring, &wiring->pins[i],
							after(function, " function "));
	}
	if (!sound)
		report(NEXT,
		       "another driver did that, or a program such as pinctrl or one that uses RPi.GPIO: stop it, and reboot");
	if (list)
		fclose(list);
}

void check_tree(const struct wiring *wiring, bool bound)
{
	check_conflicts(wiring, bound);
	check_header(wiring);
	if (bound)
		check_functions(wiring);
}
