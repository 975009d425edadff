// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random pictures and text reach all five modules, through their overlays.
 * The library fails any test that leaves a broken limit on record.
 */
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "spine.h"

TEST_EACH(free_writes, all_wirings, module)
{
	struct content *content = content_start(module);

	content_exercise(content, 6);
	content_exercise(content, 0);
}

TEST_EACH(slow_writes, WRITE_ONLY, module)
{
	board_control("gpio0", "slow 3000");
	content_exercise(content_start(module), 2);
}

/* Longer than an emulated CPU takes between two writes, so that they merge. */
TEST_EACH(posted_writes, all_wirings, module)
{
	board_control("gpio0", "posted 200000");
	content_exercise(content_start(module), 2);
}

static struct content *start_sleeping(const struct wired_module *module)
{
	struct wired_module moved = *module;
	struct content *content;

	moved.device = str("%s-sleeping", module->name);
	content = content_start(&moved);
	CHECK_STR(content->panel->board, "gpio1");
	content_exercise(content, 0);
	return content;
}

/* Memory-mapped chips may say that they sleep. */
TEST(posted_writes_on_a_sleeping_chip)
{
	board_control("gpio1", "posted 200000");
	content_exercise(start_sleeping(all_wirings), 2);
}

TEST_EACH(sleeping_writes, WRITE_ONLY, module)
{
	struct content *content = start_sleeping(module);

	board_control("gpio1", "slow 20000");
	for (int i = 0; i < 2; i++) {
		content_retouch(content);
		content_send(content);
	}
}

TEST_EACH(from_any_state, WRITE_ONLY, module)
{
	struct panel *panel = panel_find(module->device);

	for (int i = 0; i < 3; i++) {
		long long half_a_byte;

		panel_attach(panel, "%s %s warm", module->model, module->pins);
		sim_control(panel, "scramble %u", random_below(1000000));
		half_a_byte = sim_state(panel, "nibble_pending");
		CHECK_EQ(panel_bind(panel), 0);

		/* Any first pulse ends that byte, which may be a bad instruction. */
		CHECK_LE(sim_counter(panel, "violations"), half_a_byte);
		CHECK_EQ(sim_counter(panel, "violations"),
			 sim_counter(panel, "protocol"));
		sim_control(panel, "reset");
		content_exercise(content_new(panel), 0);
		panel_stop(panel);
	}
}

TEST(all_at_once)
{
	pid_t writers[ARRAY_SIZE(WRITE_ONLY)];
	struct panel *panels[ARRAY_SIZE(WRITE_ONLY)];

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++)
		panels[i] = panel_start(str("together%zu", i), "%s",
					WRITE_ONLY[i].model);
	CHECK_STR(panels[0]->text, "/dev/lcd");
	CHECK_STR(panels[1]->fb, "/dev/fb0");
	CHECK_STR(panels[2]->fb, "/dev/fb1");

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		writers[i] = spawn();
		if (writers[i])
			continue;
		for (int round = 0; round < 2; round++)
			content_exercise(content_new(panels[i]), 3);
		exit(EXIT_SUCCESS);
	}
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++)
		join(writers[i]);
}

static sig_atomic_t signals_taken;

static void take_signal(int number)
{
	signals_taken++;
}

/* The probe, too, runs in a process that has a signal pending. */
TEST_EACH(signals_pending, FIVE, module)
{
	struct sigaction action = {
		.sa_handler = take_signal,
		.sa_flags = SA_RESTART,
	};
	struct timeval period = { .tv_usec = on_debug_kernel() ? 10000 : 2000 };
	struct itimerval timer = { period, period };

	MUST(sigaction(SIGALRM, &action, NULL));
	MUST(setitimer(ITIMER_REAL, &timer, NULL));
	content_exercise(content_start(module), 2);
	CHECK_LE(2, signals_taken);
}

/* Stalls the bus for seconds, until the board is freed again. */
static struct content *start_crawling(const struct wired_module *module)
{
	struct content *content = start_sleeping(module);

	board_control("gpio1", "slow 1000000");
	content_randomise(content);
	return content;
}

TEST_EACH(write_does_not_wait, FIVE, module)
{
	struct content *content = start_crawling(module);
	int fd = content_write(content);

	CHECK(!content_shown(content));
	board_control("gpio1", "free");
	MUST(fsync(fd));
	CHECK(content_shown(content));
}

TEST_EACH(writer_killed_in_fsync, FIVE, module)
{
	struct content *content = start_crawling(module);
	long long before = sim_counter(content->panel, "pulses");
	pid_t writer = spawn();

	if (!writer) {
		fsync(content_write(content));
		pause();
	}
	EVENTUALLY(sim_counter(content->panel, "pulses") > before);
	MUST(kill(writer, SIGKILL));
	board_control("gpio1", "free");
	MUST(waitpid(writer, NULL, 0));
	EVENTUALLY(content_shown(content));
}

TEST_EACH(only_changes_are_sent, FIVE, module)
{
	struct content *content = content_start(module);
	struct panel *panel = content->panel;

	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "0"), 0);
	content_exercise(content, 0);
	sim_control(panel, "reset");
	content_send(content);
	CHECK_EQ(sim_counter(panel, "pulses"), 0);

	content->picture.dot[17][77] ^= 1;
	content->text[2][5] = content->text[2][5] == 'a' ? 'b' : 'a';
	content_send(content);
	/* The ST7920 takes a word at a time. */
	CHECK_LE(sim_counter(panel, "data_bytes"), 2);
}

TEST_EACH(mmap_and_read, GRAPHIC, module)
{
	struct content *content = content_start(module);
	uint8_t *mapped, back[160 * 80 / 8];
	size_t size;
	int fd;

	fd = MUST(open(content->panel->fb, O_RDWR));
	content_randomise(content);
	size = glass_pack(&content->picture, back);
	mapped = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	CHECK(mapped != MAP_FAILED);
	memcpy(mapped, back, size);
	MUST(fsync(fd));
	CHECK_GLASS(content->panel, &content->picture);

	content_retouch(content);
	glass_pack(&content->picture, mapped);
	EVENTUALLY(content_shown(content));
	CHECK_EQ(MUST(read(fd, back, size)), size);
	CHECK(!memcmp(back, mapped, size));
}
