// SPDX-License-Identifier: GPL-2.0-only
/* The 74HC595 shift register, with the select as its latch clock. */
#include "type.h"

enum { LATCH, SHIFTER };

/* It has no power-on reset. */
static void hc_power_on(struct sim_device *device)
{
	device->reg[LATCH] = sim_random(&device->random);
	device->reg[SHIFTER] = sim_random(&device->random);
}

static void hc_outputs(struct sim_device *device)
{
	device->levels = device->reg[LATCH];
	device->driven = 0xff;
}

/* It shifts whether it is selected or not, and has no wire to answer on. */
static u8 hc_exchange(struct sim_device *device, u64 now, u8 byte)
{
	device->reg[SHIFTER] = byte;
	return 0;
}

static void hc_latch(struct sim_device *device)
{
	device->reg[LATCH] = device->reg[SHIFTER];
}

const struct sim_device_type sim_74hc595 = {
	.name = "74hc595",
	.lines = 8,
	.registers = 2,
	.max_hz = 20000000,
	.power_on = hc_power_on,
	.outputs = hc_outputs,
	.exchange = hc_exchange,
	.end = hc_latch,
};
