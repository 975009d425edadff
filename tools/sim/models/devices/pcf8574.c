// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574, whose pins pull down hard but up only weakly. */
#include "type.h"

static void pcf_power_on(struct sim_device *device)
{
	device->reg[0] = 0xff;
}

static void pcf_outputs(struct sim_device *device)
{
	device->weak = device->reg[0];
	device->driven = device->weak ^ 0xff;
}

static bool pcf_write(struct sim_device *device, u64 now, u8 byte)
{
	device->reg[0] = byte;
	return true;
}

static u8 pcf_read(struct sim_device *device, u64 now)
{
	return sim_device_sense(device, now, 0xff);
}

/* Its sheet stops at 100 kHz, but many are run at 400. */
const struct sim_device_type sim_pcf8574 = {
	.name = "pcf8574",
	.lines = 8,
	.registers = 1,
	.power_on = pcf_power_on,
	.outputs = pcf_outputs,
	.write = pcf_write,
	.read = pcf_read,
};
