/* SPDX-License-Identifier: GPL-2.0-only */
/* What a mistyped word was meant to be. */
#ifndef MONOLCD_NEAREST_H
#define MONOLCD_NEAREST_H

#include "monolcd/base/status.h"

#define WORD_MAX 64

/* Keeps the letters and digits of @text, in lower case. */
void squash(const char *text, char squashed[WORD_MAX]);

/*
 * The one of @words, which are between spaces, that is most like @text; NULL
 * if none is much like it. Valid until the next call.
 */
const char *nearest(const char *text, const char *words);

#endif
