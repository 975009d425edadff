/* SPDX-License-Identifier: GPL-2.0-only */
/* How long a thread must rest to keep within a share of a CPU. */
#ifndef MONOLCD_CORE_SHARE_H
#define MONOLCD_CORE_SHARE_H

#include <linux/types.h>

/**
 * struct monolcd_share - a thread's account
 * @billed_ns: its CPU time at the last bill
 * @dearest_ns: the largest bill so far
 */
struct monolcd_share {
	u64 billed_ns;
	u64 dearest_ns;
};

u64 monolcd_share_bill(struct monolcd_share *share, u64 cpu_ns, u32 percent);

#endif
