/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_KUNIT_TEXT_FIXTURE_H
#define MONOLCD_KUNIT_TEXT_FIXTURE_H

#include <kunit/test.h>

#include "desk.h"

#define L	"\033[L"
#define CSI	"\033["

/* A suite's init: test->priv is a desk with an 8x2 panel. */
static inline int desk_for_test(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct desk), GFP_KERNEL);
	if (!test->priv)
		return -ENOMEM;

	desk_init(test->priv, DESK_8X2);

	return 0;
}

#endif
