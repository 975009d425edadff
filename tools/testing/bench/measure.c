// SPDX-License-Identifier: GPL-2.0-only
#include <linux/perf_event.h>
#include <sys/syscall.h>

#include "bench.h"

#define ROUNDS		5
/* Longer than the default frame-rate cap and the text device's hold. */
#define REST_MS		120

/*
 * With -icount shift=0 an instruction is a nanosecond, and QEMU counts those of
 * all cores together. So this has interrupts and task switches in it too.
 */
double cpu_ms(void)
{
	struct perf_event_attr instructions = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(instructions),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int counter;
	uint64_t count;

	if (!counter)
		counter = MUST(syscall(SYS_perf_event_open, &instructions, -1,
				       0, -1, 0));
	CHECK_EQ(read(counter, &count, sizeof(count)), sizeof(count));

	return count / 1e6;
}

/* What all else takes while the caller sleeps. */
double cpu_ms_asleep(unsigned int ms)
{
	double began = cpu_ms();

	sleep_ms(ms);

	return cpu_ms() - began;
}

static double larger(double a, double b)
{
	return a > b ? a : b;
}

static void add_counters(const struct subject *subject, struct screen *screens,
			 uint64_t began, struct figures *figures)
{
	long long first = INT64_MAX, last = 0, busy = 0;

	for (unsigned int i = 0; i < subject->panels; i++) {
		char *counters = sim_read(screens[i].panel, "counters");

		screen_check(&screens[i]);
		if (!subject->peer)
			CHECK_NO_VIOLATION(screens[i].panel);
		figures->broken += (double)field(counters, "violations") / ROUNDS;
		if (!field(counters, "pin_changes"))
			continue;

		if (field(counters, "first_change") < first)
			first = field(counters, "first_change");
		last = larger(last, field(counters, "last_change"));
		busy = larger(busy, field(counters, "busy_ns"));
	}
	if (!last)
		return;

	figures->bus += (last - first) / 1e6 / ROUNDS;
	figures->floor += busy / 1e6 / subject->chips / ROUNDS;
	figures->first_pin = larger(figures->first_pin, (first - began) / 1e6);
}

struct figures measure(const struct subject *subject, struct screen *screens,
		       enum work work)
{
	struct figures figures = {};
	uint64_t began;
	double cpu;

	for (unsigned int round = 0; round < ROUNDS; round++) {
		for (unsigned int i = 0; i < subject->panels; i++) {
			screen_change(&screens[i], work);
			sim_control(screens[i].panel, "reset");
		}
		sleep_ms(REST_MS);

		cpu = cpu_ms();
		began = now_ns();
		for (unsigned int i = 0; i < subject->panels; i++)
			figures.write = larger(figures.write,
					       screen_write(&screens[i]));
		/* The kernel's text driver has no fsync, and needs none. */
		for (unsigned int i = 0; i < subject->panels; i++)
			CHECK(!fsync(screens[i].fd) || subject->peer);
		figures.cpu += (cpu_ms() - cpu) / ROUNDS;

		add_counters(subject, screens, began, &figures);
	}

	return figures;
}

struct figures measure_alone(const struct subject *subject, enum work work)
{
	struct screen *screens = screens_open(subject);
	struct figures figures = measure(subject, screens, work);
	struct panel *panel = screens->panel;

	screens_close(subject, screens);
	panel_unbind(panel);
	if (!subject->peer)
		panel_detach(panel);

	return figures;
}
