/* SPDX-License-Identifier: GPL-2.0-only */
/* The names /dev/lcd, /dev/lcd1 and on, and which panel gets which. */
#ifndef MONOLCD_TEXT_NODE_H
#define MONOLCD_TEXT_NODE_H

#include <linux/limits.h>
#include <linux/miscdevice.h>

#include "settings/settings.h"

#define MONOLCD_MAX_NUMBER	MONOLCD_MAX_TEXT_NUMBER
#define MONOLCD_ANY_NUMBER	U32_MAX

/* The strength of a claim to a name, the weakest first. */
enum monolcd_rank {
	MONOLCD_RANK_GRAPHIC,
	MONOLCD_RANK_CHARACTER_MODE,
	MONOLCD_RANK_CHARACTER,
	MONOLCD_RANK_FIXED,
};

/**
 * struct monolcd_node - a device node
 * @misc: the caller fills in its parent, fops and groups
 * @rank: filled in by the caller
 * @name: the name it has now
 */
struct monolcd_node {
	struct miscdevice misc;
	enum monolcd_rank rank;
	char name[sizeof("lcd4294967295")];
};

int devm_monolcd_node_add(struct monolcd_node *node, u32 number);

#endif
