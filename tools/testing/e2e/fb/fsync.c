// SPDX-License-Identifier: GPL-2.0-only
/* Which files get the bus's error, and how often a vertical sync comes. */
#include <linux/io_uring.h>
#include <sys/syscall.h>
#include <sys/uio.h>

#include "screen.h"
#include "stuck.h"

static char byte;

static void use_write(int fd)
{
	CHECK_EQ(write(fd, &byte, 1), 1);
}

static void use_pread(int fd)
{
	CHECK_EQ(pread(fd, &byte, 1, 9), 1);
}

static void use_writev(int fd)
{
	CHECK_EQ(writev(fd, &(struct iovec){ &byte, 1 }, 1), 1);
}

static void use_mmap(int fd)
{
	CHECK(mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, 0) != MAP_FAILED);
}

static void *map_ring(int ring, off_t part)
{
	void *memory = mmap(NULL, getpagesize(), PROT_READ | PROT_WRITE,
			    MAP_SHARED, ring, part);

	CHECK(memory != MAP_FAILED);
	return memory;
}

static void use_io_uring(int fd)
{
	struct io_uring_params params = {};
	int ring = syscall(SYS_io_uring_setup, 1, &params);
	struct io_uring_sqe *entry;
	void *rings;

	if (ring < 0)
		test_skip("this kernel has no io_uring");

	rings = map_ring(ring, IORING_OFF_SQ_RING);
	entry = map_ring(ring, IORING_OFF_SQES);
	*entry = (struct io_uring_sqe){
		.opcode = IORING_OP_WRITE, .fd = fd,
		.addr = (uintptr_t)&byte, .len = 1,
	};
	*(uint32_t *)(rings + params.sq_off.tail) = 1;
	MUST(syscall(SYS_io_uring_enter, ring, 1, 1, IORING_ENTER_GETEVENTS,
		     NULL, 0));
	CHECK_EQ(((struct io_uring_cqe *)(rings + params.cq_off.cqes))->res, 1);
}

static const struct {
	const char *name;
	void (*use)(int fd);
	unsigned int descriptors;
} uses[] = {
	{ "write", use_write, 3000 },
	{ "pread", use_pread, 3000 },
	{ "writev", use_writev, 3000 },
	{ "mmap", use_mmap, 3000 },
	{ "io_uring", use_io_uring, 10 },
};

static struct screen *start_failing(void)
{
	struct screen *screen = screen_start("serial", "st7920 128x32");
	static struct glass picture;

	board_control("spi0", "fail 1000");
	screen_random(screen, &picture);
	screen_write(screen, &picture);
	return screen;
}

static void mend(struct screen *screen)
{
	board_control("spi0", "fail 0");
	EVENTUALLY(!fsync(screen->fd));
}

TEST_EACH(fsync_reports_to_a_file_that_was_used, uses, way)
{
	struct screen *screen = start_failing();
	int first = MUST(open(screen->panel->fb, O_RDWR));
	int fd = bury_descriptor(first, way->descriptors);

	close(first);
	way->use(fd);
	CHECK_ERRNO(fsync(fd), EIO);
	mend(screen);
}

/* Such a file may be another process's, inherited. */
TEST(fsync_leaves_the_callers_other_files_alone)
{
	struct screen *screen = start_failing();
	int other = MUST(open(screen->panel->fb, O_RDWR));

	use_write(screen->fd);
	MUST(fsync(other));
	mend(screen);
}

TEST(synchronous_text_reports_a_bus_error)
{
	struct screen *screen = start_failing();
	int text = MUST(open(screen->panel->text, O_WRONLY | O_SYNC));

	CHECK_ERRNO(write(text, "a", 1), EIO);
	mend(screen);
}

static const struct {
	const char *setting;
	unsigned int rate;
} rates[] = { { "10", 10 }, { "0", 60 } };

/* A loaded machine can only make it slower. */
TEST_EACH(vsync_on_a_still_picture_keeps_to_the_frame_rate, rates, row)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint64_t began;

	CHECK_EQ(panel_set(screen->panel, "max_frame_rate", "%s", row->setting),
		 0);
	MUST(fsync(screen->fd));
	began = now_ns();
	for (unsigned int i = 0; i <= row->rate / 2; i++)
		MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	CHECK_LE(499, (now_ns() - began) / 1000000);
}
