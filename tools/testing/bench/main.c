// SPDX-License-Identifier: GPL-2.0-only
/*
 * The figures of Documentation/performance.md. A missed target is printed; only
 * a wrong picture or a limit that our drivers break is a failure.
 */
#include "bench.h"

#define FLOOR_RATIO	1.06
#define IDLE_MS		30000

static const struct subject ours[] = {
	{ "HD44780 4-bit", "auxdisplay", "recorder", "cfah2004a", 1, 1,
	  .target_ms = 6.3, .target_ratio = FLOOR_RATIO, .target_cpu_ms = 0.9 },
	{ "HD44780 8-bit", "8bit", "recorder", "cfah2004a", 1, 1 },
	{ "HD44780 I2C", "7-0027", "i2c7", "cfah2004a", 1, 1 },
	{ "KS0108", "lcd-agm12864a", "recorder", "agm12864a", 1, 2,
	  .target_ms = 13.2, .target_ratio = FLOOR_RATIO },
	{ "LC7981", "lcd-cfag16080a", "recorder", "cfag16080a ram=8192", 1, 1,
	  .target_ms = 40, .target_ratio = FLOOR_RATIO },
	{ "ST7920", "lcd-cfag14432c", "recorder", "cfag14432c", 1, 1,
	  .target_ms = 66 },
};

static const struct subject others[] = {
	{ "kernel hd44780 4-bit", "kernel-4bit", "recorder", "cfah2004a", 1, 1,
	  true },
	{ "kernel hd44780 8-bit", "kernel-8bit", "recorder", "cfah2004a", 1, 1,
	  true },
	{ "kernel hd44780 I2C", "kernel-i2c", "i2c7", "cfah2004a", 1, 1, true },
	{ "fbtft KS0108", "kernel-ks0108", "recorder", "agm12864a", 1, 2, true },
	/* No real chip is known to be this fast; the model must be told to be. */
	{ "ST7920 fast timing", "fast", "recorder", "cfag14432c osc=1300000",
	  1, 1 },
	/* The kernel's text driver allows one display. */
	{ "10 HD44780 4-bit", "text", "gpio0", "cfah2004a", 10, 1 },
	{ "10 KS0108", "dots", "gpio0", "agm12864a", 10, 2 },
	{ "10 fbtft KS0108", "kernel-dots", "gpio0", "agm12864a", 10, 2, true },
};

void judge(const char *what, double got, double most, const char *unit)
{
	test_note("target: %s: %.3f %s, at most %.3f: %s", what, got, unit, most,
		  got <= most ? "met" : "MISSED");
}

static void compare(const struct subject *subject)
{
	static const char *const works[] = { "full change", "clock tick",
					     "scrolled line" };
	struct screen *screens = screens_open(subject);
	struct figures figures[ARRAY_SIZE(works)], *row = figures;

	test_note("%-20s %9s %9s %9s %9s %7s", subject->name, "floor ms",
		  "bus ms", "CPU ms", "write ms", "broken");
	for (enum work work = FULL; work <= SCROLL; work++, row++) {
		*row = measure(subject, screens, work);
		test_note("  %-18s %9.3f %9.3f %9.3f %9.3f %7.0f", works[work],
			  row->floor, row->bus, row->cpu, row->write,
			  row->broken);
	}

	if (subject->target_ms)
		judge("full change", figures[FULL].bus, subject->target_ms, "ms");
	if (subject->target_ratio)
		judge("full change", figures[FULL].bus / figures[FULL].floor,
		      subject->target_ratio, "x the floor");
	if (subject->target_cpu_ms)
		judge("CPU for it", figures[FULL].cpu, subject->target_cpu_ms,
		      "ms");
	if (subject->peer && figures[FULL].broken)
		test_note("this driver waits less than the datasheet asks");
	screens_close(subject, screens);
}

TEST_EACH(speed, ours, subject)
{
	compare(subject);
}

TEST_EACH(beside, others, subject)
{
	compare(subject);
}

TEST(text_screen)
{
	judge("CPU for a full change", measure_alone(ours, FULL).cpu,
	      measure_alone(others, FULL).cpu / 10, "ms");
	judge("one cell changed", measure_alone(ours, TICK).bus, 0.2, "ms");
}

/* Writes land at any point of the flush that the last one began. */
static double slowest_write_under_way(struct screen *screen)
{
	double slowest = 0, took;

	for (unsigned int round = 0; round < 40; round++) {
		screen_change(screen, FULL);
		usleep(random_below(4000));
		took = screen_write(screen);
		slowest = took > slowest ? took : slowest;
	}
	MUST(fsync(screen->fd));

	return slowest;
}

static long long worker_wake_ups(const struct panel *panel)
{
	const char *heading = "\nvoluntary_ctxt_switches:";

	return atoll(strstr(panel_thread_file(panel, "status"), heading) +
		     strlen(heading));
}

TEST_EACH(response, ours, subject)
{
	struct screen *screen = screens_open(subject);
	struct panel *panel = screen->panel;
	long long wake_ups;
	double without;

	judge("unchanged, on the bus", measure(subject, screen, SAME).bus, 0,
	      "ms");
	judge("one dot or cell, to the first pin",
	      measure(subject, screen, ONE_DOT).first_pin, 20, "ms");
	judge("slowest write()", slowest_write_under_way(screen), 0.1, "ms");

	sleep_ms(1000);
	wake_ups = worker_wake_ups(panel);
	without = cpu_ms_asleep(IDLE_MS);
	judge("idle, refresh off", worker_wake_ups(panel) - wake_ups, 0,
	      "wake-ups");

	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "10000"), 0);
	sleep_ms(1000);
	judge("idle, default refresh",
	      (cpu_ms_asleep(IDLE_MS) - without) * 100 / IDLE_MS,
	      0.3, "% of a CPU");
	screen_check(screen);
	screens_close(subject, screen);
}
