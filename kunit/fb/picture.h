/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures for the tests, read and written without the code under test. */
#ifndef MONOLCD_KUNIT_FB_PICTURE_H
#define MONOLCD_KUNIT_FB_PICTURE_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "fb/pixels.h"

/* A black picture, followed by bytes that picture_check_guard() looks at. */
struct monolcd_pixels picture_new(struct kunit *test, u32 width, u32 height,
				  u32 depth);
void picture_check_guard(struct kunit *test,
			 const struct monolcd_pixels *picture);
void picture_scramble(const struct monolcd_pixels *picture,
		      struct rnd_state *random);
u32 picture_get(const struct monolcd_pixels *picture, u32 x, u32 y);
void picture_set(const struct monolcd_pixels *picture, u32 x, u32 y,
		 u32 colour);

#endif
