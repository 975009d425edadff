/* SPDX-License-Identifier: GPL-2.0-only */
/* What a kind of chip on a serial bus supplies, and what it may use. */
#ifndef MONOLCD_SIM_DEVICES_TYPE_H
#define MONOLCD_SIM_DEVICES_TYPE_H

#include "../panel.h"

/* An I2C chip has write and read, an SPI chip exchange. The rest is optional. */
struct sim_device_type {
	const char *name;
	unsigned int lines;
	unsigned int registers;		/* that a fault may touch */
	u32 max_hz;

	void (*power_on)(struct sim_device *device);
	/* Sets levels, driven and weak from the registers. */
	void (*outputs)(struct sim_device *device);
	/* The index in reg[] of the register at an address, or -1. */
	int (*locate)(const struct sim_device *device, unsigned int address);
	bool (*write)(struct sim_device *device, u64 now, u8 byte);
	u8 (*read)(struct sim_device *device, u64 now);
	u8 (*exchange)(struct sim_device *device, u64 now, u8 byte);
	void (*end)(struct sim_device *device);
	const char *(*figure)(const struct sim_device *device,
			      unsigned int index, unsigned int *value);
};

extern const struct sim_device_type sim_pcf8574, sim_mcp23008, sim_mcp23017,
	sim_mcp23s17, sim_74hc595, sim_aip31068_i2c, sim_st7032_i2c,
	sim_pca9633;

static inline u16 sim_device_sense(struct sim_device *device, u64 now,
				   u16 lines)
{
	return device->circuit->sense(device->context, now, lines) &
	       ~device->pressed;
}

static inline void sim_device_report(struct sim_device *device, u64 now,
				     enum sim_kind kind, const char *name)
{
	device->circuit->report(device->context, now, kind, name);
}

#endif
