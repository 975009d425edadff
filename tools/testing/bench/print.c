// SPDX-License-Identifier: GPL-2.0-only
/* What "monolcd print" costs: the command and the driver together. */
#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

#define SCROLL_MS	30000
#define TITLE		"Звезда по имени Солнце - Kino, from the album of 1989"

static const struct subject panels[] = {
	{ "HD44780 4-bit", "auxdisplay", "recorder", "cfah2004a", 1, 1 },
	{ "KS0108", "lcd-agm12864a", "recorder", "agm12864a", 1, 2 },
	{ "LC7981", "lcd-cfag16080a", "recorder", "cfag16080a ram=8192", 1, 1 },
	{ "ST7920", "lcd-cfag14432c", "recorder", "cfag14432c", 1, 1 },
};

TEST_EACH(scrolling, panels, subject)
{
	struct screen *screen = screens_open(subject);
	struct panel *panel = screen->panel;
	long long frames;
	double idle, began;
	pid_t child;

	/* The first run makes fontconfig's cache. */
	output_of("monolcd print Hello");
	began = cpu_ms();
	output_of("monolcd print Goodbye");
	test_note("one line, from start to end: %.1f ms of CPU",
		  cpu_ms() - began);
	idle = cpu_ms_asleep(SCROLL_MS);

	child = spawn();
	if (!child)
		MUST(execlp("monolcd", "monolcd", "print", "--row=2", "--scroll",
			    TITLE, NULL));
	sleep_ms(2000);
	frames = panel_get_number(panel, "counters/frames");
	judge("a row that scrolls",
	      (cpu_ms_asleep(SCROLL_MS) - idle) * 100 / SCROLL_MS, 1, "% of a CPU");
	CHECK_LE(50, panel_get_number(panel, "counters/frames") - frames);

	MUST(kill(child, SIGKILL));
	MUST(waitpid(child, NULL, 0));
	MUST(fsync(screen->fd));
	CHECK_NO_VIOLATION(panel);
	screens_close(subject, screen);
}
