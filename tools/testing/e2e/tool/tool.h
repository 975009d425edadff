/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_E2E_TOOL_TOOL_H
#define MONOLCD_E2E_TOOL_TOOL_H

#include "testing/host/command/command.h"

#define TEXT_CARD \
	"1ABCDEFGHIJKLMNOPQR1\n2abcdefghijklmnopqr2\n" \
	"3NOPQRSTUVWXYZABCDE3\n4nopqrstuvwxyzabcde4\n"

/* The device that has this label. */
const char *device_of(const char *label);

/* The simulated glass, as --ascii draws it. */
char *dots_of(const struct panel *panel);

#endif
