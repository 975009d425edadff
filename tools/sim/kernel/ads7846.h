/* SPDX-License-Identifier: GPL-2.0-only */
/* An ADS7846 touch converter on a 4-wire resistive film. */
#ifndef MONOLCD_SIM_ADS7846_H
#define MONOLCD_SIM_ADS7846_H

#include <linux/types.h>

#define ADS7846_FULL_SCALE	4096

struct sim_ads7846 {
	bool touched;
	u32 x, y;
	u16 output;
};

/* Takes a byte from the host and gives the one shifted out meanwhile. */
u8 sim_ads7846_exchange(struct sim_ads7846 *ads, u8 byte);

#endif
