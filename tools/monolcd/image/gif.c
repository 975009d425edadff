// SPDX-License-Identifier: GPL-2.0-only
/* Reads a GIF: its first frame, or each in turn as it lies on those before. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/image/picture.h"

#define CANVAS_PIXELS_MAX	(2048 * 2048)
#define LOOP_EXTENSION		"\13NETSCAPE2.0"
/* Files rely on what browsers make of a delay under 20 ms. */
#define DELAY_MIN_MS		20
#define DELAY_USUAL_MS		100

struct pixel {
	uint8_t light, opacity;
};

struct decoder {
	struct picture *picture;
	struct GifFileType *gif;
	const char *next, *end;
	struct GraphicsControlBlock control;
	bool ended;
	struct pixel *canvas, *before;	/* only for an animation */
};

static int on_read(struct GifFileType *gif, unsigned char *data, int size)
{
	struct decoder *decoder = gif->UserData;

	size = MIN(size, decoder->end - decoder->next);
	memcpy(data, decoder->next, size);
	decoder->next += size;
	return size;
}

static int damaged(const struct decoder *decoder, int error)
{
	return picture_damaged(decoder->picture, "GIF",
			       error == D_GIF_ERR_READ_FAILED ?
			       "it ends early" :
			       GifErrorString(error) ?: "it has no picture");
}

static bool read_extension(struct decoder *decoder)
{
	struct audience *audience = decoder->picture->audience;
	unsigned char *block;
	bool loops;
	int code;

	if (!DGifGetExtension(decoder->gif, &code, &block))
		return false;
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &decoder->control);
	loops = audience && block && code == APPLICATION_EXT_FUNC_CODE &&
		!memcmp(block, LOOP_EXTENSION, strlen(LOOP_EXTENSION));

	while (block) {
		if (!DGifGetExtensionNext(decoder->gif, &block))
			return false;
		if (loops && block && block[0] == 3 && block[1] == 1) {
			unsigned int repeats = block[2] | block[3] << 8;

			audience->plays = repeats ? repeats + 1 : 0;
		}
	}
	return true;
}

static bool find_frame(struct decoder *decoder)
{
	GifRecordType type;

	decoder->control = (struct GraphicsControlBlock){
		.TransparentColor = NO_TRANSPARENT_COLOR,
	};
	/* Some writers leave out the trailer. */
	decoder->ended = decoder->next == decoder->end;
	while (DGifGetRecordType(decoder->gif, &type)) {
		decoder->ended = type == TERMINATE_RECORD_TYPE;
		if (type == IMAGE_DESC_RECORD_TYPE)
			return DGifGetImageDesc(decoder->gif);
		if (type != EXTENSION_RECORD_TYPE || !read_extension(decoder))
			break;
	}
	return false;
}

static void put(struct decoder *decoder, unsigned int x, unsigned int y,
		unsigned int light, unsigned int opacity)
{
	struct picture *picture = decoder->picture;

	if (!decoder->canvas)
		picture_put(picture, x, y, light, opacity);
	else if (x < picture->width && y < picture->height)
		decoder->canvas[y * picture->width + x] =
			(struct pixel){ light, opacity };
}

static bool read_rows(struct decoder *decoder, unsigned char *row, int top,
		      int step)
{
	const struct GifImageDesc *frame = &decoder->gif->Image;
	const struct ColorMapObject *map = frame->ColorMap ?:
					   decoder->gif->SColorMap;

	for (int y = top; y < frame->Height; y += step) {
		if (!DGifGetLine(decoder->gif, row, frame->Width))
			return false;
		for (int x = 0; x < frame->Width; x++) {
			bool clear = row[x] == decoder->control.TransparentColor;
			struct GifColorType c = { };

			if (row[x] < map->ColorCount)
				c = map->Colors[row[x]];
			if (!clear || !decoder->canvas)
				put(decoder, frame->Left + x, frame->Top + y,
				    brightness(c.Red, c.Green, c.Blue),
				    clear ? 0 : 255);
		}
	}
	return true;
}

