// SPDX-License-Identifier: GPL-2.0-only

#include <linux/module.h>

#include "wires.h"

static unsigned int seed = 1;
module_param(seed, uint, 0);
MODULE_PARM_DESC(seed, "of all random pictures and faults");

static const enum sim_pin sim_pins[] = {
	SIM_D0, SIM_D1, SIM_D2, SIM_D3, SIM_D4, SIM_D5, SIM_D6, SIM_D7,
	[MONOLCD_RS] = SIM_RS,
	[MONOLCD_RW] = SIM_RW,
	[MONOLCD_CS1] = SIM_CS1,
	[MONOLCD_CS2] = SIM_CS2,
	[MONOLCD_CS3] = SIM_CS3,
	[MONOLCD_E] = SIM_E,
	[MONOLCD_E2] = SIM_E2,
	[MONOLCD_DIR] = SIM_DIR,
	[MONOLCD_RESET] = SIM_RESET,
	[MONOLCD_DISOFF] = SIM_DISOFF,
};

u32 wires_random(struct wires *wires, u32 below)
{
	return prandom_u32_state(&wires->random) % below;
}

bool wires_fail_now(struct wires *wires)
{
	return wires->fail_in && !--wires->fail_in;
}

static u64 wires_now(struct monolcd_clock *clock)
{
	return container_of(clock, struct wires, clock)->now;
}

static void wires_wait_until(struct monolcd_clock *clock, u64 deadline)
{
	struct wires *wires = container_of(clock, struct wires, clock);

	wires->now = max(wires->now, deadline);
}

static u32 active_low(const struct wires *wires)
{
	u32 pins = SIM_BIT(SIM_RESET) | SIM_BIT(SIM_DISOFF);

	if (wires->config.cs_low || wires->config.controller == SIM_LC7981)
		pins |= SIM_BIT(SIM_CS1) | SIM_BIT(SIM_CS2) | SIM_BIT(SIM_CS3);

	return pins;
}

/* One pin at a time, as on a Raspberry Pi. */
static int move_pins(struct monolcd_pins *pins, unsigned long mask, u32 levels,
		     bool driven)
{
	struct wires *wires = container_of(pins, struct wires, pins);
	unsigned int line;
	u32 pin;

	mask &= pins->wired;
	for_each_set_bit(line, &mask, ARRAY_SIZE(sim_pins)) {
		if (wires_fail_now(wires))
			return -EIO;

		pin = SIM_BIT(sim_pins[line]);
		wires->levels &= ~pin;
		wires->levels |= pin & ((levels & BIT(line) ? pin : 0) ^
					active_low(wires));
		wires->driven = driven ? wires->driven | pin :
					 wires->driven & ~pin;

		wires->now += wires_random(wires, wires->jitter_ns + 1);
		sim_panel_drive(wires->panel, wires->now, wires->levels,
				wires->driven);
		wires_changed(wires);
		wires->now += wires_random(wires, wires->jitter_ns + 1);
	}

	return 0;
}

static int wires_set(struct monolcd_pins *pins, u32 mask, u32 levels)
{
	return move_pins(pins, mask, levels, true);
}

static int wires_listen(struct monolcd_pins *pins)
{
	return move_pins(pins, MONOLCD_DATA_LINES, 0, false);
}

static int wires_talk(struct monolcd_pins *pins, u32 levels)
{
	return move_pins(pins, MONOLCD_DATA_LINES, levels, true);
}

static int wires_get(struct monolcd_pins *pins, u32 mask)
{
	struct wires *wires = container_of(pins, struct wires, pins);

	if (wires_fail_now(wires))
		return -EIO;

	return sim_panel_sense(wires->panel, wires->now, mask) & mask;
}

void wires_describe(struct wires *wires, struct kunit *test, const char *model)
{
	char error[SIM_TEXT_SIZE] = "";

	*wires = (struct wires) {
		.test = test,
		.clock = { .now = wires_now, .wait_until = wires_wait_until },
		.pins = {
			.set = wires_set,
			.get = wires_get,
			.listen = wires_listen,
			.talk = wires_talk,
		},
		.now = NSEC_PER_SEC,
	};
	prandom_seed_state(&wires->random, seed);
	KUNIT_ASSERT_EQ_MSG(test, 0,
			    sim_config_parse(&wires->config, model, error,
					     sizeof(error)), "%s", error);
}

void wires_power_on(struct wires *wires)
{
	size_t size = sim_panel_size(&wires->config);
	void *memory = kunit_kzalloc(wires->test, size, GFP_KERNEL);
	unsigned int line;

	KUNIT_ASSERT_NOT_NULL(wires->test, memory);
	for (line = 0; line < ARRAY_SIZE(sim_pins); line++)
		if (wires->config.wired & SIM_BIT(sim_pins[line]))
			wires->pins.wired |= BIT(line);

	wires->panel = sim_panel_init(memory, &wires->config, wires->now);
	wires->levels = active_low(wires);
	wires->driven = wires->config.wired;
	sim_panel_settle(wires->panel, wires->levels, wires->driven);
}

void wires_fault(struct wires *wires, enum sim_fault fault, u32 argument)
{
	KUNIT_ASSERT_EQ(wires->test, 0,
			sim_panel_fault(wires->panel, wires->now, fault,
					argument, 0));
}

void wires_expect_no_violation(struct wires *wires)
{
	const struct sim_violation *first = sim_panel_violation(wires->panel, 0);
	char text[SIM_TEXT_SIZE] = "";

	if (first)
		sim_violation_format(first, text, sizeof(text));
	KUNIT_ASSERT_EQ_MSG(wires->test, wires_counters(wires)->violations, 0,
			    "first: %s", text);
}

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("Tests of the buses, the core and the controllers");
MODULE_LICENSE("GPL");
