/* SPDX-License-Identifier: GPL-2.0-only */
/* Gives a graphic panel its /dev/fbN. */
#ifndef MONOLCD_FB_FB_H
#define MONOLCD_FB_FB_H

#include "core/surface.h"

monolcd_surface_fn devm_monolcd_fb_add;

#endif
