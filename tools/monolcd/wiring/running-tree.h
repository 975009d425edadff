/* SPDX-License-Identifier: GPL-2.0-only */
/* The running kernel's device tree, and the devices made from it. */
#ifndef MONOLCD_RUNNING_TREE_H
#define MONOLCD_RUNNING_TREE_H

#include <limits.h>

#include "monolcd/wiring/wiring.h"

/* A copy for libfdt, empty on a machine that has none; free() it. */
void *live_tree(void);

/* These fill in a path of PATH_MAX bytes, if there is such a device. */
bool live_device(const struct wiring *wiring, char *sysfs);
bool live_gpio_chip(const void *fdt, uint32_t phandle, char *chip);

/* The chip behind the Raspberry Pi's header. */
bool live_header_chip(const void *fdt, char *chip);

/* What the driver would call the panel. */
const char *live_label(const struct wiring *wiring);

/* Whether @name is that label, or the name of the node. */
bool live_is_called(const struct wiring *wiring, const char *name);

/* As "GPIO 21 (header pin 40)"; valid until the next call. */
const char *live_pin_name(const void *fdt, const char *chip,
			  unsigned int number);

#endif
