// SPDX-License-Identifier: GPL-2.0-only
/* The wires between host and module: ties, pull-ups, faults and contention. */
#include "panel.h"

static u32 merge(u32 mask, u32 inside, u32 outside)
{
	return (inside & mask) | (outside & ~mask);
}

u32 sim_idle_levels(const struct sim_config *config)
{
	u32 pull_ups = sim_model_of(config)->pull_ups;
	u32 floating = pull_ups | SIM_BIT(SIM_RESET);
	u32 tied = (pull_ups & ~SIM_BIT(SIM_RW)) | SIM_BIT(SIM_RESET) |
		   SIM_BIT(SIM_DISOFF);

	if (config->open_low)
		tied &= ~SIM_DATA;
	if (config->cs_low)
		floating |= SIM_SELECTS;
	else
		tied |= SIM_SELECTS;
	if (config->backlight_low)
		floating |= SIM_BIT(SIM_BL);
	else
		tied |= SIM_BIT(SIM_BL);
	if (config->dir_low)
		floating |= SIM_BIT(SIM_DIR);
	return merge(config->wired, floating, tied);
}

static u32 host_outputs(const struct sim_panel *panel)
{
	return panel->host_driven & panel->config.wired & ~panel->faults.cut;
}

/* The levels at the module when the pins in @driven are at @levels. */
static u32 resolve(const struct sim_panel *panel, u32 levels, u32 driven)
{
	const struct sim_faults *faults = &panel->faults;
	u32 joined = driven & faults->shorted;
	u32 weak = panel->host_weak & panel->config.wired & ~faults->cut;
	u32 pins = merge(driven, levels, panel->idle_levels | weak);

	if (joined)
		pins = merge(faults->shorted, joined & ~levels ? 0 : SIM_ALL,
			     pins);
	return merge(faults->stuck, faults->stuck_levels, pins);
}

static const struct sim_strobe *reading(const struct sim_panel *panel)
{
	const struct sim_strobe *strobe = panel->strobe;

	if (!strobe->read)
		strobe++;
	return strobe->read ? strobe : NULL;
}

static bool has_shifter(const struct sim_panel *panel)
{
	return panel->config.wired & SIM_BIT(SIM_DIR);
}

static bool shifter_drives_host(const struct sim_panel *panel)
{
	return has_shifter(panel) &&
	       sim_pin(panel, SIM_DIR) != panel->config.dir_low;
}

static const char *find_contention(const struct sim_panel *panel)
{
	bool host = host_outputs(panel) & SIM_DATA;

	if (shifter_drives_host(panel))
		return host ? "host and level shifter both drive data" : NULL;
	if (!reading(panel))
		return NULL;
	if (has_shifter(panel))
		return "level shifter and module both drive data";
	return host ? "host and module both drive data" : NULL;
}

static void check_contention(struct sim_panel *panel)
{
	const char *contention = find_contention(panel);

	if (contention && !panel->contending)
		sim_report(panel, SIM_CONTENTION, contention);
	panel->contending = contention;
}

static void reset_pin_changed(struct sim_panel *panel)
{
	unsigned int i;

	if (sim_pin(panel, SIM_RESET)) {
		sim_check(panel, SIM_T_RESET, panel->reset_fell);
		return;
	}
	panel->reset_fell = panel->now;
	memset(&panel->serial, 0, sizeof(panel->serial));
	for (i = 0; i < panel->chips; i++) {
		panel->chip[i].four_bit = false;
		panel->chip[i].nibble.pending = false;
		panel->model->reset(panel, &panel->chip[i]);
	}
}

void sim_update_pins(struct sim_panel *panel)
{
	u32 old = panel->pins, changed;

	panel->pins = resolve(panel, panel->host_levels, host_outputs(panel));
	if (panel->faults.unplugged)
		return;

	changed = old ^ panel->pins;
	if (changed & SIM_BIT(SIM_RESET))
		reset_pin_changed(panel);
	if (changed & (SIM_BIT(SIM_RESET) | SIM_BIT(SIM_DISOFF)))
		sim_watch_glass(panel);
	if (panel->config.serial)
		sim_serial_edges(panel, old);
	else
		sim_parallel_edges(panel, old);
	check_contention(panel);
}

