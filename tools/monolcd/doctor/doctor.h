/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of monolcd doctor. */
#ifndef MONOLCD_DOCTOR_DOCTOR_H
#define MONOLCD_DOCTOR_DOCTOR_H

#include "monolcd/panel/panel.h"
#include "monolcd/wiring/running-tree.h"

enum finding { FINE, NOTE, FAULT, NEXT };

/* Prints one line of the report. */
__printf(2, 3) void report(enum finding finding, const char *format, ...);
unsigned int faults_found(void);

/* Why the device tree lacks a panel that config.txt has. */
void check_config(const char *path, const char *overlay_dir, const void *live);

/* Why no driver is bound to the device at @sysfs. */
void check_driver(const struct wiring *wiring, const char *sysfs);

/* Who holds each GPIO line. */
void check_owners(const struct wiring *wiring, bool bound);

void check_devices(const struct panel *panel);

/* Reads the module only if @wiring has monolcd,busy-flag; it may be NULL. */
void check_wires(const struct panel *panel, const struct wiring *wiring);

#endif
