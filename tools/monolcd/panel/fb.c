// SPDX-License-Identifier: GPL-2.0-only
/* Writes and reads a panel's framebuffer, at any depth. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "monolcd/image/picture.h"
#include "monolcd/panel/fb.h"

static size_t pitch_of(const struct panel *panel)
{
	return (panel->width * panel->depth + 7) / 8;
}

int fb_draw(const struct panel *panel, const struct bitmap *bitmap)
{
	return fb_draw_rows(panel, bitmap, 0);
}

int fb_draw_rows(const struct panel *panel, const struct bitmap *bitmap,
		 unsigned int top)
{
	size_t pitch = pitch_of(panel), bytes = panel->depth / 8;
	int fd, status = panel_open(panel->fb, O_WRONLY, &fd);
	uint8_t *frame;

	if (status)
		return status;

	frame = zeroed(pitch, bitmap->height);
	for (unsigned int y = 0; y < bitmap->height; y++) {
		uint8_t *row = frame + y * pitch;

		for (unsigned int x = 0; x < panel->width; x++) {
			if (!bitmap_get(bitmap, x, y))
				continue;
			if (bytes)
				memset(row + x * bytes, 0xff, bytes);
			else
				row[x / 8] |= 1 << x % 8;
		}
	}
	if (lseek(fd, top * pitch, SEEK_SET) < 0)
		status = fail_errno("%s", panel->fb);
	else
		status = panel_write(panel->fb, fd, frame,
				     pitch * bitmap->height);
	free(frame);
	close(fd);
	return status;
}

static int level_of(const void *row, unsigned int depth, unsigned int x)
{
	uint32_t pixel;

	if (depth == 1)
		return ((const uint8_t *)row)[x / 8] >> x % 8 & 1 ? 255 : 0;
	if (depth == 16) {
		pixel = ((const uint16_t *)row)[x];
		return brightness((pixel >> 11) * 33 >> 2,
				  (pixel >> 5 & 0x3f) * 65 >> 4,
				  (pixel & 0x1f) * 33 >> 2);
	}
	pixel = ((const uint32_t *)row)[x];
	return brightness(pixel >> 16 & 0xff, pixel >> 8 & 0xff, pixel & 0xff);
}

static struct bitmap *to_dots(const struct panel *panel, const uint8_t *frame)
{
	struct bitmap *bitmap = bitmap_new(panel->width, panel->height);
	int threshold = attribute_number(panel->sysfs, "threshold", 128);
	bool dither = attribute_number(panel->sysfs, "dither", 0);
	bool invert = attribute_number(panel->sysfs, "invert", 0);

	for (unsigned int y = 0; y < panel->height; y++) {
		for (unsigned int x = 0; x < panel->width; x++) {
			int level = level_of(frame + y * pitch_of(panel),
					     panel->depth, x);
			int least = dither ? bayer_threshold(x, y) : threshold;

			bitmap_set(bitmap, x, y, (level >= least) != invert);
		}
	}
	return bitmap;
}

int fb_capture(const struct panel *panel, struct bitmap **bitmap)
{
	ssize_t size = pitch_of(panel) * panel->height, length;
	int fd, status = panel_open(panel->fb, O_RDONLY, &fd);
	uint8_t *frame;

	*bitmap = NULL;
	if (status)
		return status;

	frame = zeroed(1, size);
	length = read(fd, frame, size);
	if (length < 0)
		status = fail_errno("%s", panel->fb);
	else if (length != size)
		status = fail(STATUS_BUSY, "%s changed its mode; try again",
			      panel->fb);
	else
		*bitmap = to_dots(panel, frame);
	free(frame);
	close(fd);
	return status;
}
