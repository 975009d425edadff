// SPDX-License-Identifier: GPL-2.0-only
/* Many writers, big writes, and what the glass does between writes. */
#include <ctype.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "text.h"

#define MEGABYTE	1000000
#define NS_PER_MS	1000000

TEST(half_sent_escape_belongs_to_its_file)
{
	struct panel *panel = start_16x2();
	int a = open_text(panel), b = open_text(panel), c = open_text(panel);

	put(a, LCD "x5");
	put(b, "b\305");
	put(c, "c");
	put(b, "\274");
	put(a, "y1;a" LCD);
	MUST(close(a));
	put(c, "d");
	CHECK_STR(read_back(panel), "bcż|     ad");
}

/* One writev(): screens of junk that no one may see, then one of a letter. */
static void fill_screens(const struct panel *panel, char letter)
{
	char row[] = { [0 ... 19] = letter, '\n' };
	char junk[] = { [0 ... 19] = '#', '\n' };
	struct iovec pieces[41];
	int fd = open_text(panel);

	for (size_t i = 0; i < ARRAY_SIZE(pieces); i++)
		pieces[i] = (struct iovec){ i > 36 ? row : junk, 21 };
	pieces[0] = (struct iovec){ "\f", 1 };

	for (int i = 0; i < 500; i++)
		CHECK_EQ(writev(fd, pieces, ARRAY_SIZE(pieces)), 841);
}

static void check_one_letter(const char *lines)
{
	char letter[] = { lines[0], '\n', '\0' };

	if (!islower(lines[0]) || strspn(lines, letter) != 4 * 21)
		FAIL("a mixed screen:\n%s", lines);
}

TEST(each_write_is_atomic)
{
	struct panel *panel = start_20x4();
	int fd = MUST(open(panel->text, O_RDWR)), left = 4, status;
	char lines[4 * 21 + 1] = "";

	fill_screens(panel, 'z');
	for (int i = 0; i < left; i++) {
		if (!spawn()) {
			fill_screens(panel, 'a' + i);
			exit(0);
		}
	}

	while (left) {
		/* Reads that go on from the last belong to the same screen. */
		MUST(lseek(fd, 0, SEEK_SET));
		for (int row = 0; row < 4; row++)
			CHECK_EQ(read(fd, &lines[21 * row], 21), 21);
		CHECK_EQ(read(fd, lines, 1), 0);
		check_one_letter(lines);

		if (MUST(waitpid(-1, &status, WNOHANG))) {
			CHECK_EQ(status, 0);
			left--;
		}
	}
	MUST(fsync(fd));
	check_one_letter(sim_read(panel, "text"));
}

static const struct resend {
	const char *name;
	const char *writes[4];
	bool graphic;
} resends[] = {
	{ "one write", { "\fTemp\n21 C" }, false },
	{ "clear apart", { "\f", "Temp\n21 C" }, false },
	{ "rows apart", { "\fTemp\n", "21", " C" }, false },
	{ "ANSI", { "\033[H\033[J", "Temp\r\n", "21 C" }, false },
	{ "graphic", { "\f", "Temp\n", "21 C" }, true },
};

TEST_EACH(same_text_again_moves_no_pin, resends, resend) {
	struct panel *panel = resend->graphic ? start_ks0108() : start_20x4();
	int fd = open_text(panel), rounds = 0;

	panel_print(panel, "\fTemp\n21 C");
	while (rounds < 3) {
		uint64_t began;

		sim_control(panel, "reset");
		began = now_ns();
		for (const char *const *text = resend->writes; *text; text++) {
			/* As a script does, where a close ends no wait. */
			if (resend->graphic)
				put(fd, *text);
			else
				write_file(panel->text, "%s", *text);
			sleep_ms(10);
		}
		began = now_ns() - began;
		MUST(fsync(fd));

		/* A busy host may stall the guest past the driver's wait. */
		if (began / NS_PER_MS < 80) {
			CHECK_EQ(sim_counter(panel, "pin_changes"), 0);
			rounds++;
		}
	}
}

TEST(clear_shows_without_fsync)
{
	struct panel *panel = start_16x2();
	int fd = open_text(panel);

	panel_print(panel, "long text");
	put(fd, "\fnew");
	EVENTUALLY(!strcmp(on_glass(panel), "new"));
	put(fd, "\f");
	CHECK_STR(read_back(panel), "");
	EVENTUALLY(!strcmp(on_glass(panel), ""));
}

