// SPDX-License-Identifier: GPL-2.0-only
/* The 6800-style bus: edges of E, and the limits around them. */
#include "panel.h"

#define STROBES	(SIM_BIT(SIM_E) | SIM_BIT(SIM_E2))

static u32 selected(const struct sim_panel *panel, unsigned int e)
{
	return panel->model->selected ? panel->model->selected(panel, e) : 1;
}

static void fetch_output(struct sim_panel *panel, struct sim_strobe *strobe)
{
	unsigned int i;

	panel->output = 0xff;
	for (i = 0; i < panel->chips; i++)
		if (strobe->chips & SIM_BIT(i))
			panel->output &= sim_read_begins(panel, &panel->chip[i],
							 strobe->data);
}

/* The busy flag falls within a pulse, and some hosts hold E high for it. */
void sim_parallel_follow_status(struct sim_panel *panel)
{
	struct sim_strobe *strobe = &panel->strobe[!panel->strobe[0].read];

	if (strobe->read && !strobe->data && !panel->config.flag_latched)
		fetch_output(panel, strobe);
}

static void begin_access(struct sim_panel *panel, struct sim_strobe *strobe)
{
	strobe->bus = panel->pins;
	strobe->data = sim_pin(panel, SIM_RS) != panel->model->rs_low_for_data;
	strobe->read = sim_pin(panel, SIM_RW);
	if (!strobe->read)
		return;

	if (strobe->chips & (strobe->chips - 1) ||
	    (panel->strobe[0].read && panel->strobe[1].read))
		sim_report(panel, SIM_CONTENTION, "two chips read at once");
	fetch_output(panel, strobe);
}

static void end_access(struct sim_panel *panel, struct sim_strobe *strobe,
		       u8 bus)
{
	unsigned int i;

	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];

		if (!(strobe->chips & SIM_BIT(i)))
			continue;
		if (strobe->read)
			sim_read_ends(panel, chip, strobe->data);
		else
			sim_write_pulse(panel, chip, strobe->data, bus);
	}
	strobe->read = false;
}

void sim_parallel_extra_pulse(struct sim_panel *panel, unsigned int e)
{
	struct sim_strobe strobe = { .chips = selected(panel, e) };

	begin_access(panel, &strobe);
	end_access(panel, &strobe, panel->pins);
}

static void rise(struct sim_panel *panel, unsigned int e)
{
	struct sim_strobe *strobe = &panel->strobe[e];

	strobe->high = true;
	strobe->chips = selected(panel, e);
	if (!strobe->chips)
		return;

	panel->counters.pulses++;
	sim_check(panel, SIM_T_AS, panel->address_changed);
	sim_check(panel, SIM_T_LOW, strobe->fell);
	sim_check(panel, SIM_T_CYCLE, strobe->rose);
	strobe->rose = panel->now;
	if (sim_due(&panel->faults.lost_in))
		strobe->chips = 0;
	else
		begin_access(panel, strobe);
}

static void fall(struct sim_panel *panel, unsigned int e, u8 bus)
{
	struct sim_strobe *strobe = &panel->strobe[e];

	strobe->high = false;
	if (!strobe->chips)
		return;

	if (strobe->read) {
		sim_check(panel, SIM_T_HIGH_READ, strobe->rose);
	} else {
		sim_check(panel, SIM_T_HIGH, strobe->rose);
		sim_check(panel, SIM_T_DSW, panel->data_changed);
		panel->write_ended = panel->now;
	}
	strobe->fell = panel->now;
	panel->access_ended = panel->now;
	end_access(panel, strobe, bus);
	strobe->chips = 0;
	if (sim_due(&panel->faults.extra_in))
		sim_extra_pulse(panel, e);
}

static bool mid_access(const struct sim_panel *panel, unsigned int e)
{
	const struct sim_strobe *strobe = &panel->strobe[e];

	return strobe->high && (strobe->chips || selected(panel, e));
}

/*
 * A chip that does not latch RS and R/W goes over to the new access. Its
 * instruction register has followed the bus; nothing else has happened yet.
 */
static void change_access(struct sim_panel *panel)
{
	struct sim_strobe *strobe = panel->strobe;

	sim_report(panel, SIM_TIMING, "RS, R/W or CS changed while E was high");
	if (!panel->model->address_is_live || panel->config.address_latched ||
	    !strobe->chips)
		return;
	if (!strobe->read && !strobe->data)
		end_access(panel, strobe, strobe->bus);
	begin_access(panel, strobe);
}

/*
 * Pins that change together are taken in the order that keeps the access
 * meaningful: E falls on the old levels and rises on the new. The set-up or
 * hold time is then measured as zero.
 */
void sim_parallel_edges(struct sim_panel *panel, u32 old)
{
	u32 changed = old ^ panel->pins;
	unsigned int e;

	for (e = 0; changed & old & STROBES && e < 2; e++)
		if (changed & old & SIM_BIT(SIM_E + e))
			fall(panel, e, old);

	if (changed & SIM_ADDRESS) {
		if (mid_access(panel, 0) || mid_access(panel, 1))
			change_access(panel);
		else
			sim_check(panel, SIM_T_AH, panel->access_ended);
		panel->address_changed = panel->now;
	}
	if (changed & SIM_DATA) {
		sim_check(panel, SIM_T_DHW, panel->write_ended);
		panel->data_changed = panel->now;
	}

	for (e = 0; changed & ~old & STROBES && e < 2; e++)
		if (changed & ~old & SIM_BIT(SIM_E + e))
			rise(panel, e);
}
