// SPDX-License-Identifier: GPL-2.0-only
/* Broken limits, counters, and their text. */
#include "panel.h"

const char *sim_kind_name(enum sim_kind kind)
{
	static const char *const names[SIM_KINDS] = {
		[SIM_TIMING] = "timing",
		[SIM_BUSY] = "busy",
		[SIM_POWER] = "power",
		[SIM_PROTOCOL] = "protocol",
		[SIM_CONTENTION] = "contention",
		[SIM_HARM] = "harm",
	};

	return names[kind];
}
EXPORT_SYMBOL_GPL(sim_kind_name);

const char *sim_limit_name(enum sim_limit limit)
{
	static const char *const names[SIM_LIMITS] = {
		[SIM_T_AS] = "tAS",
		[SIM_T_AH] = "tAH",
		[SIM_T_DSW] = "tDSW",
		[SIM_T_DHW] = "tDHW",
		[SIM_T_HIGH] = "PWEH",
		[SIM_T_HIGH_READ] = "PWEHR",
		[SIM_T_LOW] = "PWEL",
		[SIM_T_CYCLE] = "tCYC",
		[SIM_T_DDR] = "tDDR",
		[SIM_T_RESET] = "tRESET",
	};

	return names[limit];
}
EXPORT_SYMBOL_GPL(sim_limit_name);

static void record(struct sim_panel *panel, enum sim_kind kind,
		   const char *name, u64 needed, u64 measured)
{
	struct sim_counters *counters = &panel->counters;
	struct sim_violation violation = {
		.time = panel->now,
		.kind = kind,
		.name = name,
		.needed = needed,
		.measured = measured,
	};

	if (counters->violations < SIM_KEPT_VIOLATIONS)
		panel->kept[counters->violations] = violation;
	counters->violations++;
	counters->by_kind[kind]++;
	if (panel->listener.violation)
		panel->listener.violation(panel->listener.context, &violation);
}

void sim_report(struct sim_panel *panel, enum sim_kind kind, const char *name)
{
	if (!panel->faults.injecting && !panel->faults.excused)
		record(panel, kind, name, 0, 0);
}

void sim_panel_report(struct sim_panel *panel, u64 now, enum sim_kind kind,
		      const char *name)
{
	sim_advance(panel, now);
	record(panel, kind, name, 0, 0);
}
EXPORT_SYMBOL_GPL(sim_panel_report);

bool sim_report_short(struct sim_panel *panel, enum sim_kind kind,
		      const char *name, u64 needed, u64 measured)
{
	/* Each edge came up to one sample before it was seen. */
	if (measured + panel->config.sample_ns > needed) {
		panel->counters.unjudged++;
		return true;
	}
	record(panel, kind, name, needed, measured);
	return false;
}

bool sim_report_limit(struct sim_panel *panel, enum sim_limit limit,
		      u64 measured)
{
	if (sim_report_short(panel, SIM_TIMING, sim_limit_name(limit),
			     panel->config.limit_ns[limit], measured))
		return true;
	panel->counters.by_limit[limit]++;
	return false;
}

const struct sim_counters *sim_panel_counters(const struct sim_panel *panel)
{
	return &panel->counters;
}
EXPORT_SYMBOL_GPL(sim_panel_counters);

const struct sim_violation *sim_panel_violation(const struct sim_panel *panel,
						unsigned int index)
{
	if (index >= SIM_KEPT_VIOLATIONS || index >= panel->counters.violations)
		return NULL;
	return &panel->kept[index];
}
EXPORT_SYMBOL_GPL(sim_panel_violation);

void sim_panel_reset_counters(struct sim_panel *panel)
{
	memset(&panel->counters, 0, sizeof(panel->counters));
}
EXPORT_SYMBOL_GPL(sim_panel_reset_counters);

void sim_panel_listen(struct sim_panel *panel,
		      const struct sim_listener *listener)
{
	static const struct sim_listener nobody;

	panel->listener = listener ? *listener : nobody;
}
EXPORT_SYMBOL_GPL(sim_panel_listen);

void sim_violation_format(const struct sim_violation *violation, char *text,
			  size_t size)
{
	const char *kind = sim_kind_name(violation->kind);

	if (violation->needed)
		snprintf(text, size,
			 "%llu %s: %s needs %llu ns, measured %llu ns",
			 violation->time, kind, violation->name,
			 violation->needed, violation->measured);
	else
		snprintf(text, size, "%llu %s: %s", violation->time, kind,
			 violation->name);
}
EXPORT_SYMBOL_GPL(sim_violation_format);

void sim_event_format(const struct sim_event *event, char *text, size_t size)
{
	snprintf(text, size, "%llu chip %u 0x%02x %s%s", event->time,
		 event->chip, event->value, event->name,
		 event->dropped ? " (dropped)" : "");
}
EXPORT_SYMBOL_GPL(sim_event_format);
