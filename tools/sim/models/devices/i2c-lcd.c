// SPDX-License-Identifier: GPL-2.0-only
/* The I2C interface of the AiP31068 and the ST7032. */
#include "type.h"

#define ONE_BYTE	0x80	/* Co: another control byte follows it */
#define RS		0x40
#define PAYLOAD_NEXT	0x01	/* ours; the chips ignore the low bits */

static bool lcd_write(struct sim_device *device, u64 now, u8 byte)
{
	if (!device->index || !(device->control & PAYLOAD_NEXT)) {
		if (byte & ~(ONE_BYTE | RS))
			sim_device_report(device, now, SIM_PROTOCOL,
					  "stray bits in a control byte");
		device->control = byte | PAYLOAD_NEXT;
		return true;
	}

	device->circuit->send(device->context, now, device->control & RS, byte);
	if (device->control & ONE_BYTE)
		device->control = 0;
	return true;
}

/* Nothing drives SDA; a Grove module can hang. */
static u8 lcd_read(struct sim_device *device, u64 now)
{
	sim_device_report(device, now, SIM_PROTOCOL,
			  "read from a write-only I2C controller");
	return 0xff;
}

const struct sim_device_type sim_aip31068_i2c = {
	.name = "aip31068",
	.max_hz = 400000,
	.write = lcd_write,
	.read = lcd_read,
};

const struct sim_device_type sim_st7032_i2c = {
	.name = "st7032",
	.max_hz = 400000,
	.write = lcd_write,
	.read = lcd_read,
};
