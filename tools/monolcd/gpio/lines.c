// SPDX-License-Identifier: GPL-2.0-only
/* Takes and drives a panel's GPIO lines. */
#include <errno.h>
#include <string.h>

#include "monolcd/gpio/lines.h"

#define CONSUMER "monolcd walk"

static int explain(const struct lines *lines, int index)
{
	const struct dt_pin *pin = &lines->wiring->pins[index];
	const char *chip = lines->chips[index];
	int error = errno;
	const char *name = live_pin_name(lines->live, chip, pin->number);
	struct gpio_info info;

	if (gpio_get_info(chip, pin->number, &info) && info.used &&
	    !lines->gpios[index])
		return fail(STATUS_BUSY, "%s, %s, is in use by %s", pin->signal,
			    name, *info.consumer ? info.consumer : "a driver");
	errno = error;
	return fail_errno("cannot drive %s, %s", pin->signal, name);
}

static void drive(struct lines *lines, int index, int level)
{
	struct gpio **gpio = &lines->gpios[index];
	bool done;

	if (lines->status || (*gpio && lines->levels[index] == level))
		return;

	if (*gpio && level != GPIO_INPUT && lines->levels[index] != GPIO_INPUT) {
		done = gpio_set(*gpio, level);
	} else {
		gpio_release(*gpio);
		*gpio = gpio_claim(lines->chips[index],
				   lines->wiring->pins[index].number, CONSUMER,
				   level);
		done = *gpio;
	}
	lines->levels[index] = level;
	if (!done)
		lines->status = explain(lines, index);
}

void lines_drive(struct lines *lines, const char *signal, int level)
{
	const struct dt_pin *pin = wiring_pin(lines->wiring, signal);

	if (pin)
		drive(lines, pin - lines->wiring->pins, level);
}

void lines_assert(struct lines *lines, const char *signal, bool asserted)
{
	const struct dt_pin *pin = wiring_pin(lines->wiring, signal);

	if (pin)
		lines_drive(lines, signal, asserted != pin->active_low);
}

int lines_claim(struct lines *lines)
{
	/* First those that stop the other side from driving the data lines. */
	lines_drive(lines, "E", 0);
	lines_drive(lines, "E2", 0);
	lines_drive(lines, "RW", 0);
	lines_assert(lines, "DIR", false);

	for (int i = 0; i < lines->wiring->pin_count; i++)
		if (!lines->gpios[i])
			drive(lines, i, 0);
	return lines->status;
}

void lines_release(struct lines *lines)
{
	for (int i = 0; i < lines->wiring->pin_count; i++)
		gpio_release(lines->gpios[i]);
}
