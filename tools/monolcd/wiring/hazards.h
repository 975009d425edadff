/* SPDX-License-Identifier: GPL-2.0-only */
/* What someone who solders a panel must mind, lest it or the Pi be harmed. */
#ifndef MONOLCD_HAZARDS_H
#define MONOLCD_HAZARDS_H

#include "monolcd/wiring/wiring.h"

void hazards_print(const struct wiring *wiring);

#endif
