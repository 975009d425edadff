// SPDX-License-Identifier: GPL-2.0-only
/* A chip's lines joined straight to one panel, or to none. */
#include "type.h"

static u32 pins_on(const struct sim_panel *panel, u16 lines)
{
	const s16 *line = panel->config.line;
	unsigned int pin;
	u32 pins = 0;

	for (pin = 0; pin < SIM_PINS; pin++)
		if (line[pin] >= 0 && line[pin] < 16 && lines >> line[pin] & 1)
			pins |= SIM_BIT(pin);
	return pins;
}

static void drive(void *context, u64 now, u16 levels, u16 driven, u16 weak)
{
	struct sim_panel *panel = ((struct sim_device *)context)->panel;

	if (panel)
		sim_panel_drive_weak(panel, now, pins_on(panel, levels),
				     pins_on(panel, driven),
				     pins_on(panel, weak));
}

/* A line that floats reads low. */
static u16 sense(void *context, u64 now, u16 lines)
{
	struct sim_device *device = context;
	struct sim_panel *panel = device->panel;
	u16 levels = device->levels | device->weak;
	unsigned int line;
	u32 high, pins;

	if (!panel)
		return levels & lines;

	high = sim_panel_sense(panel, now, pins_on(panel, lines));
	for (line = 0; line < device->type->lines; line++) {
		pins = pins_on(panel, SIM_BIT(line));
		if (pins & high)
			levels |= SIM_BIT(line);
		else if (pins)
			levels &= ~SIM_BIT(line);
	}
	return levels & lines;
}

static void send(void *context, u64 now, bool data, u8 byte)
{
	struct sim_panel *panel = ((struct sim_device *)context)->panel;

	if (panel)
		sim_panel_send(panel, now, data, byte);
}

static void report(void *context, u64 now, enum sim_kind kind, const char *name)
{
	struct sim_panel *panel = ((struct sim_device *)context)->panel;

	if (panel)
		sim_panel_report(panel, now, kind, name);
}

void sim_device_init(struct sim_device *device,
		     const struct sim_device_type *type,
		     struct sim_panel *panel)
{
	static const struct sim_circuit soldered = {
		.drive = drive,
		.sense = sense,
		.send = send,
		.report = report,
	};

	sim_device_init_on(device, type, &soldered, device, 0);
	device->panel = panel;
	if (panel)
		sim_panel_settle_weak(panel, pins_on(panel, device->levels),
				      pins_on(panel, device->driven),
				      pins_on(panel, device->weak));
}
EXPORT_SYMBOL_GPL(sim_device_init);
