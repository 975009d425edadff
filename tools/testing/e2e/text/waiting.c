// SPDX-License-Identifier: GPL-2.0-only
/* What one writer can make another wait for, and what it waits for itself. */
#include <sys/mman.h>
#include <sys/wait.h>

#include "stuck.h"
#include "text.h"

#define ATOMIC_BYTES	65536
#define ENDLESS_BYTES	2000000000

static void write_all(int fd, char *memory, size_t size)
{
	MUST(write(fd, memory, size));
}

/* Zeroes, which take no memory, and minutes to parse. */
static void *endless(void)
{
	void *bytes = mmap(NULL, ENDLESS_BYTES, PROT_READ,
			   MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

	CHECK(bytes != MAP_FAILED);
	return bytes;
}

static pid_t start_endless_write(struct panel *panel)
{
	int fd = open_text(panel);
	pid_t child;

	put(fd, "\f");
	child = spawn();
	if (!child) {
		write_all(fd, endless(), ENDLESS_BYTES);
		exit(0);
	}
	EVENTUALLY(*read_back(panel));
	return child;
}

static pid_t start_stuck_write(struct panel *panel)
{
	return spawn_stuck(write_all, open_text(panel));
}

static const struct {
	const char *name;
	pid_t (*start)(struct panel *panel);
} hogs[] = {
	{ "long write", start_endless_write },
	{ "slow fault", start_stuck_write },
};

TEST_EACH(others_get_past, hogs, hog)
{
	struct panel *panel = start_16x2();
	pid_t child = hog->start(panel), leaver;
	int fd = MUST(open(panel->text, O_WRONLY | O_NONBLOCK));

	/* Each leaves the cursor where the hog's text is dropped. */
	panel_print(panel, "\fblocking" LCD "x40;");
	CHECK_STR(on_glass(panel), "blocking");
	EVENTUALLY(write(fd, "\fnot" LCD "x40;", 11) == 11);
	CHECK_STR(read_back(panel), "not");

	/* Closing has to print the half letter. */
	leaver = spawn();
	if (!leaver) {
		put(open_text(panel), "\337");
		exit(0);
	}
	join(leaver);
	kill_and_reap(child);
}

TEST(write_of_64_kib_is_atomic)
{
	struct panel *panel = start_16x2();
	static char bytes[ATOMIC_BYTES];
	int fd = open_text(panel), status;
	pid_t child;

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = i % 8 ? '#' : '\r';
	memcpy(bytes + sizeof(bytes) - 3, "\fok", 3);
	put(fd, "\fok");

	child = spawn();
	if (!child) {
		for (int i = 0; i < 20; i++)
			CHECK_EQ(write(fd, bytes, sizeof(bytes)), sizeof(bytes));
		exit(0);
	}
	/* Another write would bring to light what had been parsed so far. */
	while (!MUST(waitpid(child, &status, WNOHANG))) {
		put(fd, LCD "D");
		CHECK_STR(read_back(panel), "ok");
	}
	CHECK_EQ(status, 0);
}

TEST(nonblocking_write_takes_64_kib_at_most)
{
	int fd = MUST(open(start_16x2()->text, O_WRONLY | O_NONBLOCK));

	CHECK_EQ(write(fd, endless(), 10 * ATOMIC_BYTES), ATOMIC_BYTES);
}

static const struct {
	const char *name;
	int flag;
} syncs[] = { { "O_SYNC", O_SYNC }, { "O_DSYNC", O_DSYNC } };

TEST_EACH(synchronous_write_waits_for_the_glass, syncs, sync)
{
	struct panel *panel = start_16x2();
	int fd = MUST(open(panel->text, O_WRONLY | sync->flag));

	CHECK_EQ(panel_set(panel, "exec_time_us", "10000"), 0);
	put(fd, "\fon the glass");
	CHECK_STR(on_glass(panel), "on the glass");
	put(fd, "\f");
	CHECK_STR(on_glass(panel), "");
}

static long long repairs_begun(const struct panel *panel)
{
	return panel_get_number(panel, "counters/refreshes");
}

TEST(initialising_is_rationed_but_never_lost)
{
	struct panel *panel = start_20x4();
	int fd = open_text(panel);
	long long before;

	panel_print(panel, "text");
	sim_control(panel, "scramble 1");
	panel_print(panel, LCD "Ifirst");
	CHECK_STR(on_glass(panel), "first");

	/* A repair then takes 0.1 s or more, and twenty times that must pass. */
	CHECK_EQ(panel_set(panel, "exec_time_us", "1000"), 0);
	before = repairs_begun(panel);
	for (int i = 0; i < 20; i++) {
		put(fd, LCD "Iagain");
		MUST(fsync(fd));
	}
	CHECK_LE(repairs_begun(panel) - before, 4);

	sim_control(panel, "scramble 2");
	put(fd, LCD "Ilast");
	EVENTUALLY(!strcmp(on_glass(panel), "last"));
	/* A chip that has lost nibble sync cannot be spoken to by the book. */
	MUST(fsync(fd));
	sim_control(panel, "reset");
}

TEST(plain_file_in_the_way_is_logged)
{
	struct panel *panel;

	CHECK_EQ(run("echo hi >/dev/lcd; echo hi >/dev/fb0"), 0);
	panel = start_ks0108();
	MUST(unlink("/dev/lcd"));
	MUST(unlink("/dev/fb0"));
	CHECK_HAS(klog(), "/dev/lcd is a plain file, which hides the device");
	CHECK_HAS(klog(), "/dev/fb0 is a plain file, which hides the device");

	panel_unbind(panel);
	klog_forget();
	CHECK_EQ(panel_bind(panel), 0);
	CHECK_EQ(klog_count("plain file"), 0);
}
