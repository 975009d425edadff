/* SPDX-License-Identifier: GPL-2.0-only */
/* Time, for what moves on the glass. */
#ifndef MONOLCD_CLOCK_H
#define MONOLCD_CLOCK_H

#include <stdint.h>
#include <time.h>

static inline int64_t clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* As poll() wants it. */
static inline int ms_until(int64_t time_ms)
{
	int64_t left = time_ms - clock_ms();

	return left > 0 ? left : 0;
}

#endif
