// SPDX-License-Identifier: GPL-2.0-only
/* A program that never stops drawing, a board that wakes late, a busy CPU. */
#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

#define ANIMATION_MS	1500
#define DRAW_EVERY_MS	8
#define SECOND_NS	1000000000
#define LEARNING_FRAMES	6

static const struct subject subjects[] = {
	{ "HD44780", "auxdisplay", "recorder", "cfah2004a", 1, 1 },
	{ "KS0108", "lcd-agm12864a", "recorder", "agm12864a", 1, 2 },
	{ "LC7981", "lcd-cfag16080a", "recorder", "cfag16080a ram=8192", 1, 1 },
	{ "ST7920", "lcd-cfag14432c", "recorder", "cfag14432c", 1, 1 },
};

struct sample {
	uint64_t at, cpu;
};

/* From any sample to the first that is a second or more later. */
static double busiest_second(const struct sample *samples, size_t count)
{
	const struct sample *from = samples, *to = samples;
	double busiest = 0, share;

	for (; from < samples + count; from++) {
		while (to < samples + count && to->at - from->at < SECOND_NS)
			to++;
		if (to == samples + count)
			break;
		share = 100.0 * (to->cpu - from->cpu) / (to->at - from->at);
		busiest = share > busiest ? share : busiest;
	}
	CHECK(busiest);

	return busiest;
}

/* With no model on the pins, whose work would count as the thread's. */
static void animate(const struct subject *subject, struct screen *screen)
{
	struct sample samples[ANIMATION_MS / DRAW_EVERY_MS];
	struct panel *panel = screen->panel;
	long long frames;
	size_t count = 0;
	uint64_t began;

	CHECK_NO_VIOLATION(panel);
	panel_detach(panel);
	board_control(subject->board, "deferred 0");
	sleep_ms(200);

	frames = panel_get_number(panel, "counters/frames");
	began = now_ns();
	while (count < ARRAY_SIZE(samples) &&
	       now_ns() - began < ANIMATION_MS * 1000000ULL) {
		samples[count].cpu = panel_thread_ns(panel);
		samples[count++].at = now_ns();
		screen_change(screen, FULL);
		screen_write(screen);
		sleep_ms(DRAW_EVERY_MS);
	}
	frames = panel_get_number(panel, "counters/frames") - frames;

	test_note("%s, animated: %.1f frames a second", subject->name,
		  frames * 1e9 / (now_ns() - began));
	judge("its thread, in the busiest second", busiest_second(samples, count),
	      100.0 / 3, "% of a CPU");
	screens_close(subject, screen);
}

TEST_EACH(animation, subjects, subject)
{
	animate(subject, screens_open(subject));
}

static void one_frame(const struct subject *subject, struct screen *screen,
		      const char *how)
{
	struct panel *panel = screen->panel;
	uint64_t cpu;

	screen_change(screen, FULL);
	sim_control(panel, "reset");
	cpu = panel_thread_ns(panel);
	screen_write(screen);
	MUST(fsync(screen->fd));
	sleep_ms(1);
	cpu = panel_thread_ns(panel) - cpu;

	screen_check(screen);
	CHECK_NO_VIOLATION(panel);
	if (how)
		test_note("%s, %s: bus %.3f ms, its thread %.3f ms",
			  subject->name, how,
			  (sim_counter(panel, "last_change") -
			   sim_counter(panel, "first_change")) / 1e6, cpu / 1e6);
}

TEST_EACH(late_board, subjects, subject)
{
	struct screen *screen;

	CHECK_EQ(run("insmod /late.ko"), 0);
	screen = screens_open(subject);
	for (int frame = 0; frame < LEARNING_FRAMES; frame++)
		one_frame(subject, screen, NULL);
	one_frame(subject, screen, "waking 50 us late");
	animate(subject, screen);
	CHECK_EQ(run("rmmod late"), 0);
}

/* The guest runs everything on one core, so one program fills it. */
TEST_EACH(busy_cores, subjects, subject)
{
	struct screen *screen = screens_open(subject);
	pid_t hog;

	sleep_ms(200);
	hog = MUST(fork());
	while (!hog)
		continue;

	one_frame(subject, screen, "every core busy");
	MUST(kill(hog, SIGKILL));
	MUST(waitpid(hog, NULL, 0));
	screens_close(subject, screen);
}
