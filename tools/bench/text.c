// SPDX-License-Identifier: GPL-2.0-only
/* How the time of a write() to the text device grows with its length. */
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
