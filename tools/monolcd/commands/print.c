// SPDX-License-Identifier: GPL-2.0-only
/* monolcd print: text from arguments, a file or a pipe, on any panel. */
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "monolcd/base/cli.h"
#include "monolcd/base/clock.h"
#include "monolcd/image/preview.h"
#include "monolcd/print/input.h"
#include "monolcd/print/page.h"

#define SIZE_MIN_DOTS	6
#define SIZE_MAX_DOTS	256
#define SPEED_MAX	50
/* A step of dots costs ten times one of cells, and so is longer and rarer. */
#define SPEED_OF_CELLS	3
#define SPEED_OF_DOTS	2

static const char *name, *file, *encoding, *row, *center, *right, *wrap;
static const char *scroll, *speed, *once, *big, *bar, *font, *size;
static const char *preview, *ascii, *png;

static const struct cli_option options[] = {
	{ "panel", 'p', "PANEL", &name, "its label or device" },
	{ "file", 'f', "FILE", &file, "print this file" },
	{ "encoding", 0, "NAME", &encoding, "of the text, as in cp1251" },
	{ "row", 'r', "N[-M]", &row, "use these rows, and leave the others" },
	{ "center", 'c', NULL, &center, "centre each row" },
	{ "right", 0, NULL, &right, "end each row at the right edge" },
	{ "wrap", 'w', NULL, &wrap, "wrap long lines at words" },
	{ "scroll", 's', NULL, &scroll, "scroll long lines, until stopped" },
	{ "once", 0, NULL, &once, "scroll them round once, then end" },
	{ "speed", 0, "N", &speed, "steps a second (3; 2 on a graphic panel)" },
	{ "big", 'b', NULL, &big, "digits as high as the rows allow" },
	{ "bar", 0, NULL, &bar, "a bar for the 42% or 3/8 that ends a line" },
	{ "font", 0, "NAME", &font, "a font's name or file, or builtin" },
	{ "size", 0, "DOTS", &size, "the height of a row (16)" },
	{ "preview", 0, "WxH", &preview,
	  "draw in the terminal instead: 20x4, 128x64" },
	{ "ascii", 'a', NULL, &ascii, "no frame, and dots as # and ." },
	{ "png", 0, "FILE", &png, "also save the preview" },
	{ }
};

struct job {
	char **texts;
	unsigned int text_count;
	int fd;			/* -1 once the text has ended */
	unsigned int speed;
	struct input input;
	struct glass glass;
	struct page page;
};

static int exclude(bool both, const char *one, const char *other)
{
	return both ? fail(STATUS_USAGE, "%s does not go with %s", one, other) :
		      STATUS_OK;
}

static int check_options(const struct job *job)
{
	scroll = scroll ?: once ?: speed;
	if (png && !preview)
		return fail(STATUS_USAGE,
			    "--png needs --preview; 'monolcd shot' saves what is on a panel");
	return exclude(center && right, "--center", "--right") ?:
	       exclude(wrap && scroll, "--wrap", "--scroll") ?:
	       exclude(big && wrap, "--big", "--wrap") ?:
	       exclude(big && bar, "--big", "--bar") ?:
	       exclude(file && job->text_count, "--file", "TEXT");
}

static int choose_face(struct job *job)
{
	struct face **face = &job->page.face;
	unsigned int height = job->glass.grid->height, dots = 0;
	int status = STATUS_OK;

	if (!job->glass.graphic) {
		*face = cell_face();
		if (font || size)
			note("a character panel has one font and size; --big makes large digits");
		return STATUS_OK;
	}

	status = cli_number("--size", size, SIZE_MIN_DOTS,
			    MIN(height, SIZE_MAX_DOTS), &dots);
	if (!status && (!font || strcasecmp(font, "builtin")))
		status = font_face(font, dots, face);
	if (status)
		return status;

	*face = *face ?: builtin_face(dots);
	if ((*face)->row_height > height)
		return fail(STATUS_USAGE,
			    "the font's rows are %u dots high, but the panel only %u; give --size",
			    (*face)->row_height, height);
	return STATUS_OK;
}