/* The driver's wait for more must not go on for as long as more comes. */
TEST(endless_clears_do_not_freeze_the_glass)
{
	struct panel *panel = start_16x2();
	int fd = open_text(panel);

	panel_print(panel, "long text");
	EVENTUALLY((put(fd, "\f"), put(fd, "long"),
		    !strcmp(on_glass(panel), "long")));
	EVENTUALLY((put(fd, "\f"), !strcmp(on_glass(panel), "")));
}

/* Pages of zeroes, glyph 0, which take no memory. */
static char *zeroes(size_t size)
{
	char *bytes = mmap(NULL, size, PROT_READ | PROT_WRITE,
			   MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

	CHECK(bytes != MAP_FAILED);
	return bytes;
}

static long kernel_kilobytes(void)
{
	char *memory = read_file("/proc/meminfo");

	return atol(strstr(memory, "SUnreclaim:") + strlen("SUnreclaim:")) +
	       atol(strstr(memory, "VmallocUsed:") + strlen("VmallocUsed:"));
}

TEST(huge_write_takes_no_memory)
{
	ssize_t size = (on_debug_kernel() ? 2 : 100) * MEGABYTE;
	struct panel *panel = start_20x4();
	char *bytes = zeroes(size);
	int fd = open_text(panel);
	long before = kernel_kilobytes();

	random_fill(bytes, MEGABYTE / 10);
	memcpy(&bytes[size - 7], "\n\033cdone", 7);
	CHECK_EQ(write(fd, bytes, size), size);
	MUST(fsync(fd));
	CHECK_STR(on_glass(panel), "done");
	CHECK_LE(kernel_kilobytes() - before, 1000);
}

static void ignore(int signal)
{
}

TEST(huge_write_can_be_interrupted)
{
	struct itimerval often = { { 0, 20000 }, { 0, 20000 } };
	struct sigaction action = { .sa_handler = ignore };
	struct panel *panel = start_20x4();
	ssize_t done, size = 100 * MEGABYTE;
	int fd = open_text(panel);

	MUST(sigaction(SIGALRM, &action, NULL));
	MUST(setitimer(ITIMER_REAL, &often, NULL));
	done = MUST(write(fd, zeroes(size), size));
	MUST(setitimer(ITIMER_REAL, &(struct itimerval){}, NULL));

	CHECK_LE(4096, done);
	CHECK_LE(done, size - 1);
	panel_print(panel, "\rok" LCD "k");
	CHECK_STR(on_glass(panel), "ok");
}

/* The C library seeks to the end, and forgives only ESPIPE. */
TEST(opens_for_appending)
{
	struct panel *panel = start_16x2();
	FILE *writer = fopen(panel->text, "a");
	FILE *both = fopen(panel->text, "a+");

	CHECK(writer && both);
	CHECK_ERRNO(lseek(fileno(writer), 0, SEEK_END), ESPIPE);
	MUST(lseek(fileno(both), 0, SEEK_END));
	put(fileno(writer), "a");
	put(fileno(both), "b");
	CHECK_STR(read_back(panel), "ab");
}

TEST(bad_address_keeps_what_came_before)
{
	struct panel *panel = start_16x2();
	size_t page = getpagesize();
	char *bytes = zeroes(2 * page);
	int fd = open_text(panel);

	memcpy(&bytes[page - 2], "ab", 2);
	MUST(mprotect(&bytes[page], page, PROT_NONE));
	CHECK_EQ(write(fd, &bytes[page - 2], 10), 2);
	CHECK_ERRNO(write(fd, &bytes[page], 10), EFAULT);
	CHECK_STR(read_back(panel), "ab");
}

TEST(terminal_shows_the_end_of_a_log)
{
	struct panel *panel = start_20x4();

	CHECK_EQ(panel_set(panel, "terminal", "1"), 0);
	CHECK_EQ(run("{ dmesg; seq 3; seq -s- 12; } >%s", panel->text), 0);
	panel_print(panel, "%s", "");
	CHECK_STR(on_glass(panel), "2|3|1-2-3-4-5-6-7-8-9-10|-11-12");
}

TEST(clear_and_coloured_ls_leave_no_litter)
{
	struct panel *panel = start_20x4();

	CHECK_HAS(output_of("ls -d --color=always /tmp"), "\033[");
	panel_print(panel, "a\nb\nc\nd");
	CHECK_EQ(run("{ clear; ls -1d --color=always /dev /tmp; } >%s",
		     panel->text), 0);
	panel_print(panel, "%s", "");
	CHECK_STR(on_glass(panel), "/dev|/tmp");
}
