// SPDX-License-Identifier: GPL-2.0-only
/* Tells a picture's format, and holds what the decoders share. */
#include <errno.h>
#include <libexif/exif-data.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/image/picture.h"

#define GRID_MAX	1024
#define DARK		64

static int load_any(struct picture *picture, const char *path,
		    const struct bytes *file)
{
	struct bytes text = *file;
	const char *data = file->data;

	if (after(data, "\x89PNG"))
		return load_png(picture, file);
	if (after(data, "\xff\xd8"))
		return load_jpeg(picture, file);
	if (after(data, "BM") && file->size > 17 && !data[17])
		return load_bmp(picture, file);

	/* An editor may have put a byte-order mark before these two. */
	if (after(data, "\xef\xbb\xbf"))
		text = (struct bytes){ file->data + 3, file->size - 3 };
	if (text.data[0] == 'P' && text.data[1] >= '1' && text.data[1] <= '6')
		return load_pnm(picture, &text);
	if (strstr(data, "#define") && strstr(data, "width") &&
	    !strstr(data, "XPM"))
		return load_xbm(picture, &text);
	return picture_foreign(path, file);
}

int picture_load(struct picture *picture, const char *path,
		 const struct bytes *file, struct audience *audience)
{
	*picture = (struct picture){
		.name = file_name(path), .orientation = 1, .audience = audience,
	};
	errno = 0;
	if (!file->size)
		return fail(STATUS_BAD_FILE, "%s is empty", picture->name);
	if (after(file->data, "GIF8"))
		return load_gif(picture, file);
	return load_any(picture, path, file) ?:
	       audience ? audience->on_frame(audience, picture, 0) : STATUS_OK;
}

void picture_free(struct picture *picture)
{
	free(picture->column_of);
	free(picture->cells);
}

int picture_check_size(const struct picture *picture, unsigned int width,
		       unsigned int height)
{
	if (!width || !height)
		return fail(STATUS_BAD_FILE, "%s has no pixels", picture->name);
	if (width > PICTURE_SIDE_MAX || height > PICTURE_SIDE_MAX ||
	    width * height > PICTURE_PIXELS_MAX)
		return fail(STATUS_BAD_FILE,
			    "%s: too large: %ux%u pixels; the limits are %d million, and %d a side",
			    picture->name, width, height,
			    PICTURE_PIXELS_MAX / 1000000, PICTURE_SIDE_MAX);
	return STATUS_OK;
}

int picture_start(struct picture *picture, unsigned int width,
		  unsigned int height)
{
	int status = picture_check_size(picture, width, height);

	if (status)
		return status;

	picture->width = width;
	picture->height = height;
	picture->columns = MIN(width, GRID_MAX);
	picture->rows = MIN(height, GRID_MAX);
	picture->cells = zeroed(picture->columns * picture->rows,
				sizeof(*picture->cells));
	picture->column_of = zeroed(width, sizeof(*picture->column_of));
	for (unsigned int x = 0; x < width; x++)
		picture->column_of[x] = x * picture->columns / width;
	return STATUS_OK;
}

void picture_put(struct picture *picture, unsigned int x, unsigned int y,
		 unsigned int light, unsigned int opacity)
{
	unsigned int row = y * picture->rows / picture->height;
	struct cell *cell = picture->cells + row * picture->columns +
			    picture->column_of[x];

	cell->light += (light * opacity + 127) / 255;
	cell->opacity += opacity;
	cell->pixels++;
}

/* The luma of ITU-R BT.601. */
unsigned int brightness(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

void picture_read_exif(struct picture *picture, const void *tiff, size_t size)
{
	static const char header[6] = "Exif";
	unsigned char *block = zeroed(1, sizeof(header) + size);
	ExifEntry *entry;
	ExifData *exif;

	memcpy(block, header, sizeof(header));
	memcpy(block + sizeof(header), tiff, size);
	exif = checked(exif_data_new_from_data(block, sizeof(header) + size));
	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0],
				       EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2) {
		int value = exif_get_short(entry->data,
					   exif_data_get_byte_order(exif));

		if (value >= 1 && value <= 8)
			picture->orientation = value;
	}
	exif_data_unref(exif);
	free(block);
}

int picture_damaged(const struct picture *picture, const char *format,
		    const char *reason)
{
	/* Each library reports this as one more flaw of the file. */
	if (errno == ENOMEM)
		return fail(STATUS_FAULT,
			    "%s: out of memory; scale it down elsewhere",
			    picture->name);
	return fail(STATUS_BAD_FILE, "%s: a damaged %s file: %s", picture->name,
		    format, reason);
}

bool picture_is_dark_cutout(const struct picture *picture)
{
	bool transparent = false, visible = false;

	for (unsigned int i = 0; i < picture->columns * picture->rows; i++) {
		const struct cell *cell = &picture->cells[i];

		if (cell->light > DARK * cell->pixels)
			return false;
		transparent |= !cell->opacity;
		visible |= !!cell->opacity;
	}
	return transparent && visible;
}