static int open_text(struct job *job)
{
	struct stat info;

	job->input = (struct input){
		.name = job->text_count ? "the text" : file_name(file ?: "-"),
		.on_line = page_add,
		.context = &job->page,
	};
	if (!job->text_count) {
		job->fd = file && strcmp(file, "-") ?
			  open(file, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
		if (job->fd < 0 || fstat(job->fd, &info))
			return fail_errno("%s", job->input.name);
		job->page.follows = !S_ISREG(info.st_mode);
	}
	return input_start(&job->input, encoding);
}

static unsigned int lines_in(char **texts)
{
	unsigned int count = 0;

	for (; *texts; texts++, count++)
		for (const char *c = *texts; *c && c[1]; c++)
			count += *c == '\n';
	return count;
}

/* Leaves @last at 0 for a single number. */
static int read_rows(unsigned int rows, unsigned int *first, unsigned int *last)
{
	char *copy = row ? checked(strdup(row)) : NULL, *rest = copy;
	int status = cli_number("--row", strsep(&rest, "-"), 1, rows, first) ?:
		     cli_number("the end of --row", rest, *first, rows, last);

	free(copy);
	return status;
}

static int plan_page(struct job *job)
{
	struct page *page = &job->page;
	unsigned int pitch = page->face->row_height, first = 1, last = 0;
	unsigned int rows = job->glass.grid->height / pitch;
	unsigned int lines = job->text_count ? lines_in(job->texts) :
			     page->follows ? 1 : rows;
	int status = read_rows(rows, &first, &last);
	bool ranged = last;

	if (status)
		return status;
	if (!ranged)
		last = row && !wrap && !big ? MIN(first + lines - 1, rows) : rows;

	page->top = (first - 1) * pitch;
	page->height = row ? (last - first + 1) * pitch : job->glass.grid->height;
	page->capacity = MIN(last - first + 1, PAGE_ROWS_MAX);
	if (big)
		page->capacity = job->text_count ? MIN(lines, page->capacity) : 1;
	if (bar && page->follows && !ranged)
		page->capacity = 1;
	if (big && !job->glass.graphic && page->height / page->capacity < 2)
		return fail(STATUS_USAGE,
			    "--big needs two rows for each line, and has %u for %u",
			    page->height, page->capacity);

	job->speed = job->glass.graphic ? SPEED_OF_DOTS : SPEED_OF_CELLS;
	status = cli_number("--speed", speed, 1, SPEED_MAX, &job->speed);
	page->step = job->glass.graphic ? pitch * 3 / 4 : 1;
	page->rest_steps = job->speed;
	return status;
}

static int read_more(struct job *job)
{
	static char data[65536];
	ssize_t length = read(job->fd, data, sizeof(data));

	if (length < 0)
		return errno == EAGAIN ? STATUS_OK :
					 fail_errno("%s", job->input.name);
	if (!length)
		job->fd = -1;
	return input_feed(&job->input, data, length, !length);
}

/* What is not followed is read whole, so that a flaw leaves the glass alone. */
static int read_all(struct job *job)
{
	int status = STATUS_OK;

	for (char **text = job->texts; job->text_count && *text && !status; text++)
		status = input_feed(&job->input, **text ? *text : "\n",
				    strlen(*text) ?: 1, true);
	while (!status && job->fd >= 0 && !job->page.follows)
		status = read_more(job);
	return status;
}

/* In a pipe, a load of 104 % or a line of text must not end the display. */
static int check_amounts(const struct page *page)
{
	bool any = page->follows;

	for (unsigned int i = 0; i < page->line_count; i++) {
		double part;
		const char *amount = find_amount(page->lines[i], &part);

		if (amount && (part < 0 || part > 1))
			return fail(STATUS_USAGE,
				    "a bar goes from 0 to 100%%, not to %s",
				    amount);
		any |= !!amount;
	}
	return any ? STATUS_OK :
	       fail(STATUS_USAGE, "--bar needs a line that ends as in 42%% or 3/8");
}

static int update(struct job *job)
{
	static bool said_wide, said_long;
	struct page *page = &job->page;

	if (page->stale || (job->fd < 0 && !job->glass.drawn))
		page_lay_out(page);
	if (page->too_wide && !said_wide)
		note("a line is too wide, and is cut%s",
		     big || bar ? "" : "; there are --wrap and --scroll");
	if (page->too_long && !said_long)
		note("the text has too many rows, and is cut");
	said_wide = page->too_wide;
	said_long = page->too_long;
	return glass_show(&job->glass);
}

static int follow(struct job *job)
{
	int64_t due = 0;
	int status = update(job);

	while (!status && (job->fd >= 0 || page_moves(&job->page, once))) {
		struct pollfd text = { job->fd, POLLIN };
		bool moves = page_moves(&job->page, false);

		if (!due)
			due = clock_ms() + 1000 / job->speed;
		if (poll(&text, 1, moves ? ms_until(due) : -1) > 0)
			status = read_more(job);
		if (!moves || !ms_until(due)) {
			page_scroll(&job->page);
			due = 0;
		}
		status = status ?: update(job);
	}
	return status;
}

/* A preview that is not watched: how the text ends, then a round of steps. */
static int record(struct job *job)
{
	int status = STATUS_OK;

	while (!status && job->fd >= 0)
		status = read_more(job);
	status = status ?: update(job);
	while (!status && page_moves(&job->page, true)) {
		page_scroll(&job->page);
		status = update(job);
	}
	return status;
}

static int print(struct job *job)
{
	struct page *page = &job->page;
	int status = check_options(job) ?:
		     glass_open(&job->glass, name, preview) ?:
		     choose_face(job) ?: open_text(job) ?: plan_page(job) ?:
		     read_all(job) ?: bar ? check_amounts(page) : STATUS_OK;

	if (status)
		return status;

	job->glass.ascii = ascii;
	page->glass = &job->glass;
	page->center = center;
	page->right = right;
	page->wrap = wrap;
	page->scroll = scroll;
	page->big = big;
	page->bar = bar;
	status = preview && !preview_is_live() ? record(job) : follow(job);
	return status ?: png ? glass_save_png(&job->glass, png) : STATUS_OK;
}

static int run(char **operands)
{
	struct job job = { .texts = operands, .fd = -1 };
	int status;

	setlocale(LC_CTYPE, "");
	while (operands[job.text_count])
		job.text_count++;
	if (job.text_count == 1 && !strcmp(*operands, "-"))
		job.text_count = 0;

	status = print(&job);
	page_free(&job.page);
	input_free(&job.input);
	glass_close(&job.glass);
	return status;
}

const struct command print_command = {
	.name = "print",
	.operands = "[TEXT...]",
	.summary = "put text on a panel",
	.details =
	"Each TEXT is a line. With none, print standard input, and follow a pipe\n"
	"line by line. Escapes in the text are dropped. Put -- before a TEXT that\n"
	"may start with a minus.\n",
	.options = options,
	.max_operands = ANY_NUMBER,
	.run = run,
};
