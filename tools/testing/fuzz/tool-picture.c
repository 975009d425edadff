// SPDX-License-Identifier: GPL-2.0-only
/* Any picture file, through the decoders' glue, the scaler and the dither. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/image/picture.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	const struct rendering rendering = {
		.fit = size % 4, .dither = size % 3, .threshold = 128,
		.invert = size % 5,
	};
	struct bytes file = { zeroed(size + 1, 1), size };
	struct bitmap *bitmap = bitmap_new(24, 7);
	struct picture picture;

	memcpy(file.data, data, size);
	if (!picture_load(&picture, "fuzz", &file)) {
		picture_is_dark_cutout(&picture);
		picture_render(&picture, &rendering, bitmap);
	}
	picture_free(&picture);
	free(bitmap);
	free(file.data);
	return 0;
}
