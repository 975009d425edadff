/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a planned panel's pins are on the Raspberry Pi's header. */
#ifndef MONOLCD_HEADER_H
#define MONOLCD_HEADER_H

#include "monolcd/wiring/plan.h"

/* Whether the pin is on the Pi's own GPIO chip, and not on an expander. */
bool header_has(const struct wiring *wiring, const struct dt_pin *pin);

/* Why a GPIO past the header's is wrong; valid until the next call. */
const char *header_complaint(const struct dt_pin *pin);

int header_check(const struct wiring *wiring);

#endif
