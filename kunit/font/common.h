/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_KUNIT_FONT_COMMON_H
#define MONOLCD_KUNIT_FONT_COMMON_H

#include <kunit/test.h>
#include <linux/string.h>

#include "text/font/font.h"

/* The first two planes of Unicode, which hold all that the font knows. */
#define CODEPOINTS	0x20000
#define LAST_ROM	MONOLCD_ROM_ST7920

/* The code points of well-formed UTF-8, ended by 0. */
static inline const u32 *decode(struct kunit *test, const char *text)
{
	u32 *list = kunit_kcalloc(test, strlen(text) + 1, sizeof(*list),
				  GFP_KERNEL);
	int last = -1;

	KUNIT_ASSERT_NOT_NULL(test, list);
	for (const u8 *byte = (const u8 *)text; *byte; byte++) {
		if (*byte < 0x80)
			list[++last] = *byte;
		else if (*byte >= 0xc0)
			list[++last] = *byte & (*byte < 0xe0 ? 0x1f : 0x0f);
		else
			list[last] = list[last] << 6 | (*byte & 0x3f);
	}

	return list;
}

#endif
