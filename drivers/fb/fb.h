/* SPDX-License-Identifier: GPL-2.0-only */
/* Gives a graphic panel its /dev/fbN. */
#ifndef MONOLCD_FB_FB_H
#define MONOLCD_FB_FB_H

#include "core/surface.h"

struct monolcd_surface *devm_monolcd_fb_add(struct monolcd_panel *panel);

#endif
