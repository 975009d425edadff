// SPDX-License-Identifier: GPL-2.0-only
/* Lays lines of text out on rows of the glass. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/print/page.h"

/* Between the end of a scrolling row and its start. */
#define GAP_STEPS 3

void page_add(void *context, char *line)
{
	struct page *page = context;

	page->stale = true;
	if (page->line_count == page->capacity && !page->follows) {
		page->too_long |= !!*line;
		free(line);
		return;
	}
	if (page->line_count == page->capacity) {
		free(*page->lines);
		memmove(page->lines, page->lines + 1,
			--page->line_count * sizeof(*page->lines));
	}
	page->lines[page->line_count++] = line;
}

void page_free(struct page *page)
{
	while (page->line_count)
		free(page->lines[--page->line_count]);
	while (page->row_count)
		free(page->rows[--page->row_count].grid);
}

/* The start of the number that ends at @end, or NULL. */
static const char *number_before(const char *line, const char *end,
				 double *number)
{
	const char *start = end;
	char digits[32] = "", *stop;

	while (start > line && strchr("0123456789.,", start[-1]))
		start--;
	if (start > line && start[-1] == '-' &&
	    (start - 1 == line || !isalnum((unsigned char)start[-2])))
		start--;
	if (start == end || end - start >= (int)sizeof(digits))
		return NULL;

	memcpy(digits, start, end - start);
	stop = strchr(digits, ',');
	if (stop)
		*stop = '.';
	*number = strtod(digits, &stop);
	return *stop || !isdigit((unsigned char)end[-1]) ? NULL : start;
}

const char *find_amount(const char *line, double *part)
{
	const char *end = line + strlen(line), *start;
	double whole = 100;

	if (end > line && end[-1] == '%')
		end -= 1 + (end - 1 > line && end[-2] == ' ');
	start = number_before(line, end, part);
	if (start && start > line && start[-1] == '/') {
		whole = *part;
		start = number_before(line, start - 1, part);
	}
	if (!start || whole <= 0)
		return NULL;
	*part /= whole;
	return start;
}

static struct grid *set_bar(struct page *page, char *label, double part)
{
	unsigned int width = page->glass->grid->width;
	struct grid *row = grid_new(width, page->face->row_height);
	struct grid *text = page->face->set(page->face, label, 0), *bar;
	unsigned int left = MIN(text->width, width * 3 / 4);

	part = MAX(0, MIN(part, 1));
	bar = page->glass->graphic ? dot_bar(width - left, row->height, part) :
				     cell_bar(width - left, part);
	page->too_wide |= left < text->width;
	grid_copy(row, 0, 0, text);
	grid_copy(row, left, 0, bar);
	grid_free(text);
	free(bar);
	free(label);
	return row;
}

static unsigned int pitch_of(const struct page *page)
{
	return page->big ? page->height / page->capacity :
			   page->face->row_height;
}

static struct grid *set_line(struct page *page, const char *line)
{
	unsigned int width = page->glass->grid->width;
	struct face *face = page->face;
	double part;
	const char *amount = page->bar ? find_amount(line, &part) : NULL;

	if (amount)
		return set_bar(page, checked(strndup(line, amount - line)), part);
	if (page->big)
		return face->set_big(face, line, page->scroll ? 0 : width,
				     pitch_of(page));
	return face->set(face, line, page->wrap ? width : 0);
}

static bool scrolls(const struct page *page, const struct row *row)
{
	return page->scroll && row->grid->width > page->glass->grid->width;
}

static unsigned int round_trip(const struct page *page, const struct row *row)
{
	return row->grid->width + GAP_STEPS * page->step;
}

static void draw_row(struct page *page, unsigned int index)
{
	const struct row *row = &page->rows[index];
	const struct grid *from = row->grid;
	struct grid *to = page->glass->grid;
	int spare = (int)to->width - (int)from->width;
	int onward = from->right_to_left ? 1 : -1;
	int left = from->right_to_left ? spare : 0;
	unsigned int pitch = pitch_of(page), top = page->top + index * pitch;

	if (spare > 0 && (page->center || page->right))
		left = page->right ? spare : spare / 2;
	left += onward * (int)row->offset;

	glass_erase(page->glass, top, pitch);
	top += (pitch - from->height) / 2;
	grid_copy(to, left, top, from);
	if (scrolls(page, row))
		grid_copy(to, left - onward * (int)round_trip(page, row), top,
			  from);
	else
		page->too_wide |= spare < 0;
}

/*
 * Of lines that are followed the last rows stay, but never without the start of
 * the newest. Returns the rows as a list.
 */
static struct grid *set_lines(struct page *page, unsigned int room)
{
	struct grid *rows = NULL, **end = &rows;
	unsigned int count = 0, before_newest = 0;

	for (unsigned int i = 0; i < page->line_count; i++) {
		before_newest = count;
		for (*end = set_line(page, page->lines[i]); *end;
		     end = &(*end)->next)
			count++;
	}
	for (; page->follows && count > room && before_newest;
	     count--, before_newest--) {
		struct grid *oldest = rows;

		rows = oldest->next;
		free(oldest);
	}
	page->too_long |= count > room;
	return rows;
}

void page_lay_out(struct page *page)
{
	unsigned int room = MIN(page->height / pitch_of(page), PAGE_ROWS_MAX);
	struct grid *grid = set_lines(page, room);
	unsigned int count = 0;

	glass_erase(page->glass, page->top, page->height);
	for (; grid && count < room; grid = grid->next, count++) {
		struct row *row = &page->rows[count];
		/* A title that is sent again, or with a new time, goes on. */
		bool same = row->grid && row->grid->width == grid->width;

		free(row->grid);
		if (!same)
			*row = (struct row){ .rest = page->rest_steps };
		row->grid = grid;
		draw_row(page, count);
	}
	grid_free(grid);

	while (page->row_count > count) {
		free(page->rows[--page->row_count].grid);
		page->rows[page->row_count].grid = NULL;
	}
	page->row_count = count;
	page->stale = false;
}

void page_scroll(struct page *page)
{
	for (unsigned int i = 0; i < page->row_count; i++) {
		struct row *row = &page->rows[i];

		if (!scrolls(page, row))
			continue;
		if (row->rest) {
			row->rest--;
			continue;
		}
		row->offset += page->step;
		if (row->offset >= round_trip(page, row))
			*row = (struct row){ row->grid, 0, page->rest_steps, true };
		draw_row(page, i);
	}
}

bool page_moves(const struct page *page, bool once)
{
	for (unsigned int i = 0; i < page->row_count; i++)
		if (scrolls(page, &page->rows[i]) &&
		    !(once && page->rows[i].went_round))
			return true;
	return false;
}
