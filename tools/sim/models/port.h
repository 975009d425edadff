/* SPDX-License-Identifier: GPL-2.0-only */
/* The little that the models need of the kernel, or of the C library. */
#ifndef MONOLCD_SIM_PORT_H
#define MONOLCD_SIM_PORT_H

#ifdef __KERNEL__
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/nls.h>
#include <linux/string.h>
#else
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define SIM_NO_EXPORT(...)		struct sim_panel
#define EXPORT_SYMBOL_GPL		SIM_NO_EXPORT
#define ARRAY_SIZE(array)		(sizeof(array) / sizeof(*(array)))
#define div_u64(dividend, divisor)	((dividend) / (divisor))
#endif

#endif
