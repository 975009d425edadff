/* SPDX-License-Identifier: GPL-2.0-only */
/* The choice of N in /dev/fbN, where the kernel takes a request for it. */
#ifndef MONOLCD_FB_NUMBER_H
#define MONOLCD_FB_NUMBER_H

#include <linux/idr.h>

/*
 * Registers a framebuffer, asking for @number. If it is given fb0 instead, it
 * undoes that and returns -EAGAIN.
 */
typedef int monolcd_attempt_fn(void *context, unsigned int number);

int monolcd_fb_find_number(struct ida *held, unsigned int first,
			   monolcd_attempt_fn *attempt, void *context);

#endif
