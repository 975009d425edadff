// SPDX-License-Identifier: GPL-2.0-only
/* The same bytes to the kernel's own hd44780 driver and to ours. */
#include <sys/sysmacros.h>
#include <sys/stat.h>

#include "stream.h"

#define L	"\033[L"

#define STREAMS	60

struct side {
	struct panel *panel;
	int fd;
};

static struct side ours, theirs;

/* Their driver may write too soon after a clear, which is not the point. */
static void start_both(unsigned int columns, unsigned int rows)
{
	char *size = str("%ux%u", columns, rows);

	theirs.panel = panel_start(str("theirs-%s", size),
				   "hd44780 %s warm forgiving", size);
	ours.panel = panel_start(str("ours-%s", size), "hd44780 %s warm", size);
	CHECK_STR(ours.panel->text, "/dev/lcd1");
}

static void open_both(void)
{
	theirs.fd = MUST(open("/dev/lcd", O_WRONLY));
	ours.fd = MUST(open(ours.panel->text, O_WRONLY));
}

static void stop_theirs(void)
{
	MUST(close(theirs.fd));
	panel_unbind(theirs.panel);
	panel_detach(theirs.panel);
}

static void send_both(const void *bytes, size_t length)
{
	CHECK_EQ(write(theirs.fd, bytes, length), length);

	while (length) {
		size_t piece = 1 + random_below(length);

		CHECK_EQ(write(ours.fd, bytes, piece), piece);
		bytes += piece;
		length -= piece;
	}
	MUST(fsync(ours.fd));
}

static void check_state(const char *name)
{
	long long wanted = sim_state(theirs.panel, name);

	if (sim_state(ours.panel, name) != wanted)
		FAIL("%s should be %lld", name, wanted);
}

static bool blink_is_seen(const struct panel *panel)
{
	long long column = sim_state(panel, "cursor_col");

	return sim_state(panel, "blink") && column >= 0 &&
	       column < sim_state(panel, "cols");
}

static void check_same_glass(void)
{
	static struct glass wanted;

	CHECK_STR(sim_read(ours.panel, "cells"),
		  sim_read(theirs.panel, "cells"));
	check_state("on");
	check_state("backlight");
	glass_read(theirs.panel, &wanted);
	CHECK_GLASS(ours.panel, &wanted);

	CHECK_EQ(blink_is_seen(ours.panel), blink_is_seen(theirs.panel));
	if (blink_is_seen(theirs.panel)) {
		check_state("cursor_col");
		check_state("cursor_row");
	}
}

static void log_stream(const struct stream *stream)
{
	for (size_t i = 0; i < stream->length; i++) {
		unsigned char byte = stream->bytes[i];

		printf(byte >= ' ' && byte <= '~' ? "%c" : "\\%03o", byte);
	}
	printf("\n");
}

static const struct run {
	const char *name;
	unsigned int columns, rows;
	const char *charset;
} runs[] = {
	{ "16x2", 16, 2, "auto" },
	{ "20x4", 20, 4, "auto" },
	{ "16x4", 16, 4, "raw" },
	{ "40x2", 40, 2, "raw" },
	{ "16x1", 16, 1, "auto" },
};

TEST_EACH(random_streams_leave_the_same_glass, runs, run) {
	struct stream stream = {
		.columns = run->columns,
		.rows = run->rows,
		.raw = !strcmp(run->charset, "raw"),
	};

	start_both(run->columns, run->rows);
	CHECK_EQ(panel_set(ours.panel, "charset", "%s", run->charset), 0);
	open_both();

	stream_first(&stream);
	for (int i = 0; i < STREAMS; i++) {
		log_stream(&stream);
		send_both(stream.bytes, stream.length);
		check_same_glass();
		stream_next(&stream);
	}
	stop_theirs();
}

TEST(banner_is_the_same_and_goes_at_open)
{
	struct stat node;

	start_both(16, 2);
	MUST(stat("/dev/lcd", &node));
	CHECK_EQ(minor(node.st_rdev), 156);

	CHECK_HAS(sim_read(theirs.panel, "text"), "Linux-");
	EVENTUALLY(!strcmp(sim_read(ours.panel, "text"),
			   sim_read(theirs.panel, "text")));
	open_both();
	send_both(L "+", 4);
	check_same_glass();
	stop_theirs();
}

/* The top row of a 16x2, without its final blanks. */
static const struct difference {
	const char *name;
	const char *input;
	const char *theirs, *ours;
} differences[] = {
	{ "CRLF", "ab\r\n", "", "ab" },
	{ "UTF-8", "\303\244.", "??.", "?." },
	{ "unknown escape", "\033[1mab", "", "ab" },
	{ "escape in an escape", L "x1" L "x2;a", "a", "  a" },
	{ "backspace at the end", "0123456789abcdef\b", "0123456789abcd f",
	  "0123456789abcde" },
	{ "step at the end", "0123456789abcdef" L "l!", "0123456789abcd!f",
	  "0123456789abcde!" },
	{ "initialise", "0123456789abcd" L "Ihello", "he", "hello" },
};

static char *top_row(const struct panel *panel)
{
	char *row = sim_read(panel, "text");
	size_t length = strcspn(row, "\n");

	while (length && row[length - 1] == ' ')
		length--;
	row[length] = '\0';
	return row;
}

TEST(listed_differences_are_real)
{
	start_both(16, 2);
	open_both();

	for (size_t i = 0; i < ARRAY_SIZE(differences); i++) {
		const struct difference *difference = &differences[i];
		char *input = str("\n\f%s", difference->input);

		printf("%s\n", difference->name);
		send_both(input, strlen(input));
		CHECK_STR(top_row(theirs.panel), difference->theirs);
		CHECK_STR(top_row(ours.panel), difference->ours);
	}
	stop_theirs();
}
