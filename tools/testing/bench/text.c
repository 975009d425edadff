// SPDX-License-Identifier: GPL-2.0-only
/* The text device at its dearest: long writes, and the largest screen. */
#include <sys/mman.h>

#include "bench.h"

#define MEGABYTE	1000000
#define MOST_MEGABYTES	100

TEST(long_write)
{
	char *zeroes = mmap(NULL, MOST_MEGABYTES * MEGABYTE, PROT_READ,
			    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");
	int fd = MUST(open(panel->text, O_WRONLY));

	CHECK(zeroes != MAP_FAILED);
	for (long size = 1; size <= MOST_MEGABYTES; size *= 10) {
		uint64_t began = now_ns();

		CHECK_EQ(write(fd, zeroes, size * MEGABYTE), size * MEGABYTE);
		test_note("write() of %3ld MB: %.1f ns a byte", size,
			  (double)(now_ns() - began) / (size * MEGABYTE));
	}
}

static const struct {
	const char *name, *letters[2];
} scripts[] = {
	{ "ASCII", { "a", "b" } },
	{ "Cyrillic", { "\u0436", "\u0444" } },
};

TEST_EACH(largest_screen, scripts, row)
{
	struct panel *panel = panel_start("large", "lc7981 240x128 warm");
	int fd = MUST(open(panel->text, O_WRONLY));
	uint64_t slowest = 0, took;
	char screen[2048], *end;

	board_control("recorder", "deferred 1");
	for (int round = 0; round < 40; round++) {
		end = stpcpy(screen, "\033[H");
		for (int cell = 1; cell <= 41 * 16; cell++)
			end = stpcpy(end, cell % 41 ? row->letters[round % 2] :
						      "\n");
		usleep(random_below(4000));
		took = -now_ns();
		CHECK_EQ(write(fd, screen, end - screen), end - screen);
		took += now_ns();
		slowest = took > slowest ? took : slowest;
	}
	MUST(fsync(fd));

	judge("slowest write() of 40x16 cells", slowest / 1e6, 0.1, "ms");
}
