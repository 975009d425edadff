// SPDX-License-Identifier: GPL-2.0-only
/* The models as a kernel module. User space leaves this file out. */
#include <linux/module.h>

MODULE_DESCRIPTION("Pin-level models of monochrome LCD controllers");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
