/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * UTF-8, a byte at a time. The kernel's utf8_to_utf32() cannot tell a sequence
 * that is cut short from one that is wrong, and needs CONFIG_NLS.
 */
#ifndef MONOLCD_TEXT_UTF8_H
#define MONOLCD_TEXT_UTF8_H

#include <linux/types.h>

/* The start of a character. All zeroes is the state between characters. */
struct monolcd_utf8 {
	u8 bytes[4];
	u8 count;
};

bool monolcd_utf8_accept(struct monolcd_utf8 *utf8, u8 byte);
bool monolcd_utf8_take(struct monolcd_utf8 *utf8, u32 *codepoint);
unsigned int monolcd_utf8_encode(u16 codepoint, char *bytes);

#endif
