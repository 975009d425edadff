/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal in place of a panel. */
#ifndef MONOLCD_IMAGE_PREVIEW_H
#define MONOLCD_IMAGE_PREVIEW_H

#include "monolcd/base/status.h"

/* Reads the "128x64" of --preview. */
int preview_size(const char *text, unsigned int *width, unsigned int *height);

/* Whether pictures replace each other. In a file or pipe, they follow. */
bool preview_is_live(void);

/* Between two pictures of so many lines, without their frame. */
void preview_next(unsigned int lines, bool ascii);

#endif
