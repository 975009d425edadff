/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the busy flag has shown of a chip's real execution time, so that most
 * bytes need no poll. Times count from the moment that a byte was latched.
 *
 *   latched              busy_ns   ready_ns             the next byte
 *      |--- seen busy -------|--poll--|---- margin ----------|
 */
#ifndef MONOLCD_BUS_PACE_H
#define MONOLCD_BUS_PACE_H

#include <linux/types.h>

/* Polls that confirm a time which is the same for every byte. */
#define MONOLCD_PACE_CHECKS	16

/**
 * struct monolcd_pace - the time of one kind of byte
 * @busy_ns: the longest that the chip was seen busy
 * @ready_ns: the soonest that it was seen ready since then
 * @proof: how many polls in a row must find it ready before that is trusted
 * @owed: how many of them are still to come
 * @checked_at: when polls were last added to those
 */
struct monolcd_pace {
	u32 busy_ns;
	u32 ready_ns;
	unsigned int proof;
	unsigned int owed;
	u64 checked_at;
};

void monolcd_pace_forget(struct monolcd_pace *pace);
bool monolcd_pace_trusted(struct monolcd_pace *pace, u64 now);
u32 monolcd_pace_first_poll(const struct monolcd_pace *pace);
void monolcd_pace_learn(struct monolcd_pace *pace, u64 busy_ns, u64 ready_ns,
			u32 worst_ns);
u32 monolcd_pace_wait(const struct monolcd_pace *pace, unsigned int eighths,
		      u32 worst_ns);

#endif
