// SPDX-License-Identifier: GPL-2.0-only
/* Reads the first frame of a GIF. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/image/picture.h"

struct decoder {
	struct picture *picture;
	struct GifFileType *gif;
	const char *next, *end;
	int transparent;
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
	struct GraphicsControlBlock control;
	unsigned char *block;
	int code;

	if (!DGifGetExtension(decoder->gif, &code, &block))
		return false;
	if (block && code == GRAPHICS_EXT_FUNC_CODE &&
	    DGifExtensionToGCB(block[0], block + 1, &control))
		decoder->transparent = control.TransparentColor;

	while (block)
		if (!DGifGetExtensionNext(decoder->gif, &block))
			return false;
	return true;
}

static bool find_frame(struct decoder *decoder)
{
	GifRecordType type;

	while (DGifGetRecordType(decoder->gif, &type)) {
		if (type == IMAGE_DESC_RECORD_TYPE)
			return DGifGetImageDesc(decoder->gif);
		if (type != EXTENSION_RECORD_TYPE || !read_extension(decoder))
			break;
	}
	return false;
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
			struct GifColorType c = { };

			if (row[x] < map->ColorCount)
				c = map->Colors[row[x]];
			picture_put(decoder->picture, frame->Left + x,
				    frame->Top + y,
				    brightness(c.Red, c.Green, c.Blue),
				    row[x] == decoder->transparent ? 0 : 255);
		}
	}
	return true;
}

static int decode(struct decoder *decoder)
{
	struct GifFileType *gif = decoder->gif;
	const struct GifImageDesc *frame = &gif->Image;
	unsigned char *row;
	bool complete;

	if (!find_frame(decoder))
		return damaged(decoder, gif->Error);
	if (!frame->ColorMap && !gif->SColorMap)
		return damaged(decoder, D_GIF_ERR_NO_COLOR_MAP);
	if (picture_check_size(decoder->picture, frame->Width, frame->Height) ||
	    picture_start(decoder->picture,
			  MAX(gif->SWidth, frame->Left + frame->Width),
			  MAX(gif->SHeight, frame->Top + frame->Height)))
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

int load_gif(struct picture *picture, const struct bytes *file)
{
	struct decoder decoder = {
		.picture = picture,
		.next = file->data,
		.end = file->data + file->size,
		.transparent = NO_TRANSPARENT_COLOR,
	};
	int error = 0, status;

	decoder.gif = DGifOpen(&decoder, on_read, &error);
	if (!decoder.gif)
		return damaged(&decoder, error);
	status = decode(&decoder);
	DGifCloseFile(decoder.gif, &error);
	return status;
}
