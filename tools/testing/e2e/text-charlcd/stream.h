/* SPDX-License-Identifier: GPL-2.0-only */
/* Random charlcd streams, clear of the differences that the manual lists. */
#ifndef STREAM_H
#define STREAM_H

#include "e2e.h"

struct stream {
	unsigned int columns, rows;
	bool raw;		/* bytes may happen to be UTF-8 */

	unsigned int x;		/* the cursor, as charlcd counts it */
	bool printed;		/* it got there by printing */
	bool returned;		/* or by a return */
	int shift;

	unsigned char bytes[2048];
	size_t length;
};

/* Brings both drivers to one state: glyph memory starts as junk. */
void stream_first(struct stream *stream);
void stream_next(struct stream *stream);

#endif
