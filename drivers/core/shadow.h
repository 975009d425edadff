/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller's RAM twice over: as it should be, and as it is. */
#ifndef MONOLCD_CORE_SHADOW_H
#define MONOLCD_CORE_SHADOW_H

#include <linux/types.h>

#define MONOLCD_UNKNOWN	(-1)

/**
 * struct monolcd_shadow - RAM, in an order of the controller's choosing
 * @want: what each byte should be
 * @have: what it is, or %MONOLCD_UNKNOWN
 * @size: bytes in each
 */
struct monolcd_shadow {
	u8 *want;
	s16 *have;
	unsigned int size;
};

/* The bytes from @start up to, but without, @end. */
struct monolcd_run {
	unsigned int start;
	unsigned int end;
};

/**
 * struct monolcd_costs - what it takes to change RAM
 * @unit: the bytes that share an address, and so go out together
 * @unit_ns: the time to write them
 * @seek_ns: the time to set an address
 */
struct monolcd_costs {
	unsigned int unit;
	u32 unit_ns;
	u32 seek_ns;
};

static inline bool monolcd_shadow_stale(const struct monolcd_shadow *shadow,
					unsigned int index)
{
	return shadow->have[index] != shadow->want[index];
}

void monolcd_shadow_forget(struct monolcd_shadow *shadow, unsigned int start,
			   unsigned int end);
void monolcd_shadow_slide(struct monolcd_shadow *shadow, int bytes);
unsigned int monolcd_shadow_find(const struct monolcd_shadow *shadow,
				 unsigned int start, unsigned int end);
bool monolcd_shadow_next_run(const struct monolcd_shadow *shadow,
			     const struct monolcd_costs *costs,
			     unsigned int end, struct monolcd_run *run);

#endif
