// SPDX-License-Identifier: GPL-2.0-only
/* Any picture file, through the decoders' glue, the scaler and the dither. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/image/film.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct film film = {
		.width = 24, .height = 7, .animate = size % 7 < 3,
		.free_threshold = true,
		.rendering = {
			.fit = size % 4, .dither = size % 3, .threshold = 128,
			.invert = size % 5,
		},
	};
	struct bytes file = { zeroed(size + 1, 1), size };

	memcpy(file.data, data, size);
	film_load(&film, "fuzz", &file);
	film_free(&film);
	free(file.data);
	return 0;
}
