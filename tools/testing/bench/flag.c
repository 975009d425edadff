// SPDX-License-Identifier: GPL-2.0-only
/* The busy flag beside timed waits, on one board at a typical oscillator. */
#include "bench.h"

#define CPU_RATIO	1.1

static const struct {
	const char *name, *chip, *model;
	unsigned int chips;
	double target_ms;
} flags[] = {
	{ "HD44780", "hd44780", "cfah2004a osc=typical", 1, 4.3 },
	{ "KS0108", "ks0108", "agm12864a osc=typical", 2, 8.8 },
	{ "LC7981", "lc7981", "cfag16080a osc=typical", 1, 22.4 },
	{ "ST7920", "st7920", "cfag14432c osc=typical", 1, 54.4 },
};

enum { TIMED, SAMPLED, POLLED, WAYS };

TEST_EACH(busy_flag, flags, row)
{
	static const char *const ways[] = { "timed", "sampled", "polled" };
	struct subject subject = { row->name, NULL, "gpio0", row->model, 1,
				   row->chips };
	struct figures figures[WAYS];

	test_note("%-20s %9s %9s %9s", row->name, "floor ms", "bus ms", "CPU ms");
	for (int way = TIMED; way < WAYS; way++) {
		subject.device = str("%s-%s", row->chip, ways[way]);
		figures[way] = measure_alone(&subject, FULL);
		test_note("  %-18s %9.3f %9.3f %9.3f", ways[way],
			  figures[way].floor, figures[way].bus, figures[way].cpu);
	}

	judge("full change, sampled", figures[SAMPLED].bus, row->target_ms, "ms");
	judge("CPU for it", figures[SAMPLED].cpu / figures[TIMED].cpu, CPU_RATIO,
	      "x that of timed waits");
}
