// SPDX-License-Identifier: GPL-2.0-only
/* write(), read(), lseek(), and waiting for the glass. */
#include <signal.h>
#include <sys/prctl.h>
#include <sys/time.h>

#include "screen.h"

/* A frame of the AGM-12864A then takes three seconds. */
#define SLOW_EXEC_US	6000

static struct glass picture;

TEST(file_describes_itself)
{
	struct screen *screen = screen_start("agm", "agm12864a");

	CHECK_STR(screen->fix.id, "monolcd");
	CHECK_EQ(screen->fix.type, FB_TYPE_PACKED_PIXELS);
	CHECK_EQ(screen->fix.visual, FB_VISUAL_MONO10);
	CHECK_EQ(screen->fix.smem_start, 0);
	CHECK_EQ(screen->fix.line_length, 16);
	CHECK_EQ(screen->var.bits_per_pixel, 1);
	CHECK_EQ(dots_on(screen->panel), 0);

	CHECK_EQ(write(screen->fd, "\x01", 1), 1);
	MUST(fsync(screen->fd));
	glass_blank(screen->panel, &picture);
	picture.dot[0][0] = true;
	CHECK_GLASS(screen->panel, &picture);
}

TEST(file_writes_and_reads_at_any_offset)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t wanted[1024] = {}, got[1024];

	for (int round = 0; round < 50; round++) {
		size_t at = random_below(sizeof(wanted));
		size_t count = 1 + random_below(sizeof(wanted) - at);

		random_fill(wanted + at, count);
		CHECK_EQ(lseek(screen->fd, at, SEEK_SET), at);
		CHECK_EQ(write(screen->fd, wanted + at, count), count);
		CHECK_EQ(lseek(screen->fd, 0, SEEK_CUR), at + count);

		at = random_below(sizeof(wanted));
		CHECK_EQ(pread(screen->fd, got, sizeof(got), at),
			 sizeof(got) - at);
		CHECK(!memcmp(got, wanted + at, sizeof(got) - at));
	}

	MUST(fsync(screen->fd));
	glass_read(screen->panel, &picture);
	glass_pack(&picture, got);
	CHECK(!memcmp(got, wanted, sizeof(got)));
}

TEST(file_ends_where_the_frame_does)
{
	int fd = screen_start("agm", "agm12864a")->fd;
	static uint8_t bytes[2048];

	CHECK_EQ(write(fd, bytes, 2048), 1024);
	CHECK_ERRNO(write(fd, bytes, 1), ENOSPC);
	CHECK_ERRNO(write(fd, bytes, 2048), EFBIG);
	CHECK_EQ(write(fd, bytes, 0), 0);
	CHECK_EQ(pwrite(fd, bytes, 100, 1000), 24);
	CHECK_ERRNO(pwrite(fd, bytes, 1, 1025), EFBIG);
	CHECK_ERRNO(pwrite(fd, bytes, 1, 1LL << 32), EFBIG);
	CHECK_EQ(read(fd, bytes, 1), 0);
	CHECK_EQ(pread(fd, bytes, 1, 1LL << 32), 0);
	CHECK_ERRNO(ioctl(fd, FBIOGET_VBLANK, bytes), ENOTTY);
}

TEST(file_stops_at_a_bad_address)
{
	int fd = screen_start("agm", "agm12864a")->fd;
	size_t page = getpagesize();
	char *memory = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE,
			    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	MUST(mprotect(memory + page, page, PROT_NONE));
	CHECK_ERRNO(pwrite(fd, memory + page, 10, 0), EFAULT);
	CHECK_ERRNO(pread(fd, memory + page, 10, 0), EFAULT);
	CHECK_EQ(pwrite(fd, memory + page - 64, 1024, 0), 64);
}

TEST(file_takes_a_tagged_pointer)
{
	int fd = screen_start("lc16x8", "lc7981 16x8")->fd;
	char got[5] = "";

	if (prctl(PR_GET_TAGGED_ADDR_CTRL, 0, 0, 0, 0) < 0)
		test_skip("this kernel has no tagged pointers");

	MUST(prctl(PR_SET_TAGGED_ADDR_CTRL, PR_TAGGED_ADDR_ENABLE, 0, 0, 0));
	CHECK_EQ(write(fd, (char *)((uintptr_t)"dots" | 1UL << 56), 4), 4);
	CHECK_EQ(pread(fd, got, 4, 0), 4);
	CHECK_STR(got, "dots");
}

static void wait_by_fsync(struct screen *screen)
{
	MUST(fsync(screen->fd));
}

static void wait_by_vsync(struct screen *screen)
{
	uint32_t crtc = 0;

	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, &crtc));
}

/* As "sync /dev/fb1" does. */
static void wait_by_another_file(struct screen *screen)
{
	int fd = MUST(open(screen->panel->fb, O_RDONLY));

	MUST(fsync(fd));
	close(fd);
}

