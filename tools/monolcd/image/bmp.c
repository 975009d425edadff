// SPDX-License-Identifier: GPL-2.0-only
/* Reads the bitmaps of Windows and OS/2. */
#include <stdlib.h>
#include <sys/param.h>

#include "monolcd/image/picture.h"

#define FILE_HEADER	14
#define CORE_HEADER	12
#define INFO_HEADER	40
#define ALPHA_HEADER	56
#define MASKS		(FILE_HEADER + INFO_HEADER)

enum compression { PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS = 6 };
enum escape { END_OF_ROW, END_OF_PICTURE, MOVE };
enum { RED, GREEN, BLUE, ALPHA };

struct decoder {
	struct picture *picture;
	const struct bytes *file;
	uint32_t pixels, depth, compression, masks[4];
	bool top_down;
	uint8_t palette[256];
};

/* Little-endian; what lies past the end of the file is 0. */
static uint32_t number_at(const struct decoder *decoder, uint64_t offset,
			  unsigned int bytes)
{
	uint32_t number = 0;

	while (offset + bytes <= decoder->file->size && bytes)
		number = number << 8 |
			 (uint8_t)decoder->file->data[offset + --bytes];
	return number;
}

static int damaged(const struct decoder *decoder, const char *reason)
{
	return picture_damaged(decoder->picture, "BMP", reason);
}

static unsigned int field_of(uint32_t pixel, uint32_t mask)
{
	return mask ? ((pixel & mask) * 255ULL + mask / 2) / mask : 0;
}

static void put(const struct decoder *decoder, unsigned int x, unsigned int y,
		uint32_t pixel)
{
	struct picture *picture = decoder->picture;
	const uint32_t *masks = decoder->masks;

	if (x >= picture->width || y >= picture->height)
		return;
	if (!decoder->top_down)
		y = picture->height - 1 - y;
	if (decoder->depth <= 8)
		picture_put(picture, x, y, decoder->palette[pixel], 255);
	else
		picture_put(picture, x, y,
			    brightness(field_of(pixel, masks[RED]),
				       field_of(pixel, masks[GREEN]),
				       field_of(pixel, masks[BLUE])),
			    masks[ALPHA] ? field_of(pixel, masks[ALPHA]) : 255);
}

static uint32_t pixel_at(const struct decoder *decoder, uint64_t row,
			 unsigned int x)
{
	unsigned int depth = decoder->depth, bit = x * depth;
	uint32_t number = number_at(decoder, row + bit / 8, (depth + 7) / 8);

	return depth >= 8 ? number :
	       number >> (8 - depth - bit % 8) & ((1 << depth) - 1);
}

static int read_rows(struct decoder *decoder)
{
	unsigned int width = decoder->picture->width;
	unsigned int height = decoder->picture->height;
	uint64_t pitch = (width * decoder->depth + 31) / 32 * 4;
	uint64_t start = decoder->pixels;
	uint32_t seen = 0;

	if (start + (height - 1) * pitch + (width * decoder->depth + 7) / 8 >
	    decoder->file->size)
		return damaged(decoder, "it ends early");

	/* Some programs declare an alpha channel and leave it at 0. */
	for (uint64_t i = 0; i < width * height && decoder->masks[ALPHA] && !seen;
	     i++)
		seen = pixel_at(decoder, start + i / width * pitch, i % width) &
		       decoder->masks[ALPHA];
	if (!seen)
		decoder->masks[ALPHA] = 0;

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			put(decoder, x, y,
			    pixel_at(decoder, start + y * pitch, x));
	return STATUS_OK;
}

/* Pairs of a count and a value; a count of 0 escapes. Gaps stay clear. */
static int read_runs(const struct decoder *decoder)
{
	unsigned int x = 0, y = 0, depth = decoder->depth;
	uint64_t at = decoder->pixels;

	while (y < decoder->picture->height) {
		unsigned int count = number_at(decoder, at, 1);
		unsigned int value = number_at(decoder, at + 1, 1);

		at += 2;
		if (at > decoder->file->size)
			return damaged(decoder, "it ends early");
		x = MIN(x, decoder->picture->width);

		if (count) {
			for (unsigned int i = 0; i < count; i++)
				put(decoder, x++, y,
				    pixel_at(decoder, at - 1, i % (8 / depth)));
		} else if (value == END_OF_ROW) {
			x = 0;
			y++;
		} else if (value == END_OF_PICTURE) {
			break;
		} else if (value == MOVE) {
			x += number_at(decoder, at++, 1);
			y += number_at(decoder, at++, 1);
		} else {
			for (unsigned int i = 0; i < value; i++)
				put(decoder, x++, y, pixel_at(decoder, at, i));
			at += (value * depth + 15) / 16 * 2;
		}
	}
	return STATUS_OK;
}

static void read_colours(struct decoder *decoder, uint32_t header)
{
	unsigned int entry = header == CORE_HEADER ? 3 : 4;
	uint64_t at = FILE_HEADER + (uint64_t)header;
	bool fields = decoder->compression >= BIT_FIELDS;

	for (unsigned int i = 0; i < ARRAY_SIZE(decoder->palette) &&
	     at + entry <= decoder->pixels; i++, at += entry)
		decoder->palette[i] = brightness(number_at(decoder, at + 2, 1),
						 number_at(decoder, at + 1, 1),
						 number_at(decoder, at, 1));

	for (int i = RED; i <= BLUE; i++)
		decoder->masks[i] = fields ? number_at(decoder, MASKS + 4 * i, 4) :
				    decoder->depth == 16 ? 0x7c00U >> 5 * i :
							   0xff0000U >> 8 * i;
	if (fields && (header >= ALPHA_HEADER ||
		       decoder->compression == ALPHA_BIT_FIELDS))
		decoder->masks[ALPHA] = number_at(decoder, MASKS + 4 * ALPHA, 4);
}

static bool is_known(uint32_t compression, uint32_t depth)
{
	switch (compression) {
	case PLAIN:
		return depth == 24 || (depth && depth <= 32 && powerof2(depth));
	case RLE8:
		return depth == 8;
	case RLE4:
		return depth == 4;
	case BIT_FIELDS:
	case ALPHA_BIT_FIELDS:
		return depth == 16 || depth == 32;
	default:
		return false;
	}
}

int load_bmp(struct picture *picture, const struct bytes *file)
{
	struct decoder decoder = { .picture = picture, .file = file };
	uint32_t header = number_at(&decoder, FILE_HEADER, 4);
	unsigned int side = header == CORE_HEADER ? 2 : 4;
	unsigned int sides = FILE_HEADER + 4;
	int32_t height = number_at(&decoder, sides + side, side);

	if (FILE_HEADER + (uint64_t)header > file->size)
		return damaged(&decoder, "it ends early");

	decoder.pixels = number_at(&decoder, FILE_HEADER - 4, 4);
	decoder.top_down = height < 0;
	decoder.depth = number_at(&decoder, sides + 2 * side + 2, 2);
	if (header >= INFO_HEADER)
		decoder.compression = number_at(&decoder, sides + 12, 4);
	if (!is_known(decoder.compression, decoder.depth))
		return fail(STATUS_BAD_FILE,
			    "%s: a rare kind of BMP (%u bits, compression %u); save it as PNG",
			    picture->name, decoder.depth, decoder.compression);
	if (picture_start(picture, number_at(&decoder, sides, side),
			  llabs(height)))
		return STATUS_BAD_FILE;

	read_colours(&decoder, header);
	if (decoder.compression == RLE8 || decoder.compression == RLE4)
		return read_runs(&decoder);
	return read_rows(&decoder);
}
