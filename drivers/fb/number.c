// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a panel a number other than 0. The console goes to fb0 alone, so a
 * panel that refuses it there keeps it from a monitor that comes later.
 */
#include <linux/fb.h>

#include "fb/number.h"

/*
 * fbdev does not tell which numbers are free, and answers a request for a taken
 * one with the lowest, which may be 0. @held has those of our own panels; one of
 * another driver's shows only in the attempt.
 *
 * Returns the number that was asked for and is now in @held, or an error.
 */
int monolcd_fb_find_number(struct ida *held, unsigned int first,
			   monolcd_attempt_fn *attempt, void *context)
{
	int number, err;
	bool last;

	for (;; first = number + 1) {
		number = first < FB_MAX ?
			 ida_alloc_range(held, first, FB_MAX - 1, GFP_KERNEL) :
			 -ENOSPC;
		/* Any number is better than no framebuffer. */
		last = number == -ENOSPC;
		if (last)
			number = ida_alloc(held, GFP_KERNEL);
		if (number < 0)
			return number;

		err = attempt(context, number);
		if (!err)
			return number;

		ida_free(held, number);
		if (err != -EAGAIN || last)
			return err;
	}
}
