// SPDX-License-Identifier: GPL-2.0-only
/* Sends print's cells or dots to a panel, or to the terminal. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "monolcd/image/preview.h"
#include "monolcd/panel/fb.h"
#include "monolcd/print/glass.h"

/* No graphic panel is lower. */
#define DOTS_HIGH_MIN	16
#define PNG_SCALE	4
#define USUAL_DEVICE	"/dev/lcd"

#define USE_UTF8	"\033%G"
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

/* Of several panels, the one that a script would write to. */
static const char *usual_panel(void)
{
	for (const struct panel *p = panels_all()->list; *p->label; p++)
		if (!strcmp(p->text, USUAL_DEVICE))
			return USUAL_DEVICE;
	return NULL;
}

int glass_open(struct glass *glass, const char *name, const char *preview)
{
	unsigned int width = 0, height = 0;
	const struct panels *panels;
	int status = preview ? preview_size(preview, &width, &height) :
			       panels_choose(name ?: usual_panel(), NEED_ONE,
					     &panels);

	if (status)
		return status;

	glass->graphic = height >= DOTS_HIGH_MIN;
	if (!preview) {
		glass->panel = panels->list;
		glass->graphic = *glass->panel->fb;
		width = glass->panel->width ?: glass->panel->columns;
		height = glass->panel->height ?: glass->panel->rows;
	}
	glass->grid = grid_new(width, height);
	glass->changed = zeroed(height, sizeof(*glass->changed));
	return STATUS_OK;
}

void glass_close(struct glass *glass)
{
	free(glass->grid);
	free(glass->changed);
}

void glass_erase(struct glass *glass, unsigned int top, unsigned int height)
{
	struct grid *grid = glass->grid;

	memset(&grid->at[top * grid->width], 0,
	       height * grid->width * sizeof(*grid->at));
	memset(&glass->changed[top], true, height);
}

static struct bitmap *rows_of_dots(const struct grid *grid, unsigned int top,
				   unsigned int height)
{
	struct bitmap *bitmap = bitmap_new(grid->width, height);

	for (unsigned int i = 0; i < grid->width * height; i++)
		bitmap->dots[i] = grid->at[top * grid->width + i];
	return bitmap;
}

static void put_row(const struct grid *grid, unsigned int y, FILE *out)
{
	for (unsigned int x = 0; x < grid->width; x++)
		utf8_put(grid->at[y * grid->width + x] ?: ' ', out);
}

static char *lines_of(const struct grid *grid)
{
	size_t size;
	char *text;
	FILE *out = checked(open_memstream(&text, &size));

	for (unsigned int y = 0; y < grid->height; y++) {
		put_row(grid, y, out);
		putc('\n', out);
	}
	fclose(out);
	return text;
}

static int send_dots(const struct glass *glass)
{
	int status = STATUS_OK;

	for (unsigned int top = 0, end; top < glass->grid->height && !status;
	     top = end + 1) {
		struct bitmap *bitmap;

		for (end = top; end < glass->grid->height && glass->changed[end];)
			end++;
		if (end == top)
			continue;
		bitmap = rows_of_dots(glass->grid, top, end - top);
		status = fb_draw_rows(glass->panel, bitmap, top);
		free(bitmap);
	}
	return status;
}

/* In one write, which leaves the cursor where another program had it. */
static int send_cells(const struct glass *glass)
{
	const char *path = glass->panel->text;
	int fd, status = panel_open(path, O_WRONLY, &fd);
	size_t size;
	char *text;
	FILE *out;

	if (status)
		return status;

	out = checked(open_memstream(&text, &size));
	/* A clear also undoes a shift of the display. */
	if (!glass->drawn && !memchr(glass->changed, false, glass->grid->height))
		putc('\f', out);
	fputs(USE_UTF8 SAVE_CURSOR, out);
	for (unsigned int y = 0; y < glass->grid->height; y++) {
		if (glass->changed[y]) {
			fprintf(out, "\033[%u;1H", y + 1);
			put_row(glass->grid, y, out);
		}
	}
	fputs(RESTORE_CURSOR, out);
	fclose(out);

	status = panel_write(path, fd, text, size);
	free(text);
	close(fd);
	return status;
}

static int show_preview(const struct glass *glass)
{
	const struct grid *grid = glass->grid;
	bool halves = glass->graphic && !glass->ascii;

	if (glass->drawn)
		preview_next(halves ? (grid->height + 1) / 2 : grid->height,
			     glass->ascii);
	if (glass->graphic) {
		struct bitmap *bitmap = rows_of_dots(grid, 0, grid->height);

		bitmap_print(bitmap, glass->ascii);
		free(bitmap);
	} else {
		char *text = lines_of(grid);

		if (glass->ascii)
			fputs(text, stdout);
		else
			print_framed(text, grid->width);
		free(text);
	}
	return fflush(stdout) ? STATUS_FAULT : STATUS_OK;
}

int glass_show(struct glass *glass)
{
	int status;

	if (!memchr(glass->changed, true, glass->grid->height))
		return STATUS_OK;

	status = !glass->panel ? show_preview(glass) :
		 glass->graphic ? send_dots(glass) : send_cells(glass);
	memset(glass->changed, false, glass->grid->height);
	glass->drawn = true;
	return status;
}

int glass_save_png(const struct glass *glass, const char *path)
{
	const struct grid *grid = glass->grid;
	struct bitmap *bitmap;
	int status;

	if (glass->graphic) {
		bitmap = rows_of_dots(grid, 0, grid->height);
	} else {
		char *text = lines_of(grid);

		bitmap = bitmap_new(grid->width * CELL_WIDTH + 1,
				    grid->height * CELL_HEIGHT + 1);
		bitmap_text(bitmap, 1, 1, 1, text);
		free(text);
	}
	status = bitmap_save_png(bitmap, PNG_SCALE, path);
	free(bitmap);
	return status;
}
