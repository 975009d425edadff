/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes that are text, turned into cells. */
#ifndef MONOLCD_TEXT_CHARSET_H
#define MONOLCD_TEXT_CHARSET_H

#include "text/parser/utf8.h"
#include "text/screen/screen.h"

/**
 * struct monolcd_decoder - the part of a character that has come so far
 * @utf8: bytes that may yet prove to be UTF-8
 * @lead: the first byte of a GB or BIG5 code, or 0
 * @strict: the writer has chosen UTF-8, whatever the setting
 */
struct monolcd_decoder {
	struct monolcd_utf8 utf8;
	u8 lead;
	bool strict;
};

static inline bool monolcd_decoder_pending(const struct monolcd_decoder *d)
{
	return d->utf8.count || d->lead;
}

size_t monolcd_decoder_feed(struct monolcd_decoder *decoder,
			    struct monolcd_screen *screen, const u8 *bytes,
			    size_t count);
void monolcd_decoder_flush(struct monolcd_decoder *decoder,
			   struct monolcd_screen *screen);

#endif
