/* SPDX-License-Identifier: GPL-2.0-only */
/* What a program can ask of /dev/lcd, besides its text. */
#ifndef MONOLCD_TEXT_IOCTL_H
#define MONOLCD_TEXT_IOCTL_H

#include <linux/ioctl.h>
#include <linux/types.h>

/**
 * struct monolcd_shown - what the glass of a character panel is given
 * @characters: row after row, as a read gives them, but with each letter that
 *	cannot be shown replaced by what stands in for it
 * @glyphs: an HD44780's user glyphs: rows from the top, bit 4 leftmost
 */
struct monolcd_shown {
	__u32 characters[640];
	__u8 glyphs[8][8];
};

/* Needs a file that is open for reading. A graphic panel gives ENOTTY. */
#define MONOLCD_GET_SHOWN	_IOR('m', 0xe0, struct monolcd_shown)

#endif
