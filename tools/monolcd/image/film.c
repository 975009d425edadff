// SPDX-License-Identifier: GPL-2.0-only
/* Turns a picture file into frames of dots. */
#include <stdlib.h>

#include "monolcd/image/film.h"

#define DOTS_MAX	(64 << 20)
/* Less than this is the noise of a plain picture. */
#define CONTRAST_MIN	16

static int add_frame(struct audience *audience, const struct picture *picture,
		     unsigned int delay_ms)
{
	struct film *film = (struct film *)audience;
	struct frame *frame;

	if (film->count >= DOTS_MAX / (film->width * film->height))
		return fail(STATUS_BAD_FILE, "%s: too long: over %u frames",
			    picture->name, film->count);

	/* A black icon on a clear ground would not show at all. */
	if (!film->exposure.any_on)
		film->rendering.invert |= picture_is_dark_cutout(picture);

	film->frames = checked(reallocarray(film->frames, film->count + 1,
					    sizeof(*frame)));
	frame = &film->frames[film->count++];
	frame->bitmap = bitmap_new(film->width, film->height);
	frame->delay_ms = delay_ms;
	picture_render(picture, &film->rendering, frame->bitmap,
		       &film->exposure);
	return STATUS_OK;
}

static int render(struct film *film, const char *path, const struct bytes *file)
{
	struct picture picture;
	int status;

	film_free(film);
	film->exposure = (struct exposure){ };
	film->audience = (struct audience){ .on_frame = add_frame, .plays = 1 };
	status = picture_load(&picture, path, file,
			      film->animate ? &film->audience : NULL);
	if (!status && !film->animate)
		status = add_frame(&film->audience, &picture, 0);
	picture_free(&picture);
	return status;
}

int film_load(struct film *film, const char *path, const struct bytes *file)
{
	const struct exposure *seen = &film->exposure;
	int status = render(film, path, file);
	int brightest = seen->most_light, darkest = 255 - seen->most_dark;

	if (status || (seen->any_on && seen->any_off))
		return status;

	if (film->free_threshold && brightest - darkest >= CONTRAST_MIN) {
		film->rendering.threshold = (darkest + brightest + 1) / 2;
		film->rendering.dither = DITHER_NONE;
		note("%s is too %s to show as it is; using --threshold %u --dither none",
		     file_name(path), seen->any_on ? "pale" : "dark",
		     film->rendering.threshold);
		return render(film, path, file);
	}

	if (seen->any_on && brightest - darkest >= CONTRAST_MIN)
		note("%s turns every dot on; try --threshold %d",
		     file_name(path), (darkest + brightest + 1) / 2);
	else if (!seen->any_on && brightest)
		note("%s turns no dot on; try --threshold %d --dither none",
		     file_name(path), (darkest + brightest + 1) / 2);
	else if (!seen->any_on)
		note("%s turns no dot on: all that fits the panel is %s or transparent",
		     file_name(path), film->rendering.invert ? "white" : "black");
	return STATUS_OK;
}

void film_free(struct film *film)
{
	while (film->count)
		free(film->frames[--film->count].bitmap);
	free(film->frames);
	film->frames = NULL;
}
