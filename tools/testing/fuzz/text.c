// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into the text device's parser, screen and rendering. */
#include <stdio.h>
#include <stdlib.h>

#include "text/properties.h"

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t count)
{
	static struct trial trial;
	const char *broken = trial_run(&trial, bytes, count);

	if (broken) {
		fprintf(stderr, "not true: %s\n", broken);
		abort();
	}

	return 0;
}
