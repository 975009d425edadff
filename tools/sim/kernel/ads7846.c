// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bitfield.h>
#include <linux/bits.h>

#include "ads7846.h"

#define START		BIT(7)
#define CHANNEL		GENMASK(6, 4)

/* In units of which either plate has ADS7846_FULL_SCALE */
#define TOUCH_RESISTANCE	1024

enum { CHANNEL_Y = 1, CHANNEL_Z1 = 3, CHANNEL_Z2, CHANNEL_X };

/* Z1 and Z2 are the two sides of the touch, in a divider from Y+ to X-. */
static u32 convert(const struct sim_ads7846 *ads, unsigned int channel)
{
	u32 path = ads->x + TOUCH_RESISTANCE + ADS7846_FULL_SCALE - ads->y;

	if (!ads->touched)
		return channel == CHANNEL_Z2 ? ADS7846_FULL_SCALE - 1 : 0;

	switch (channel) {
	case CHANNEL_X:
		return ads->x;
	case CHANNEL_Y:
		return ads->y;
	case CHANNEL_Z1:
		return ADS7846_FULL_SCALE * ads->x / path;
	case CHANNEL_Z2:
		return ADS7846_FULL_SCALE * (ads->x + TOUCH_RESISTANCE) / path;
	default:
		return 0;
	}
}

u8 sim_ads7846_exchange(struct sim_ads7846 *ads, u8 byte)
{
	u8 reply = ads->output >> 8;

	/* One busy clock, then twelve bits. */
	if (byte & START)
		ads->output = convert(ads, FIELD_GET(CHANNEL, byte)) << 3;
	else
		ads->output <<= 8;
	return reply;
}