static int read_frame(struct decoder *decoder)
{
	struct GifFileType *gif = decoder->gif;
	const struct GifImageDesc *frame = &gif->Image;
	unsigned char *row;
	bool complete;

	if (!frame->ColorMap && !gif->SColorMap)
		return damaged(decoder, D_GIF_ERR_NO_COLOR_MAP);
	if (picture_check_size(decoder->picture, frame->Width, frame->Height))
		return STATUS_BAD_FILE;

	row = zeroed(1, frame->Width);
	if (frame->Interlace)
		complete = read_rows(decoder, row, 0, 8) &&
			   read_rows(decoder, row, 4, 8) &&
			   read_rows(decoder, row, 2, 4) &&
			   read_rows(decoder, row, 1, 2);
	else
		complete = read_rows(decoder, row, 0, 1);
	free(row);
	return complete ? STATUS_OK : damaged(decoder, gif->Error);
}

static int present(struct decoder *decoder)
{
	unsigned int delay_ms = decoder->control.DelayTime * 10;
	const struct pixel *pixel = decoder->canvas;
	struct picture *picture = decoder->picture;

	memset(picture->cells, 0,
	       picture->columns * picture->rows * sizeof(*picture->cells));
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++, pixel++)
			picture_put(picture, x, y, pixel->light, pixel->opacity);
	if (delay_ms < DELAY_MIN_MS)
		delay_ms = DELAY_USUAL_MS;
	return picture->audience->on_frame(picture->audience, picture, delay_ms);
}

static int play_frame(struct decoder *decoder, size_t canvas_size)
{
	const struct GifImageDesc *frame = &decoder->gif->Image;
	int disposal = decoder->control.DisposalMode, status;

	if (disposal == DISPOSE_PREVIOUS)
		memcpy(decoder->before, decoder->canvas, canvas_size);
	status = read_frame(decoder) ?: present(decoder);
	if (status)
		return status;

	if (disposal == DISPOSE_PREVIOUS)
		memcpy(decoder->canvas, decoder->before, canvas_size);
	for (int y = 0; disposal == DISPOSE_BACKGROUND && y < frame->Height; y++)
		for (int x = 0; x < frame->Width; x++)
			put(decoder, frame->Left + x, frame->Top + y, 0, 0);
	return STATUS_OK;
}

static int play_frames(struct decoder *decoder)
{
	const struct picture *picture = decoder->picture;
	size_t pixels = picture->width * picture->height;
	int status;

	if (pixels > CANVAS_PIXELS_MAX)
		return fail(STATUS_BAD_FILE,
			    "%s: too large to play: %ux%u pixels; the limit is 4 million",
			    picture->name, picture->width, picture->height);

	decoder->canvas = zeroed(pixels, sizeof(struct pixel));
	decoder->before = zeroed(pixels, sizeof(struct pixel));
	do
		status = play_frame(decoder, pixels * sizeof(struct pixel));
	while (!status && find_frame(decoder));
	free(decoder->canvas);
	free(decoder->before);
	return status || decoder->ended ? status :
					  damaged(decoder, decoder->gif->Error);
}

static int decode(struct decoder *decoder)
{
	const struct GifFileType *gif = decoder->gif;
	const struct GifImageDesc *frame = &gif->Image;

	if (!find_frame(decoder))
		return damaged(decoder, gif->Error);
	if (picture_start(decoder->picture,
			  MAX(gif->SWidth, frame->Left + frame->Width),
			  MAX(gif->SHeight, frame->Top + frame->Height)))
		return STATUS_BAD_FILE;
	return decoder->picture->audience ? play_frames(decoder) :
					    read_frame(decoder);
}

int load_gif(struct picture *picture, const struct bytes *file)
{
	struct decoder decoder = {
		.picture = picture,
		.next = file->data,
		.end = file->data + file->size,
	};
	int error = 0, status;

	decoder.gif = DGifOpen(&decoder, on_read, &error);
	if (!decoder.gif)
		return damaged(&decoder, error);
	status = decode(&decoder);
	DGifCloseFile(decoder.gif, &error);
	return status;
}
