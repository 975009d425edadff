// SPDX-License-Identifier: GPL-2.0-only
/* The drivers' own font: a letter to a cell, and the same drawn as dots. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <wchar.h>

#include "monolcd/image/bitmap.h"
#include "monolcd/print/face.h"
#include "text/font/font.h"

#define VOICED_MARK 0x3099

static const u8 *glyph_for(uint32_t codepoint)
{
	while (codepoint && !monolcd_font_glyph(codepoint))
		codepoint = monolcd_font_fallback(codepoint);
	return monolcd_font_glyph(codepoint);
}

/* The ROM has no voiced kana: it writes the mark in a cell of its own. */
static uint32_t take_voicing(uint32_t *c)
{
	wchar_t katakana = *c >= L'ぁ' && *c <= L'ゖ' ? *c + L'ァ' - L'ぁ' : *c;

	if (*c == VOICED_MARK || *c == VOICED_MARK + 1) {
		*c += L'ﾞ' - VOICED_MARK;
	} else if (katakana == L'ヴ') {
		*c -= L'ヴ' - L'ウ';
		return L'ﾞ';
	} else if (wcschr(L"ガギグゲゴザジズゼゾ", katakana) ||
		   wcschr(L"ダヂヅデドバビブベボ", katakana)) {
		*c -= 1;
		return L'ﾞ';
	} else if (wcschr(L"パピプペポ", katakana)) {
		*c -= 2;
		return L'ﾟ';
	}
	return 0;
}

static bool can_show(uint32_t codepoint)
{
	take_voicing(&codepoint);
	return glyph_for(codepoint) || monolcd_font_is_zero_width(codepoint);
}

static struct grid *to_cells(const char *line)
{
	char *shown = transliterate(line, can_show);
	struct grid *grid = grid_new(strlen(shown), 1);
	unsigned int count = 0;

	for (const char *text = shown; *text && count < grid->width;) {
		uint32_t c = utf8_next(&text), mark = take_voicing(&c);
		uint32_t *last = &grid->at[count ? count - 1 : 0];

		if (!monolcd_font_is_zero_width(c))
			grid->at[count++] = c == ' ' ? 0 : c;
		else if (count)
			*last = monolcd_font_compose(*last, c) ?: *last;
		if (mark && count < grid->width)
			grid->at[count++] = mark;
	}
	grid->width = count;
	free(shown);
	return grid;
}

/* How many cells go in a row: up to a blank, or with a hyphen. */
static unsigned int row_length(const uint32_t *cells, unsigned int count,
			       unsigned int width)
{
	if (count <= width)
		return count;
	for (unsigned int end = width; end > 0; end--)
		if (cells[end - 1] &&
		    (!cells[end] ||
		     (cells[end - 1] == '-' && end > 1 && cells[end - 2])))
			return end;
	return width;
}

static struct grid *set_cells(struct face *face, const char *text,
			      unsigned int width)
{
	struct grid *line = to_cells(text), *rows, **row = &rows;
	unsigned int at = 0;

	if (!width)
		return line;

	do {
		*row = grid_new(row_length(line->at + at, line->width - at,
					   width), 1);
		grid_copy(*row, -at, 0, line);
		for (at += (*row)->width; at < line->width && !line->at[at];)
			at++;
		row = &(*row)->next;
	} while (at < line->width);
	free(line);
	return rows;
}

static struct grid *set_big_cells(struct face *face, const char *text,
				  unsigned int width, unsigned int height)
{
	struct grid *line = to_cells(text), *big = big_digits(line, height);

	free(line);
	return big;
}

struct face *cell_face(void)
{
	static struct face face = { 1, set_cells, set_big_cells };

	return &face;
}

/* Frees @cells. */
static struct grid *to_dots(struct grid *cells, unsigned int scale)
{
	unsigned int pitch = CELL_WIDTH * scale;
	struct grid *dots = grid_new(cells->width * pitch,
				     MONOLCD_FONT_HEIGHT * scale);

	for (unsigned int x = 0; x < dots->width; x++) {
		const u8 *glyph = glyph_for(cells->at[x / pitch]);

		for (unsigned int y = 0; glyph && y < dots->height; y++)
			grid_put(dots, x, y,
				 !!(glyph[y / scale] & 0x10 >> x % pitch / scale));
	}
	dots->next = cells->next ? to_dots(cells->next, scale) : NULL;
	free(cells);
	return dots;
}

static struct grid *set_dots(struct face *face, const char *text,
			     unsigned int width)
{
	unsigned int scale = face->row_height / MONOLCD_FONT_HEIGHT;
	unsigned int columns = width ? width / (CELL_WIDTH * scale) ?: 1 : 0;

	return to_dots(set_cells(face, text, columns), scale);
}

static struct grid *set_big_dots(struct face *face, const char *text,
				 unsigned int width, unsigned int height)
{
	struct grid *line = to_cells(text);
	unsigned int scale = height / MONOLCD_FONT_HEIGHT;

	if (width && line->width)
		scale = MIN(scale, width / (CELL_WIDTH * line->width));
	return to_dots(line, scale ?: 1);
}

struct face *builtin_face(unsigned int size)
{
	static struct face face = { 0, set_dots, set_big_dots };

	face.row_height = MAX(size - size % MONOLCD_FONT_HEIGHT,
			      MONOLCD_FONT_HEIGHT);
	return &face;
}
