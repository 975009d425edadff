// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574, whose pins pull down hard but up only weakly. */
#include "panel.h"

static u32 levels_of(const struct sim_pcf8574 *pcf)
{
	const s16 *line = pcf->panel->config.line;
	unsigned int pin;
	u32 levels = 0;

	for (pin = 0; pin < SIM_PINS; pin++)
		if (line[pin] >= 0 && line[pin] < 8 &&
		    pcf->port & SIM_BIT(line[pin]))
			levels |= SIM_BIT(pin);
	return levels;
}

/* A data pin that is high leaves the module free to drive it. */
static u32 driven_at(u32 levels)
{
	return SIM_ALL & ~(levels & SIM_DATA);
}

void sim_pcf8574_init(struct sim_pcf8574 *pcf, struct sim_panel *panel)
{
	pcf->panel = panel;
	pcf->port = 0xff;
	sim_panel_settle(panel, levels_of(pcf), driven_at(levels_of(pcf)));
}
EXPORT_SYMBOL_GPL(sim_pcf8574_init);

void sim_pcf8574_write(struct sim_pcf8574 *pcf, u64 now, u8 byte)
{
	u32 levels;

	pcf->port = byte;
	levels = levels_of(pcf);
	sim_panel_drive(pcf->panel, now, levels, driven_at(levels));
}
EXPORT_SYMBOL_GPL(sim_pcf8574_write);

u8 sim_pcf8574_read(struct sim_pcf8574 *pcf, u64 now)
{
	const s16 *line = pcf->panel->config.line;
	u32 levels = sim_panel_sense(pcf->panel, now, SIM_ALL);
	u8 byte = pcf->port;
	unsigned int pin;

	for (pin = 0; pin < SIM_PINS; pin++)
		if (line[pin] >= 0 && line[pin] < 8 && !(levels & SIM_BIT(pin)))
			byte &= ~SIM_BIT(line[pin]);
	return byte;
}
EXPORT_SYMBOL_GPL(sim_pcf8574_read);
