// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920's serial interface, sampled on the clock's rising edge:
 *
 *   1 1 1 1 1 RW RS 0   D7 D6 D5 D4 0 0 0 0   D3 D2 D1 D0 0 0 0 0   D7 ...
 *
 * Five ones in a row start a new transfer wherever they come.
 */
#include "panel.h"

#define SYNC_ONES	5
#define HEADER_BITS	3
#define PAYLOAD_BITS	16
#define PADDING		0x0f0f

static void take_header(struct sim_panel *panel, u16 bits)
{
	struct sim_serial *serial = &panel->serial;

	serial->data = bits & 2;
	serial->phase = bits & 5 ? SIM_HUNTING : SIM_PAYLOAD;
	if (bits & 4)
		sim_report(panel, SIM_PROTOCOL, "serial mode cannot read");
	else if (bits & 1)
		sim_report(panel, SIM_PROTOCOL, "start byte does not end in 0");
}

static void take_payload(struct sim_panel *panel, u16 bits)
{
	if (bits & PADDING)
		sim_report(panel, SIM_PROTOCOL, "serial padding is not 0");
	sim_write_pulse(panel, panel->chip, panel->serial.data,
			(bits >> 8 & 0xf0) | (bits >> 4 & 0x0f));
}

void sim_serial_bit(struct sim_panel *panel)
{
	struct sim_serial *serial = &panel->serial;
	bool bit = sim_pin(panel, SIM_SID);
	u16 bits = serial->bits << 1 | bit;

	serial->ones = bit ? serial->ones + 1 : 0;
	if (serial->ones == SYNC_ONES) {
		*serial = (struct sim_serial) { .phase = SIM_HEADER };
		return;
	}
	if (serial->phase == SIM_HUNTING)
		return;

	serial->bits = bits;
	serial->count++;
	if (serial->phase == SIM_HEADER && serial->count == HEADER_BITS)
		take_header(panel, bits);
	else if (serial->count == PAYLOAD_BITS)
		take_payload(panel, bits);
	else
		return;
	serial->bits = 0;
	serial->count = 0;
}

static void clock_rose(struct sim_panel *panel)
{
	struct sim_strobe *clock = panel->strobe;

	if (!sim_pin(panel, SIM_SCS)) {
		sim_report(panel, SIM_PROTOCOL, "clock while CS is low");
		return;
	}

	panel->counters.pulses++;
	sim_check(panel, SIM_T_AS, panel->address_changed);
	sim_check(panel, SIM_T_DSW, panel->data_changed);
	sim_check(panel, SIM_T_CYCLE, clock->rose);
	clock->rose = panel->now;
	if (!sim_due(&panel->faults.lost_in))
		sim_serial_bit(panel);
	if (sim_due(&panel->faults.extra_in))
		sim_extra_pulse(panel, 0);
}

void sim_serial_edges(struct sim_panel *panel, u32 old)
{
	u32 changed = old ^ panel->pins;
	u64 last_clock = panel->strobe[0].rose;

	if (changed & SIM_BIT(SIM_SCS)) {
		if (!sim_pin(panel, SIM_SCS)) {
			sim_check(panel, SIM_T_AH, last_clock);
			memset(&panel->serial, 0, sizeof(panel->serial));
		}
		panel->address_changed = panel->now;
	}
	if (changed & SIM_BIT(SIM_SID)) {
		sim_check(panel, SIM_T_DHW, last_clock);
		panel->data_changed = panel->now;
	}
	if (changed & ~old & SIM_BIT(SIM_SCLK))
		clock_rose(panel);
}
