/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's integer types, wherever the models are built. */
#ifndef MONOLCD_SIM_TYPES_H
#define MONOLCD_SIM_TYPES_H

#include <linux/types.h>

#ifndef __KERNEL__
#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s16 s16;
#endif

#endif