static const struct {
	const char *name;
	void (*wait)(struct screen *screen);
} waits[] = {
	{ "fsync", wait_by_fsync },
	{ "vsync", wait_by_vsync },
	{ "another_file", wait_by_another_file },
};

TEST_EACH(file_waits_for_the_glass, waits, way)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t *memory = screen_map(screen);

	CHECK_EQ(panel_set(screen->panel, "exec_time_us", "100"), 0);
	for (int round = 0; round < 4; round++) {
		screen_random(screen, &picture);
		if (round % 2)
			glass_pack(&picture, memory);
		else
			screen_write(screen, &picture);
		way->wait(screen);
		CHECK_GLASS(screen->panel, &picture);
	}
}

TEST(file_reports_a_bus_error_and_loses_nothing)
{
	struct screen *screen = screen_start("serial", "st7920 128x32");

	board_control("spi0", "fail 1000");
	screen_random(screen, &picture);
	screen_write(screen, &picture);
	CHECK_ERRNO(fsync(screen->fd), EIO);
	CHECK_ERRNO(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL), EIO);

	board_control("spi0", "fail 0");
	EVENTUALLY(!fsync(screen->fd));
	CHECK_GLASS(screen->panel, &picture);
}

static struct screen *start_slow_frame(void)
{
	struct screen *screen = screen_start("agm", "agm12864a");

	CHECK_EQ(panel_set(screen->panel, "exec_time_us", "%d", SLOW_EXEC_US),
		 0);
	sim_control(screen->panel, "reset");
	screen_random(screen, &picture);
	screen_write(screen, &picture);
	EVENTUALLY(sim_counter(screen->panel, "data_bytes"));
	return screen;
}

/* All the test's calls returned while the first frame was still going out. */
static void finish_slow_frame(struct panel *panel)
{
	CHECK_LE(sim_counter(panel, "data_bytes"), 900);
	CHECK_EQ(panel_set(panel, "exec_time_us", "20"), 0);
	EVENTUALLY(glass_shows(panel, &picture));
}

TEST(file_never_waits_for_a_slow_bus)
{
	struct screen *screen = start_slow_frame();
	struct panel *panel = screen->panel;
	uint8_t *memory;

	for (int round = 0; round < 10; round++) {
		screen_random(screen, &picture);
		screen_write(screen, &picture);
		memory = screen_map(screen);
		screen_random(screen, &picture);
		glass_pack(&picture, memory);
		munmap(memory, screen->size);
		close(screen->fd);
		screen = screen_open(panel);
	}
	finish_slow_frame(panel);
}

/* As fbset does. */
TEST(file_closes_at_once_even_if_never_used)
{
	struct screen *screen = start_slow_frame();

	for (int round = 0; round < 3; round++) {
		close(screen->fd);
		screen = screen_open(screen->panel);
	}
	finish_slow_frame(screen->panel);
}

static void do_nothing(int signal)
{
}

TEST(file_wait_can_be_interrupted_and_blocks_nobody)
{
	struct sigaction action = { .sa_handler = do_nothing };
	struct itimerval tick = { { 0, 20000 }, { 0, 20000 } };
	struct screen *screen = start_slow_frame();
	pid_t waiter = spawn();

	if (!waiter) {
		wait_by_vsync(screen);
		exit(0);
	}
	MUST(sigaction(SIGALRM, &action, NULL));
	MUST(setitimer(ITIMER_REAL, &tick, NULL));
	CHECK_ERRNO(fsync(screen->fd), EINTR);
	CHECK_ERRNO(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL), EINTR);
	MUST(setitimer(ITIMER_REAL, &(struct itimerval){}, NULL));

	screen_write(screen_open(screen->panel), &picture);
	finish_slow_frame(screen->panel);
	join(waiter);
}

/* Black and white frames race the snapshots. A torn one would cost less. */
TEST(file_frames_are_never_torn)
{
	struct screen *screen = screen_start("lc240x64", "lc7981 240x64");
	static uint8_t frames[2][MAX_FRAME];
	struct panel *panel = screen->panel;
	long long sent;

	memset(frames[1], 0xff, sizeof(frames[1]));
	screen_set_depth(screen, 32);
	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "0"), 0);
	MUST(fsync(screen->fd));
	sim_control(panel, "reset");
	sent = -panel_get_number(panel, "counters/frames");

	while (sim_counter(panel, "data_bytes") < 12 * 1920)
		for (int i = 0; i < 200; i++)
			MUST(pwrite(screen->fd, frames[i % 2], screen->size,
				    0));
	MUST(fsync(screen->fd));

	sent += panel_get_number(panel, "counters/frames");
	CHECK_EQ(sim_counter(panel, "data_bytes"), sent * 1920);
	CHECK_EQ(dots_on(panel), 240 * 64);
}
