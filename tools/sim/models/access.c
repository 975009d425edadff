// SPDX-License-Identifier: GPL-2.0-only
/* From pulses to bytes: nibble pairs, the busy flag, and the event log. */
#include "panel.h"

#define BUSY_FLAG	0x80

void sim_set_startup_wait(struct sim_panel *panel, struct sim_chip *chip,
			  u32 ns, const char *name)
{
	chip->busy_from = panel->now;
	chip->busy_ns = ns;
	chip->busy_kind = SIM_POWER;
	chip->busy_name = name;
}

void sim_set_busy(struct sim_panel *panel, struct sim_chip *chip, u32 ns,
		  const char *name)
{
	sim_set_startup_wait(panel, chip, ns, name);
	chip->busy_kind = SIM_BUSY;
	panel->counters.busy_ns += ns;
}

static bool forgives(const struct sim_panel *panel, const struct sim_chip *chip)
{
	const struct sim_config *config = &panel->config;

	if (panel->model->deaf_for_a_clock && !config->early_counted &&
	    panel->now - chip->busy_from < 1000000000 / config->osc_hz)
		return false;
	return config->forgiving;
}

/* Reports why not, if the chip cannot take an access now. */
static bool accepts(struct sim_panel *panel, struct sim_chip *chip)
{
	if (!sim_pin(panel, SIM_RESET)) {
		sim_report(panel, SIM_PROTOCOL, "access during reset");
		return false;
	}
	if (!sim_busy(panel, chip) || panel->faults.injecting)
		return true;
	return sim_report_short(panel, chip->busy_kind, chip->busy_name,
				chip->busy_ns, panel->now - chip->busy_from) ||
	       forgives(panel, chip);
}

static void announce(struct sim_panel *panel, struct sim_event *event)
{
	event->time = panel->now;
	if (panel->listener.event)
		panel->listener.event(panel->listener.context, event);
}

/* Returns true if this pulse is the first half of a byte. */
static bool pair_nibbles(struct sim_panel *panel, struct sim_chip *chip,
			 bool data, bool read)
{
	struct sim_nibble *nibble = &chip->nibble;

	if (!chip->four_bit)
		return false;

	if (nibble->pending && !nibble->stray &&
	    (nibble->data != data || nibble->read != read))
		sim_report(panel, SIM_PROTOCOL,
			   "RS or R/W differs between nibbles");
	nibble->pending = !nibble->pending;
	nibble->stray = panel->faults.injecting;
	nibble->data = data;
	nibble->read = read;
	return nibble->pending;
}

static void write_byte(struct sim_panel *panel, struct sim_chip *chip,
		       bool data, u8 value, bool dropped)
{
	struct sim_event event = {
		.name = "write data",
		.chip = chip->index,
		.value = value,
		.data = data,
		.dropped = dropped,
	};

	panel->model->describe(panel, chip, &event);
	announce(panel, &event);
	if (dropped)
		return;

	if (event.data)
		panel->counters.data_bytes++;
	else
		panel->counters.instructions++;
	panel->model->write(panel, chip, data, value);
	sim_watch_glass(panel);
}

void sim_write_pulse(struct sim_panel *panel, struct sim_chip *chip, bool data,
		     u8 bus)
{
	const struct sim_model *model = panel->model;
	struct sim_nibble *nibble = &chip->nibble;
	bool stray = nibble->stray, early;

	if (model->swallow && model->swallow(panel, chip, data, bus))
		return;

	early = !accepts(panel, chip);
	if (!chip->four_bit) {
		write_byte(panel, chip, data, bus, early);
	} else if (early && !panel->config.early_counted) {
		return;
	} else if (pair_nibbles(panel, chip, data, false)) {
		nibble->byte = bus;
		nibble->spoiled = early;
	} else {
		panel->faults.excused = stray;
		write_byte(panel, chip, data, (nibble->byte & 0xf0) | bus >> 4,
			   nibble->spoiled || early);
		panel->faults.excused = false;
	}
}

void sim_panel_send(struct sim_panel *panel, u64 now, bool data, u8 byte)
{
	if (!panel->config.built_in || panel->faults.unplugged)
		return;
	sim_count_changes(panel, now, 1);
	panel->counters.pulses++;
	if (!sim_due(&panel->faults.lost_in))
		sim_write_pulse(panel, panel->chip, data, byte);
	if (sim_due(&panel->faults.extra_in))
		sim_extra_pulse(panel, 0);
}
EXPORT_SYMBOL_GPL(sim_panel_send);

/* Called as E rises, and again whenever a status that is not latched is read. */
u8 sim_read_begins(struct sim_panel *panel, struct sim_chip *chip, bool data)
{
	struct sim_nibble *nibble = &chip->nibble;

	if (nibble->pending)
		return nibble->byte << 4 | 0x0f;

	nibble->spoiled = data && !accepts(panel, chip);
	if (data)
		nibble->byte = chip->read_latch ^ (nibble->spoiled ? 0xff : 0);
	else if (sim_busy(panel, chip) || panel->faults.stuck_busy)
		nibble->byte = panel->model->status(panel, chip) | BUSY_FLAG;
	else
		nibble->byte = panel->model->status(panel, chip);
	return chip->four_bit ? nibble->byte | 0x0f : nibble->byte;
}

void sim_read_ends(struct sim_panel *panel, struct sim_chip *chip, bool data)
{
	struct sim_event event = {
		.name = data ? "read data" : "read status",
		.chip = chip->index,
		.value = chip->nibble.byte,
		.data = data,
		.read = true,
		.dropped = chip->nibble.spoiled,
	};

	if (pair_nibbles(panel, chip, data, true))
		return;

	announce(panel, &event);
	if (!data) {
		panel->counters.status_reads++;
	} else if (!event.dropped) {
		panel->counters.reads++;
		panel->model->read(panel, chip);
	}
}
