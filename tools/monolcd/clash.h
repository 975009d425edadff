/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a panel's pins are on the header, and free. */
#ifndef MONOLCD_CLASH_H
#define MONOLCD_CLASH_H

#include "monolcd/config.h"
#include "monolcd/plan.h"

int clash_check_header(const struct wiring *wiring);

/* Against the buses and overlays that @config turns on. */
int clash_check_config(const struct plan *plan, const struct config *config,
		       const char *dir);

#endif
