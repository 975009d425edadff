/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a panel's pins are on the header, and free. */
#ifndef MONOLCD_CLASH_H
#define MONOLCD_CLASH_H

#include "monolcd/config/config.h"
#include "monolcd/wiring/plan.h"

/* Whether a planned pin is on the Pi's own GPIO chip. */
bool clash_is_on_header(const struct wiring *wiring, const struct dt_pin *pin);

int clash_check_header(const struct wiring *wiring);

/* Against the buses and overlays that @config turns on. */
int clash_check_config(const struct plan *plan, const struct config *config,
		       const char *dir);

#endif
