// SPDX-License-Identifier: GPL-2.0-only
#include <signal.h>
#include <sys/wait.h>

#include "screen.h"

#define READ_WRITE	(PROT_READ | PROT_WRITE)

static struct glass picture;

static void draw_mapped(struct screen *screen, uint8_t *memory)
{
	screen_random(screen, &picture);
	memcpy(memory, screen_encode(screen, &picture), screen->size);
}

TEST(mmap_shows_every_frame_unasked)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t *memory;

	screen_set_depth(screen, 32);
	memory = screen_map(screen);
	close(screen->fd);
	for (int round = 0; round < 5; round++) {
		draw_mapped(screen, memory);
		EVENTUALLY(glass_shows(screen->panel, &picture));
	}
}

TEST(mmap_shows_a_write_made_just_before_death)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	pid_t child;

	screen_random(screen, &picture);
	close(screen->fd);
	child = spawn();
	if (!child) {
		glass_pack(&picture, screen_map(screen_open(screen->panel)));
		raise(SIGKILL);
	}
	MUST(waitpid(child, NULL, 0));
	EVENTUALLY(glass_shows(screen->panel, &picture));
}

TEST(mmap_follows_a_fork_and_a_second_node)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t *first = screen_map(screen), *second;
	struct stat node;
	pid_t child;

	MUST(fstat(screen->fd, &node));
	MUST(mknod("/dev/twin", S_IFCHR | 0600, node.st_rdev));
	screen->fd = MUST(open("/dev/twin", O_RDWR));
	MUST(unlink("/dev/twin"));
	second = screen_map(screen);

	child = spawn();
	if (!child) {
		for (int round = 0; round < 4; round++) {
			draw_mapped(screen, round % 2 ? second : first);
			draw_mapped(screen, round % 2 ? first : second);
			EVENTUALLY(glass_shows(screen->panel, &picture));
		}
		exit(0);
	}
	join(child);
}

TEST(mmap_takes_any_page_of_the_frame_and_no_more)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	size_t page = getpagesize(), size;
	int fd = screen->fd;
	uint32_t *pixels;

	screen_set_depth(screen, 32);
	size = screen->size;
	CHECK_ERRNO((long)mmap(NULL, size + 1, PROT_READ, MAP_SHARED, fd, 0),
		    EINVAL);
	CHECK_ERRNO((long)mmap(NULL, size, PROT_READ, MAP_SHARED, fd, page),
		    EINVAL);
	CHECK_ERRNO((long)mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, size),
		    EINVAL);

	pixels = mmap(NULL, page, READ_WRITE, MAP_SHARED, fd, size - page);
	CHECK(pixels != MAP_FAILED);
	CHECK_ERRNO((long)mremap(pixels, page, 2 * page, MREMAP_MAYMOVE),
		    EFAULT);
	pixels[page / 4 - 1] = 0xffffff;
	glass_blank(screen->panel, &picture);
	picture.dot[63][127] = true;
	EVENTUALLY(glass_shows(screen->panel, &picture));
}

TEST(mmap_private_changes_stay_private)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t *own = mmap(NULL, screen->size, READ_WRITE, MAP_PRIVATE,
			    screen->fd, 0);

	screen_show(screen, &picture);
	CHECK(!memcmp(own, screen_encode(screen, &picture), screen->size));
	memset(own, 0x77, screen->size);
	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	MUST(fsync(screen->fd));
	CHECK_GLASS(screen->panel, &picture);
	CHECK_EQ(own[5], 0x77);
}

TEST(mmap_can_be_the_buffer_of_a_write)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	uint8_t *memory = screen_map(screen);

	screen_show(screen, &picture);
	CHECK_EQ(pwrite(screen->fd, memory + 512, 512, 0), 512);
	MUST(fsync(screen->fd));
	memcpy(picture.dot[0], picture.dot[32], 32 * sizeof(picture.dot[0]));
	CHECK_GLASS(screen->panel, &picture);
}

/* The last panel's picture has just gone back to the kernel's free pages. */
TEST(mmap_and_read_show_no_old_memory)
{
	struct screen *screen = screen_start("lc16x8", "lc7981 16x8");
	struct panel *panel = screen->panel;
	size_t page = getpagesize();
	uint8_t *memory;

	for (int round = 0; round < 4; round++) {
		memory = screen_map(screen);
		for (size_t i = 0; i < page; i++)
			CHECK_EQ(memory[i], 0);
		memset(memory, 0xee, page);
		munmap(memory, page);
		close(screen->fd);
		panel_unbind(panel);
		CHECK_EQ(panel_bind(panel), 0);
		screen = screen_open(panel);
	}
}

static long long worker_wake_ups(void)
{
	char *pid = output_of("pidof monolcd/agm");
	char *status = read_file("/proc/%d/status", atoi(pid));

	return atoll(strchr(strstr(status, "voluntary_ctxt"), ':') + 1);
}

TEST(mmap_left_alone_wakes_nothing)
{
	struct screen *screen = screen_start("agm", "agm12864a");
	long long before;

	draw_mapped(screen, screen_map(screen));
	MUST(fsync(screen->fd));
	sleep_ms(100);
	sim_control(screen->panel, "reset");

	before = worker_wake_ups();
	sleep_ms(700);
	CHECK_EQ(worker_wake_ups(), before);

	screen_write(screen, &picture);
	MUST(fsync(screen->fd));
	CHECK_EQ(sim_counter(screen->panel, "pin_changes"), 0);
	EVENTUALLY(worker_wake_ups() > before);
}
