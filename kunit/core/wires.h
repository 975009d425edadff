/* SPDX-License-Identifier: GPL-2.0-only */
/* A virtual clock, and pins that lead to a simulated panel in no time. */
#ifndef MONOLCD_KUNIT_WIRES_H
#define MONOLCD_KUNIT_WIRES_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "bus/timing.h"
#include "sim/sim.h"

struct wires {
	struct kunit *test;
	struct sim_config config;
	struct sim_panel *panel;
	struct monolcd_clock clock;
	struct monolcd_pins pins;
	struct rnd_state random;
	u64 now;
	u32 levels;
	u32 driven;
	/* Each pin write takes a random time up to this. */
	u32 jitter_ns;
	/* When this counts down to 0, a bus access breaks off with -EIO. */
	unsigned int fail_in;
	/* If set, it is called after every change of the panel's pins. */
	void (*watch)(void *context);
	void *watch_context;
};

void wires_describe(struct wires *wires, struct kunit *test, const char *model);
void wires_power_on(struct wires *wires);
u32 wires_random(struct wires *wires, u32 below);
bool wires_fail_now(struct wires *wires);
void wires_fault(struct wires *wires, enum sim_fault fault, u32 argument);
void wires_expect_no_violation(struct wires *wires);

static inline void wires_changed(struct wires *wires)
{
	if (wires->watch)
		wires->watch(wires->watch_context);
}

static inline const struct sim_counters *wires_counters(struct wires *wires)
{
	return sim_panel_counters(wires->panel);
}

#endif
