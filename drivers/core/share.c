// SPDX-License-Identifier: GPL-2.0-only
/* Turns the CPU time of a flush into the time until the next may begin. */

#include <linux/export.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "core/share.h"

/**
 * monolcd_share_bill() - account for one flush
 * @share: the thread's account
 * @cpu_ns: all its CPU time so far
 * @percent: the most that it may take of any second
 *
 * A second may end with a flush whose rest falls into the next, so room is kept
 * for the dearest one, up to half of the share.
 *
 * Return: the time from the start of that flush to the start of the next.
 */
u64 monolcd_share_bill(struct monolcd_share *share, u64 cpu_ns, u32 percent)
{
	u64 allowed_ns = (u64)percent * (NSEC_PER_SEC / 100);
	u64 bill_ns = cpu_ns - share->billed_ns;

	share->billed_ns = cpu_ns;
	share->dearest_ns = max(share->dearest_ns, bill_ns);
	if (percent >= 100)
		return 0;

	allowed_ns -= min(share->dearest_ns, allowed_ns / 2);

	return mul_u64_u32_div(bill_ns, NSEC_PER_SEC, allowed_ns);
}
EXPORT_SYMBOL_GPL(monolcd_share_bill);
