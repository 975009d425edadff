// SPDX-License-Identifier: GPL-2.0-only
/* Finds the runs of RAM that are worth sending. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "core/shadow.h"

void monolcd_shadow_forget(struct monolcd_shadow *shadow, unsigned int start,
			   unsigned int end)
{
	memset16((u16 *)shadow->have + start, MONOLCD_UNKNOWN, end - start);
}
EXPORT_SYMBOL_GPL(monolcd_shadow_forget);

/* Moves a shadow that is a window on a larger RAM to higher addresses. */
void monolcd_shadow_slide(struct monolcd_shadow *shadow, int bytes)
{
	unsigned int lost = min_t(unsigned int, abs(bytes), shadow->size);
	unsigned int kept = shadow->size - lost;
	s16 *have = shadow->have;

	if (bytes > 0) {
		memmove(have, have + lost, kept * sizeof(*have));
		monolcd_shadow_forget(shadow, kept, shadow->size);
	} else {
		memmove(have + lost, have, kept * sizeof(*have));
		monolcd_shadow_forget(shadow, 0, lost);
	}
}
EXPORT_SYMBOL_GPL(monolcd_shadow_slide);

/* Returns the first byte that must be sent, or @end. */
unsigned int monolcd_shadow_find(const struct monolcd_shadow *shadow,
				 unsigned int start, unsigned int end)
{
	while (start < end && !monolcd_shadow_stale(shadow, start))
		start++;

	return start;
}
EXPORT_SYMBOL_GPL(monolcd_shadow_find);

/**
 * monolcd_shadow_next_run() - find the next bytes to send after one address
 * @shadow: the RAM
 * @costs: its prices
 * @end: where consecutive addresses end
 * @run: the last run, whose end is where the search starts; gets the next
 *
 * Unchanged bytes join a run where writing them is cheaper than a new address.
 * The gaps do not affect each other, so deciding each alone is optimal.
 *
 * Return: false if nothing is left to send.
 */
bool monolcd_shadow_next_run(const struct monolcd_shadow *shadow,
			     const struct monolcd_costs *costs,
			     unsigned int end, struct monolcd_run *run)
{
	unsigned int next = monolcd_shadow_find(shadow, run->end, end);
	u64 gap;

	if (next == end)
		return false;

	run->start = round_down(next, costs->unit);
	do {
		run->end = round_down(next, costs->unit) + costs->unit;
		next = monolcd_shadow_find(shadow, run->end, end);
		gap = (next - run->end) / costs->unit;
	} while (next < end && gap * costs->unit_ns < costs->seek_ns);

	return true;
}
EXPORT_SYMBOL_GPL(monolcd_shadow_next_run);
