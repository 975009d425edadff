/* SPDX-License-Identifier: GPL-2.0-only */
/* A capture's first changes, read ahead for what they tell of the whole. */
#ifndef MONOLCD_OPENING_H
#define MONOLCD_OPENING_H

#include "monolcd/capture/probes.h"

#define OPENING_CHANGES	4096

struct change {
	uint64_t time_ns;
	uint32_t levels, driven;
};

/* The first is how the pins stand at the start. */
struct opening {
	struct change changes[OPENING_CHANGES];
	unsigned int count;
};

int opening_read(struct opening *opening, struct capture *capture,
		 const struct probes *probes);

/* The shortest time between two changes, or 0 if there are not two. */
uint64_t opening_shortest_ns(const struct opening *opening);

/* The longest sample period that all the times fit. */
uint64_t opening_period_ns(const struct opening *opening);

/*
 * On a 4-bit bus: the change that ends the first pulse, if that pulse is the
 * second half of a byte. Otherwise 0.
 */
unsigned int opening_half_byte(const struct opening *opening);

#endif
