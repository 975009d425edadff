/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's GPIO lines, driven from user space. */
#ifndef MONOLCD_LINES_H
#define MONOLCD_LINES_H

#include "monolcd/gpio/gpio.h"
#include "monolcd/wiring/running-tree.h"

/* The arrays follow wiring->pins. */
struct lines {
	const struct wiring *wiring;
	const void *live;
	char chips[WIRING_PINS_MAX][PATH_MAX];
	struct gpio *gpios[WIRING_PINS_MAX];
	int levels[WIRING_PINS_MAX];
	int status;		/* of the first failure */
};

/*
 * Claims every line and drives it low, but leaves a level shifter pointing at
 * the module. The chips must be filled in. Release them whatever the result.
 */
int lines_claim(struct lines *lines);
void lines_release(struct lines *lines);

/* These ignore a signal that is not wired, and do nothing after a failure. */
void lines_drive(struct lines *lines, const char *signal, int level);
void lines_assert(struct lines *lines, const char *signal, bool asserted);

/* Starts the controller and draws the test card; only ever writes. */
int lines_draw_card(struct lines *lines);

#endif
