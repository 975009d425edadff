/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two halves of wiring_check() share. */
#ifndef MONOLCD_LIMITS_H
#define MONOLCD_LIMITS_H

#include "monolcd/wiring/wiring.h"

int in_steps(const char *param, unsigned int value, unsigned int min,
	     unsigned int max, unsigned int step);

/* A property that is absent passes. */
int in_range(const struct wiring *wiring, const char *param,
	     const char *property, unsigned int min, unsigned int max);

int check_size(const struct wiring *wiring);
int check_backpack(const struct wiring *wiring);

#endif
