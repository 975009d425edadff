/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture from a file, and its way to dots. */
#ifndef MONOLCD_IMAGE_PICTURE_H
#define MONOLCD_IMAGE_PICTURE_H

#include "monolcd/base/file.h"
#include "monolcd/image/bitmap.h"

#define PICTURE_FILE_MAX	(64 << 20)
#define PICTURE_PIXELS_MAX	256000000
#define PICTURE_SIDE_MAX	32768

/* Sums over the pixels that fell in a cell; light is weighted by opacity. */
struct cell {
	uint32_t light, opacity, pixels;
};

struct picture;

/* Takes each frame of an animation, which is then in the picture. */
struct audience {
	int (*on_frame)(struct audience *audience, const struct picture *picture,
			unsigned int delay_ms);
	unsigned int plays;	/* as the file asks; 0 is for ever */
};

/*
 * Pixels are averaged into a grid of bounded size as they are decoded, so a
 * large file takes no more memory than a small one.
 */
struct picture {
	const char *name;
	unsigned int width, height;
	unsigned int orientation;	/* as in EXIF: 1 to 8 */
	unsigned int columns, rows;
	uint16_t *column_of;
	struct cell *cells;
	struct audience *audience;
};

/*
 * With no @audience, of an animation only the first frame is read. Call
 * picture_free() whatever the result.
 */
int picture_load(struct picture *picture, const char *path,
		 const struct bytes *file, struct audience *audience);
void picture_free(struct picture *picture);

enum fit { FIT_INSIDE, FIT_FILL, FIT_STRETCH, FIT_NONE };
enum dither { DITHER_DIFFUSE, DITHER_ORDERED, DITHER_NONE };

struct rendering {
	enum fit fit;
	enum dither dither;
	unsigned int threshold;	/* a level from here up is a dot on */
	bool invert;
};

/* Whether all that can be seen is near black, on a transparent ground. */
bool picture_is_dark_cutout(const struct picture *picture);

/* Of the dots that pictures covered. Start with zeroes. */
struct exposure {
	bool any_on, any_off;
	unsigned int most_light, most_dark;	/* each up to 255 */
};

/* Bright is a dot on; what is transparent or outside the picture is off. */
void picture_render(const struct picture *picture,
		    const struct rendering *rendering, struct bitmap *bitmap,
		    struct exposure *exposure);

/* These two are as in the driver. The matrix is 8x8, from 2 to 254. */
int bayer_threshold(unsigned int x, unsigned int y);
unsigned int brightness(unsigned int red, unsigned int green,
			unsigned int blue);

/* For the decoders */

int picture_check_size(const struct picture *picture, unsigned int width,
		       unsigned int height);
int picture_start(struct picture *picture, unsigned int width,
		  unsigned int height);
void picture_put(struct picture *picture, unsigned int x, unsigned int y,
		 unsigned int light, unsigned int opacity);
void picture_read_exif(struct picture *picture, const void *tiff, size_t size);
int picture_damaged(const struct picture *picture, const char *format,
		    const char *reason);
/* Fails, with the command that converts the file if there is one. */
int picture_foreign(const char *path, const struct bytes *file);

int load_bmp(struct picture *picture, const struct bytes *file);
int load_gif(struct picture *picture, const struct bytes *file);
int load_jpeg(struct picture *picture, const struct bytes *file);
int load_png(struct picture *picture, const struct bytes *file);
int load_pnm(struct picture *picture, const struct bytes *file);
int load_xbm(struct picture *picture, const struct bytes *file);

#endif
