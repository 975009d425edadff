/* SPDX-License-Identifier: GPL-2.0-only */
/* Notices that a picture has moved up or down. */
#ifndef MONOLCD_CORE_SCROLL_H
#define MONOLCD_CORE_SCROLL_H

#include <linux/types.h>

#define MONOLCD_MAX_HEIGHT	128

int monolcd_find_scroll(const u8 *before, const u8 *after, int stride,
			int height);

#endif
