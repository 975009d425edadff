/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef E2E_WIRING_CONTENT_H
#define E2E_WIRING_CONTENT_H

#include "e2e.h"

/* Full rows of letters, each ending in a newline, unlike those before. */
char *random_rows(const struct panel *panel);

/* Fills the panel with random dots or letters, and checks the glass. */
void show_random(struct panel *panel);

#endif
