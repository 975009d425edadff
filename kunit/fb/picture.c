// SPDX-License-Identifier: GPL-2.0-only
#include <linux/module.h>
#include <linux/string.h>

#include "picture.h"

#define GUARD_SIZE	64
#define GUARD_BYTE	0x5a

static u8 *byte_at(const struct monolcd_pixels *picture, u32 x, u32 y)
{
	u32 pitch = (picture->width * picture->depth + 7) / 8;

	return picture->data + y * pitch + x * picture->depth / 8;
}

struct monolcd_pixels picture_new(struct kunit *test, u32 width, u32 height,
				  u32 depth)
{
	struct monolcd_pixels picture = { NULL, width, height, depth };
	size_t size = (width * depth + 7) / 8 * height;

	picture.data = kunit_kzalloc(test, size + GUARD_SIZE, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, picture.data);
	memset(picture.data + size, GUARD_BYTE, GUARD_SIZE);
	return picture;
}

void picture_check_guard(struct kunit *test,
			 const struct monolcd_pixels *picture)
{
	KUNIT_EXPECT_NULL(test, memchr_inv(byte_at(picture, 0, picture->height),
					   GUARD_BYTE, GUARD_SIZE));
}

void picture_scramble(const struct monolcd_pixels *picture,
		      struct rnd_state *random)
{
	for (u32 y = 0; y < picture->height; y++)
		for (u32 x = 0; x < picture->width; x++)
			picture_set(picture, x, y, prandom_u32_state(random));
}

u32 picture_get(const struct monolcd_pixels *picture, u32 x, u32 y)
{
	u8 *byte = byte_at(picture, x, y);

	if (picture->depth == 1)
		return !!(*byte & BIT(x % 8));
	return picture->depth == 16 ? *(u16 *)byte : *(u32 *)byte;
}

void picture_set(const struct monolcd_pixels *picture, u32 x, u32 y, u32 colour)
{
	u8 *byte = byte_at(picture, x, y);

	if (picture->depth == 32)
		*(u32 *)byte = colour;
	else if (picture->depth == 16)
		*(u16 *)byte = colour;
	else if (colour & 1)
		*byte |= BIT(x % 8);
	else
		*byte &= ~BIT(x % 8);
}

MODULE_DESCRIPTION("KUnit tests of the monolcd framebuffer");
MODULE_LICENSE("GPL");
