// SPDX-License-Identifier: GPL-2.0-only
/* Refuses the GPIOs that the 40-pin header lacks. */
#include <libfdt.h>

#include "monolcd/wiring/header.h"

bool header_has(const struct wiring *wiring, const struct dt_pin *pin)
{
	const void *fdt = wiring->fdt;

	return pin->chip == fdt_get_phandle(fdt, fdt_path_offset(fdt, "/gpio"));
}

const char *header_complaint(const struct dt_pin *pin)
{
	static char text[128];

	*text = 0;
	append(text, sizeof(text),
	       "%s is on GPIO %u, but the header has only GPIO 0 to 27",
	       pin->signal, pin->number);
	if (header_gpio(pin->number) >= 0)
		append(text, sizeof(text), "; header pin %u is GPIO %d",
		       pin->number, header_gpio(pin->number));
	return text;
}

int header_check(const struct wiring *wiring)
{
	int status = STATUS_OK;

	for (int i = 0; i < wiring->pin_count; i++) {
		const struct dt_pin *pin = &wiring->pins[i];

		if (!header_has(wiring, pin))
			continue;
		if (pin->number < 2)
			note("warning: %s is on GPIO %u, which a HAT's EEPROM uses",
			     pin->signal, pin->number);
		if (pin->number >= HEADER_GPIOS)
			status = fail(STATUS_USAGE, "%s", header_complaint(pin));
	}
	return status;
}
