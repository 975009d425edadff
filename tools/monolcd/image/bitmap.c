// SPDX-License-Identifier: GPL-2.0-only
/* Draws in a picture of dots, and writes it out. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/image/bitmap.h"
#include "text/font/font.h"

#define REPLACEMENT 0xfffd

struct bitmap *bitmap_new(unsigned int width, unsigned int height)
{
	struct bitmap *bitmap = zeroed(1, sizeof(*bitmap) + width * height);

	bitmap->width = width;
	bitmap->height = height;
	return bitmap;
}

bool bitmap_get(const struct bitmap *bitmap, unsigned int x, unsigned int y)
{
	return x < bitmap->width && y < bitmap->height &&
	       bitmap->dots[y * bitmap->width + x];
}

void bitmap_set(struct bitmap *bitmap, unsigned int x, unsigned int y, bool on)
{
	if (x < bitmap->width && y < bitmap->height)
		bitmap->dots[y * bitmap->width + x] = on;
}

bool bitmap_is_blank(const struct bitmap *bitmap)
{
	return !memchr(bitmap->dots, true, bitmap->width * bitmap->height);
}

uint32_t utf8_next(const char **text)
{
	uint32_t codepoint = (unsigned char)*(*text)++;
	int more = codepoint >= 0xf0 ? 3 : codepoint >= 0xe0 ? 2 : 1;

	if (codepoint < 0xc0)
		return codepoint < 0x80 ? codepoint : REPLACEMENT;

	for (codepoint &= 0x3f >> more; more; more--) {
		if ((**text & 0xc0) != 0x80)
			return REPLACEMENT;
		codepoint = codepoint << 6 | (*(*text)++ & 0x3f);
	}
	return codepoint;
}

void utf8_put(uint32_t codepoint, FILE *out)
{
	int more = (codepoint > 0x7f) + (codepoint > 0x7ff) +
		   (codepoint > 0xffff);

	putc((more ? 0xff80 >> more : 0) | codepoint >> 6 * more, out);
	while (more--)
		putc(0x80 | (codepoint >> 6 * more & 0x3f), out);
}

static void draw_glyph(struct bitmap *bitmap, unsigned int left,
		       unsigned int top, unsigned int scale, uint32_t codepoint)
{
	const u8 *rows = monolcd_font_glyph(codepoint) ?:
			 monolcd_font_glyph('?');

	for (unsigned int y = 0; y < MONOLCD_FONT_HEIGHT * scale; y++)
		for (unsigned int x = 0; x < MONOLCD_FONT_WIDTH * scale; x++)
			bitmap_set(bitmap, left + x, top + y,
				   rows[y / scale] & 0x10 >> x / scale);
}

void bitmap_text(struct bitmap *bitmap, unsigned int x, unsigned int y,
		 unsigned int scale, const char *text)
{
	for (unsigned int left = x; *text;) {
		uint32_t codepoint = utf8_next(&text);

		if (codepoint == '\n') {
			x = left;
			y += CELL_HEIGHT * scale;
		} else {
			draw_glyph(bitmap, x, y, scale, codepoint);
			x += CELL_WIDTH * scale;
		}
	}
}

static void print_edge(const char *left, unsigned int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	puts(right);
}

void print_framed(const char *text, unsigned int columns)
{
	print_edge("┌", columns, "┐");
	while (*text) {
		int length = strcspn(text, "\n");

		printf("│%.*s│\n", length, text);
		text += length + !!text[length];
	}
	print_edge("└", columns, "┘");
}

void bitmap_print(const struct bitmap *bitmap, bool ascii)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	size_t size;
	char *text;
	FILE *out = checked(open_memstream(&text, &size));

	for (unsigned int y = 0; y < bitmap->height; y += ascii ? 1 : 2) {
		for (unsigned int x = 0; x < bitmap->width; x++) {
			bool upper = bitmap_get(bitmap, x, y);
			bool lower = bitmap_get(bitmap, x, y + 1);

			if (ascii)
				putc(upper ? '#' : '.', out);
			else
				fputs(halves[upper + 2 * lower], out);
		}
		putc('\n', out);
	}
	fclose(out);

	if (ascii)
		fputs(text, stdout);
	else
		print_framed(text, bitmap->width);
	free(text);
}

int bitmap_save_png(const struct bitmap *bitmap, unsigned int scale,
		    const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = bitmap->width * scale,
		.height = bitmap->height * scale,
		.format = PNG_FORMAT_GRAY,
	};
	FILE *out = strcmp(path, "-") ? fopen(path, "wbe") : stdout;
	uint8_t *pixels, *pixel;
	bool written;

	if (!out)
		return fail_errno("cannot write %s", path);

	pixels = zeroed(image.width, image.height);
	pixel = pixels;
	for (unsigned int y = 0; y < image.height; y++)
		for (unsigned int x = 0; x < image.width; x++)
			*pixel++ = 255 * bitmap_get(bitmap, x / scale,
						    y / scale);
	written = png_image_write_to_stdio(&image, out, 0, pixels, 0, NULL);
	free(pixels);
	if (out != stdout && fclose(out))
		written = false;
	return written ? STATUS_OK : fail_errno("cannot write %s", path);
}