void sim_count_changes(struct sim_panel *panel, u64 now, u32 changed)
{
	struct sim_counters *counters = &panel->counters;

	sim_advance(panel, now);
	if (!counters->pin_changes)
		counters->first_change = panel->now;
	counters->last_change = panel->now;
	for (; changed; changed &= changed - 1)
		counters->pin_changes++;
}

void sim_panel_drive_weak(struct sim_panel *panel, u64 now, u32 levels,
			  u32 driven, u32 weak)
{
	u32 changed;

	levels &= driven;
	weak &= ~driven;
	changed = (levels ^ panel->host_levels) | (driven ^ panel->host_driven) |
		  (weak ^ panel->host_weak);
	changed &= panel->config.wired;
	if (!changed)
		return;

	sim_count_changes(panel, now, changed);
	panel->host_levels = levels;
	panel->host_driven = driven;
	panel->host_weak = weak;
	sim_update_pins(panel);
}
EXPORT_SYMBOL_GPL(sim_panel_drive_weak);

void sim_panel_drive(struct sim_panel *panel, u64 now, u32 levels, u32 driven)
{
	sim_panel_drive_weak(panel, now, levels, driven, 0);
}
EXPORT_SYMBOL_GPL(sim_panel_drive);

void sim_panel_settle_weak(struct sim_panel *panel, u32 levels, u32 driven,
			   u32 weak)
{
	static const struct sim_strobe idle = {
		.rose = SIM_LONG_AGO,
		.fell = SIM_LONG_AGO,
	};

	panel->host_levels = levels & driven;
	panel->host_driven = driven;
	panel->host_weak = weak & ~driven;
	panel->pins = resolve(panel, levels, host_outputs(panel));
	panel->strobe[0] = idle;
	panel->strobe[1] = idle;
	panel->address_changed = SIM_LONG_AGO;
	panel->data_changed = SIM_LONG_AGO;
	panel->reset_fell = SIM_LONG_AGO;
	panel->access_ended = SIM_LONG_AGO;
	panel->write_ended = SIM_LONG_AGO;
	panel->was_lit = sim_lit(panel);
}
EXPORT_SYMBOL_GPL(sim_panel_settle_weak);

void sim_panel_settle(struct sim_panel *panel, u32 levels, u32 driven)
{
	sim_panel_settle_weak(panel, levels, driven, 0);
}
EXPORT_SYMBOL_GPL(sim_panel_settle);

static u32 pins_with_output(const struct sim_panel *panel, u8 output)
{
	u32 host = host_outputs(panel);

	return resolve(panel, merge(host, panel->host_levels, output),
		       host | SIM_DATA);
}

u32 sim_panel_pins(const struct sim_panel *panel)
{
	return reading(panel) ? pins_with_output(panel, panel->output) :
				panel->pins;
}
EXPORT_SYMBOL_GPL(sim_panel_pins);

/* An NPN transistor is on well below the level that reads as high. */
static u32 loaded_pins(const struct sim_panel *panel)
{
	const struct sim_config *config = &panel->config;

	if (config->backlight_low || config->backlight_unloaded)
		return 0;
	return panel->host_weak & SIM_BIT(SIM_BL);
}

u32 sim_panel_sense(struct sim_panel *panel, u64 now, u32 pins)
{
	const struct sim_strobe *strobe = reading(panel);
	u32 apart = panel->faults.unplugged ? SIM_ALL : panel->faults.cut;
	u32 levels;

	sim_advance(panel, now);
	sim_parallel_follow_status(panel);
	levels = sim_panel_pins(panel);
	pins &= panel->config.wired;
	if (strobe && pins & SIM_DATA & ~panel->host_driven &&
	    !sim_check(panel, SIM_T_DDR, strobe->rose))
		levels = pins_with_output(panel, ~panel->output);

	if (has_shifter(panel) && !shifter_drives_host(panel))
		apart |= SIM_DATA;
	levels = merge(apart, panel->host_levels | panel->host_weak, levels);
	return levels & pins & ~loaded_pins(panel);
}
EXPORT_SYMBOL_GPL(sim_panel_sense);
