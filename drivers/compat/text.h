/* SPDX-License-Identifier: GPL-2.0-only */
/* What the text device needs of other kernels. */
#ifndef MONOLCD_COMPAT_TEXT_H
#define MONOLCD_COMPAT_TEXT_H

#include <linux/kernel.h>

/* kernel.h no longer brings hex2bin() with it; old sparse cannot ask. */
#ifdef __has_include
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif
#endif

#endif
