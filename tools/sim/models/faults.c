// SPDX-License-Identifier: GPL-2.0-only
/* What noise, a loose plug or a bad wire does to a module. */
#include "panel.h"

static bool has_nibbles(const struct sim_panel *panel)
{
	return panel->model->has_nibbles && !panel->config.serial;
}

static void scramble(struct sim_panel *panel, u32 seed)
{
	unsigned int i;

	sim_fill_with_junk(panel, &seed);
	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];
		u32 bits = sim_random(&seed);

		/* No host can keep the modes of a chip in an unknown state. */
		chip->live = false;
		chip->half_written = false;
		chip->four_bit = has_nibbles(panel) && bits & 0x300;
		chip->nibble = (struct sim_nibble) {
			.pending = chip->four_bit && bits & 0xc00,
			.stray = true,
			.byte = bits,
		};
	}
	if (panel->config.serial && sim_pin(panel, SIM_SCS))
		panel->serial = (struct sim_serial) {
			.phase = SIM_PAYLOAD,
			.count = sim_random(&seed) % 16,
			.data = sim_random(&seed) & 1,
		};
}

static void flip_ram(struct sim_panel *panel, u32 seed)
{
	u32 bit = sim_random(&seed) % (u32)(panel->ram_size * 8);

	panel->ram[bit / 8] ^= SIM_BIT(bit % 8);
	panel->ram_changes++;
}

/* Each register is as likely as the next; the bus width counts as one. */
static void flip_register(struct sim_panel *panel, u32 seed)
{
	struct sim_chip *chip = &panel->chip[sim_random(&seed) % panel->chips];
	const u8 *bits = panel->model->register_bits;
	unsigned int count = 0, r;

	while (count < SIM_REGISTERS && bits[count])
		count++;
	r = sim_random(&seed) % (count + has_nibbles(panel));
	if (r < count) {
		chip->reg[r] ^= SIM_BIT(sim_random(&seed) % bits[r]);
	} else {
		chip->four_bit = !chip->four_bit;
		chip->nibble.pending = false;
	}
}

void sim_extra_pulse(struct sim_panel *panel, unsigned int e)
{
	if (panel->faults.unplugged)
		return;

	panel->faults.injecting = true;
	if (!panel->config.serial)
		sim_parallel_extra_pulse(panel, e);
	else if (sim_pin(panel, SIM_SCS))
		sim_serial_bit(panel);
	panel->faults.injecting = false;
}

static int spoil_wire(struct sim_faults *faults, enum sim_fault fault, u32 a,
		      u32 b)
{
	if (a >= SIM_PINS)
		return -EINVAL;

	if (fault == SIM_CUT) {
		faults->cut |= SIM_BIT(a);
	} else if (fault == SIM_STUCK && b <= 1) {
		faults->stuck |= SIM_BIT(a);
		faults->stuck_levels &= ~SIM_BIT(a);
		faults->stuck_levels |= b << a;
	} else if (fault == SIM_SHORT && b < SIM_PINS && a != b) {
		faults->shorted = SIM_BIT(a) | SIM_BIT(b);
	} else {
		return -EINVAL;
	}
	return 0;
}

int sim_panel_fault(struct sim_panel *panel, u64 now, enum sim_fault fault,
		    u32 a, u32 b)
{
	struct sim_faults *faults = &panel->faults;

	sim_advance(panel, now);
	switch (fault) {
	case SIM_SCRAMBLE:
		scramble(panel, a);
		break;
	case SIM_EXTRA_PULSE:
		faults->extra_in = a;
		if (!a)
			sim_extra_pulse(panel, 0);
		break;
	case SIM_LOST_PULSE:
		faults->lost_in = a + 1;
		break;
	case SIM_FLIP_RAM:
		flip_ram(panel, a);
		break;
	case SIM_FLIP_REGISTER:
		flip_register(panel, a);
		break;
	case SIM_UNPLUG:
	case SIM_REPLUG:
		faults->unplugged = fault == SIM_UNPLUG;
		sim_power_on(panel);
		break;
	case SIM_POWER_CYCLE:
		sim_power_on(panel);
		break;
	case SIM_STUCK_BUSY:
		faults->stuck_busy = a;
		break;
	case SIM_MEND:
		*faults = (struct sim_faults) {
			.unplugged = faults->unplugged,
		};
		break;
	case SIM_OSCILLATOR:
		if (a < SIM_MIN_OSC_HZ || a > SIM_MAX_OSC_HZ)
			return -EINVAL;
		sim_set_oscillator(panel, a);
		break;
	default:
		if (spoil_wire(faults, fault, a, b))
			return -EINVAL;
	}

	/* The edges that a bad wire makes are real; a dark glass is no news. */
	panel->was_lit = false;
	sim_update_pins(panel);
	panel->was_lit = sim_lit(panel);
	return 0;
}
EXPORT_SYMBOL_GPL(sim_panel_fault);
