// SPDX-License-Identifier: GPL-2.0-only
/* Reads PBM, PGM and PPM. */
#include <netpbm/pam.h>
#include <setjmp.h>
#include <stdlib.h>

#include "monolcd/image/picture.h"

/* libnetpbm's error handler has no context of its own. */
static struct picture *current;
static tuple *row;
static int failure;

static void on_error(const char *message)
{
	failure = picture_damaged(current, "PNM", message);
}

static int decode(struct picture *picture, FILE *file)
{
	struct pam pam;

	pnm_readpaminit(file, &pam, offsetof(struct pam, allocation_depth));
	if (picture_start(picture, pam.width, pam.height))
		return STATUS_BAD_FILE;

	row = pnm_allocpamrow(&pam);
	for (int y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		for (int x = 0; x < pam.width; x++) {
			const sample *p = row[x];
			unsigned int light = *p;

			if (pam.depth == 3)
				light = brightness(p[0], p[1], p[2]);
			light = (light * 255 + pam.maxval / 2) / pam.maxval;
			picture_put(picture, x, y, light, 255);
		}
	}
	return STATUS_OK;
}

static int decode_or_escape(struct picture *picture, FILE *file)
{
	static jmp_buf escape;

	if (setjmp(escape))
		return failure ?: STATUS_BAD_FILE;
	pm_setjmpbuf(&escape);
	return decode(picture, file);
}

int load_pnm(struct picture *picture, const struct bytes *bytes)
{
	/* libnetpbm wants a byte after the last number: let it have the NUL. */
	size_t size = bytes->size + (bytes->data[1] <= '3');
	FILE *file = checked(fmemopen(bytes->data, size, "r"));
	int status;

	current = picture;
	row = NULL;
	pm_init("monolcd", 0);
	pm_setusererrormsgfn(on_error);
	status = decode_or_escape(picture, file);
	pm_setjmpbuf(NULL);
	pnm_freepamrow(row);
	fclose(file);
	return status;
}
