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

/* No overlong form, no surrogate and nothing past U+10FFFF, as in RFC 3629. */
static inline bool monolcd_utf8_fits(const struct monolcd_utf8 *utf8, u8 byte)
{
	if (!utf8->count)
		return byte >= 0xc2 && byte <= 0xf4;
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (utf8->count > 1)
		return true;

	switch (utf8->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

/* Keeps @byte if it starts or continues a character of two bytes or more. */
static inline bool monolcd_utf8_accept(struct monolcd_utf8 *utf8, u8 byte)
{
	if (!monolcd_utf8_fits(utf8, byte))
		return false;

	utf8->bytes[utf8->count++] = byte;
	return true;
}

/* Hands over the character if it is complete. Call after each byte kept. */
static inline bool monolcd_utf8_take(struct monolcd_utf8 *utf8, u32 *codepoint)
{
	u8 lead = utf8->bytes[0];
	unsigned int length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
	unsigned int i;

	if (utf8->count < length)
		return false;

	*codepoint = lead & (0x7f >> length);
	for (i = 1; i < length; i++)
		*codepoint = *codepoint << 6 | (utf8->bytes[i] & 0x3f);
	utf8->count = 0;

	return true;
}

/* Returns the length of a whole character of two or three bytes, or else 0. */
static inline unsigned int monolcd_utf8_decode(const u8 *bytes, size_t count,
					       u32 *codepoint)
{
	if (count < 2 || (bytes[1] & 0xc0) != 0x80)
		return 0;

	*codepoint = (bytes[0] & 0x1f) << 6 | (bytes[1] & 0x3f);
	if (bytes[0] >= 0xc2 && bytes[0] < 0xe0)
		return 2;
	if (bytes[0] >> 4 != 0xe || count < 3 || (bytes[2] & 0xc0) != 0x80)
		return 0;

	*codepoint = *codepoint << 6 | (bytes[2] & 0x3f);

	return *codepoint < 0x800 || *codepoint >> 11 == 0xd800 >> 11 ? 0 : 3;
}

/* Writes up to three bytes, and returns how many. */
static inline unsigned int monolcd_utf8_encode(u16 codepoint, char *bytes)
{
	if (codepoint < 0x80) {
		bytes[0] = codepoint;
		return 1;
	}
	if (codepoint < 0x800) {
		bytes[0] = 0xc0 | codepoint >> 6;
		bytes[1] = 0x80 | (codepoint & 0x3f);
		return 2;
	}

	bytes[0] = 0xe0 | codepoint >> 12;
	bytes[1] = 0x80 | (codepoint >> 6 & 0x3f);
	bytes[2] = 0x80 | (codepoint & 0x3f);
	return 3;
}

#endif
