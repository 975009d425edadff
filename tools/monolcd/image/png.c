// SPDX-License-Identifier: GPL-2.0-only
/* Reads PNG. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/image/picture.h"

struct decoder {
	struct picture *picture;
	const char *next, *end;
	png_byte *row;
	int status;
};

static void on_error(png_struct *png, const char *message)
{
	struct decoder *decoder = png_get_error_ptr(png);

	decoder->status = picture_damaged(decoder->picture, "PNG", message);
	png_longjmp(png, 1);
}

/* Warnings are about colour profiles and the like, which dots do without. */
static void on_warning(png_struct *png, const char *message)
{
}

static void on_read(png_struct *png, png_byte *data, size_t size)
{
	struct decoder *decoder = png_get_io_ptr(png);

	if (size > (size_t)(decoder->end - decoder->next))
		png_error(png, "it ends early");
	memcpy(data, decoder->next, size);
	decoder->next += size;
}

/* Places each pass's pixels itself, so that it needs only one row. */
static void read_pass(png_struct *png, struct decoder *decoder, int pass)
{
	struct picture *picture = decoder->picture;
	unsigned int left = pass < 0 ? 0 : PNG_PASS_START_COL(pass);
	unsigned int top = pass < 0 ? 0 : PNG_PASS_START_ROW(pass);
	unsigned int across = pass < 0 ? 1 : PNG_PASS_COL_OFFSET(pass);
	unsigned int down = pass < 0 ? 1 : PNG_PASS_ROW_OFFSET(pass);

	if (left >= picture->width)
		return;

	for (unsigned int y = top; y < picture->height; y += down) {
		const png_byte *p = decoder->row;

		png_read_row(png, decoder->row, NULL);
		for (unsigned int x = left; x < picture->width; x += across) {
			picture_put(picture, x, y,
				    brightness(p[0], p[1], p[2]), p[3]);
			p += 4;
		}
	}
}

static int decode(png_struct *png, png_info *info, struct decoder *decoder)
{
	static const png_byte unwanted[] = "iCCP\0iTXt\0tEXt\0zTXt";
	png_uint_32 exif_size;
	png_byte *exif;

	if (setjmp(png_jmpbuf(png)))
		return decoder->status;

	/* These may be compressed, and so take long to no purpose. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, unwanted, 4);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_set_read_fn(png, decoder, on_read);
	png_read_info(png, info);
	if (picture_start(decoder->picture, png_get_image_width(png, info),
			  png_get_image_height(png, info)))
		return STATUS_BAD_FILE;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 255, PNG_FILLER_AFTER);
	png_read_update_info(png, info);
	decoder->row = zeroed(1, png_get_rowbytes(png, info));

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE)
		read_pass(png, decoder, -1);
	else
		for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_pass(png, decoder, pass);

	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		picture_read_exif(decoder->picture, exif, exif_size);
	return STATUS_OK;
}

int load_png(struct picture *picture, const struct bytes *file)
{
	struct decoder decoder = {
		.picture = picture,
		.next = file->data,
		.end = file->data + file->size,
	};
	png_struct *png = checked(png_create_read_struct(PNG_LIBPNG_VER_STRING,
							 &decoder, on_error,
							 on_warning));
	png_info *info = checked(png_create_info_struct(png));
	int status = decode(png, info, &decoder);

	png_destroy_read_struct(&png, &info, NULL);
	free(decoder.row);
	return status;
}
