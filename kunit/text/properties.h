/* SPDX-License-Identifier: GPL-2.0-only */
/* What must hold after any stream of bytes, for KUnit and the fuzzer. */
#ifndef MONOLCD_KUNIT_TEXT_PROPERTIES_H
#define MONOLCD_KUNIT_TEXT_PROPERTIES_H

#include "desk.h"

struct trial {
	struct desk desk;
	struct desk other;
	struct monolcd_screen before;
};

/*
 * The first byte chooses the panel and its settings. Returns the property that
 * does not hold, or NULL.
 */
const char *trial_run(struct trial *trial, const u8 *bytes, size_t count);

#endif
