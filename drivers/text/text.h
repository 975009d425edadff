/* SPDX-License-Identifier: GPL-2.0-only */
/* Gives a panel its /dev/lcd. */
#ifndef MONOLCD_TEXT_TEXT_H
#define MONOLCD_TEXT_TEXT_H

#include "core/surface.h"

/* @surface is NULL in a character mode. */
int devm_monolcd_text_add(struct monolcd_panel *panel,
			  struct monolcd_surface *surface);

#endif
