/* SPDX-License-Identifier: GPL-2.0-only */
/* The time, and waiting for a deadline. */
#ifndef MONOLCD_BUS_CLOCK_H
#define MONOLCD_BUS_CLOCK_H

#include <linux/types.h>

/**
 * struct monolcd_clock - the only way that a bus tells or spends time
 * @now: nanoseconds since some fixed moment
 * @wait_until: returns no sooner than the deadline, whatever signals arrive
 * @tick_ns: the host clock's step, by which two readings can mislead
 * @wake_ns: how late a sleep usually ends
 * @waited_ns: the sum of all waits, where the host clock is too coarse to use
 */
struct monolcd_clock {
	u64 (*now)(struct monolcd_clock *clock);
	void (*wait_until)(struct monolcd_clock *clock, u64 deadline);
	u32 tick_ns;
	u32 wake_ns;
	u64 waited_ns;
};

void monolcd_clock_init(struct monolcd_clock *clock);
void monolcd_clock_init_with_tick(struct monolcd_clock *clock, u32 tick_ns);

#endif
