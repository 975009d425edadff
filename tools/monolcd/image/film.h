/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture file as frames of dots, ready to be drawn. */
#ifndef MONOLCD_IMAGE_FILM_H
#define MONOLCD_IMAGE_FILM_H

#include "monolcd/image/picture.h"

struct film {
	struct audience audience;

	/* The caller sets these. */
	unsigned int width, height;
	struct rendering rendering;
	bool animate;
	bool free_threshold;	/* it may be moved, to make a picture show */

	struct frame {
		struct bitmap *bitmap;
		unsigned int delay_ms;
	} *frames;
	unsigned int count;
	struct exposure exposure;
};

/* Says so if no dot is on. Call film_free() whatever the result. */
int film_load(struct film *film, const char *path, const struct bytes *file);
void film_free(struct film *film);

#endif
