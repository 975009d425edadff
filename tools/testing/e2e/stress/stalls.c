// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hogs do their worst to a panel while a bystander uses every call, and are
 * then killed. No wait is timed: a stall makes a call or a kill never finish,
 * or shows in the CPU time of a call beside that of the same call unburdened.
 */
#include <sys/uio.h>
#include <time.h>

#include "fb/screen.h"
#include "stuck.h"

#define SEGMENTS	512
#define ENDLESS_BYTES	2000000000

static struct panel *panel;

static int open_fb(void)
{
	return MUST(open(panel->fb, O_RDWR));
}

static int open_text(void)
{
	return MUST(open(panel->text, O_RDWR));
}

static void use_long_vectors(int fd)
{
	static struct iovec vector[SEGMENTS];
	static char bytes[SEGMENTS];

	for (int i = 0; i < SEGMENTS; i++)
		vector[i] = (struct iovec){ &bytes[i], 1 };
	CHECK_EQ(preadv(fd, vector, SEGMENTS, 0), SEGMENTS);
	CHECK_EQ(pwritev(fd, vector, SEGMENTS, 0), SEGMENTS);
}

/* The least of a few rounds, since a busy host adds to any one of them. */
static uint64_t cpu_ns_of_long_vectors(int fd)
{
	uint64_t least = UINT64_MAX, took;
	struct timespec from, to;

	for (int round = 0; round < 5; round++) {
		MUST(clock_gettime(CLOCK_THREAD_CPUTIME_ID, &from));
		use_long_vectors(fd);
		MUST(clock_gettime(CLOCK_THREAD_CPUTIME_ID, &to));
		took = (to.tv_sec - from.tv_sec) * 1000000000LL + to.tv_nsec -
		       from.tv_nsec;
		least = took < least ? took : least;
	}
	return least;
}

TEST(open_files_add_nothing_to_a_call)
{
	uint64_t few;
	int fd;

	panel = panel_start("serial", "st7920 128x32 warm");
	fd = open_fb();
	few = cpu_ns_of_long_vectors(fd);
	fd = bury_descriptor(fd, on_debug_kernel() ? 10000 : 100000);
	CHECK_LE(cpu_ns_of_long_vectors(fd), 20 * few);
}

static void hog_vectors(void)
{
	int fd = bury_descriptor(open_fb(), 10000);

	for (;;)
		use_long_vectors(fd);
}

static void hog_text(void)
{
	void *zeroes = mmap(NULL, ENDLESS_BYTES, PROT_READ,
			    MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
	int fd = open_text();

	for (;;)
		MUST(write(fd, zeroes, ENDLESS_BYTES));
}

static void hog_escapes(void)
{
	int fd = open_text();

	for (;;) {
		MUST(write(fd, "\e[LI\xc5", 5));
		MUST(fsync(fd));
	}
}

static void hog_mappings(void)
{
	int fd = open_fb();
	uint8_t *memory;

	for (int i = 0; i < 1000; i++) {
		memory = mmap(NULL, 1, PROT_WRITE, MAP_SHARED, fd, 0);
		CHECK(memory != MAP_FAILED);
	}
	for (;;) {
		*memory = random_u32();
		sleep_ms(1);
	}
}

static void hog_ioctls(void)
{
	static uint16_t levels[1 << 16];
	struct fb_cmap colours = {
		.len = ARRAY_SIZE(levels),
		.red = levels, .green = levels, .blue = levels,
	};

	for (;;) {
		int fd = open_fb();

		CHECK(!ioctl(fd, FBIOPUTCMAP, &colours) || errno == ENOMEM);
		MUST(ioctl(fd, FBIO_WAITFORVSYNC, NULL));
		MUST(fsync(fd));
		close(fd);
	}
}

static pid_t start_hog(void (*hog)(void))
{
	pid_t child = spawn();

	if (!child)
		hog();
	return child;
}

static void stuck_read(int fd, char *memory, size_t size)
{
	MUST(read(fd, memory + size / 2 - 8, 16));
}

static void stuck_write(int fd, char *memory, size_t size)
{
	MUST(write(fd, memory + size / 2 - 8, 16));
}

static void stuck_ioctl(int fd, char *memory, size_t size)
{
	MUST(ioctl(fd, FBIOPUT_VSCREENINFO, memory + size / 2 - 8));
}

static void use_every_call(void)
{
	struct screen *screen = screen_open(panel);
	uint8_t *memory = screen_map(screen);
	int text = open_text();
	char bytes[64];

	CHECK_EQ(write(text, "\fpassing", 8), 8);
	CHECK_EQ(read(text, bytes, sizeof(bytes)), sizeof(bytes));
	MUST(fsync(text));
	MUST(close(text));

	CHECK_EQ(write(screen->fd, bytes, sizeof(bytes)), sizeof(bytes));
	CHECK_EQ(read(screen->fd, bytes, sizeof(bytes)), sizeof(bytes));
	memory[0] ^= 1;
	screen_set_depth(screen, 1);
	MUST(ioctl(screen->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	MUST(fsync(screen->fd));
	MUST(munmap(memory, screen->size));
	MUST(close(screen->fd));
}

TEST(hogs_stall_nobody_and_can_be_killed)
{
	static void (*const busy[])(void) = {
		hog_vectors, hog_text, hog_escapes, hog_mappings, hog_ioctls,
	};
	pid_t hogs[ARRAY_SIZE(busy)];

	panel = panel_start("serial", "st7920 128x32 warm");
	for (size_t i = 0; i < ARRAY_SIZE(busy); i++)
		hogs[i] = start_hog(busy[i]);

	for (int round = 0; round < 5; round++) {
		size_t i = random_below(ARRAY_SIZE(busy));

		use_every_call();
		kill_and_reap(hogs[i]);
		hogs[i] = start_hog(busy[i]);
	}
	for (size_t i = 0; i < ARRAY_SIZE(busy); i++)
		kill_and_reap(hogs[i]);
}

TEST(slow_faults_stall_nobody_and_can_be_killed)
{
	pid_t stuck[5];

	panel = panel_start("serial", "st7920 128x32 warm");
	stuck[0] = spawn_stuck(stuck_write, open_text());
	stuck[1] = spawn_stuck(stuck_read, open_text());
	stuck[2] = spawn_stuck(stuck_write, open_fb());
	stuck[3] = spawn_stuck(stuck_read, open_fb());
	stuck[4] = spawn_stuck(stuck_ioctl, open_fb());

	use_every_call();
	panel_unbind(panel);
	for (size_t i = 0; i < ARRAY_SIZE(stuck); i++)
		kill_and_reap(stuck[i]);
}
