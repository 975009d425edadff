/* SPDX-License-Identifier: GPL-2.0-only */
/* What keeps a panel from working, among the other nodes of a device tree. */
#ifndef MONOLCD_BOOT_CONFLICTS_H
#define MONOLCD_BOOT_CONFLICTS_H

#include "monolcd/boot/claims.h"

#define CONFLICTS_MAX		128
#define CONFLICT_MARKS_MAX	8
#define OWNER_NAME_MAX		48

enum conflict_kind {
	CONFLICT_PIN,
	CONFLICT_ADDRESS,	/* on I2C, or a chip select of SPI */
	CONFLICT_NODE,		/* two overlays make one node */
	CONFLICT_BUS_OFF,
};

/**
 * struct conflict - one thing that two want
 * @kind: what
 * @number: the GPIO or the address
 * @user: the name of the panel's node or bus that wants it
 * @on_bus: whether that is the bus, whose pins no parameter moves
 * @owner: the name of the other
 * @owner_node: its node
 * @marks: of those who made the other want it; a 0 follows the last
 * @harmless: whether the panel wins, and works
 */
struct conflict {
	enum conflict_kind kind;
	unsigned int number;
	char user[OWNER_NAME_MAX];
	bool on_bus;
	char owner[OWNER_NAME_MAX];
	int owner_node;
	uint32_t marks[CONFLICT_MARKS_MAX + 1];
	bool harmless;
};

struct conflicts {
	struct conflict list[CONFLICTS_MAX];
	size_t count;
};

/* Adds those of the device at @node and its buses, which @mark made, or 0. */
void conflicts_find(const void *fdt, const struct claims *claims, int node,
		    uint32_t mark, struct conflicts *found);

/* The same thing, wanted by the same other. */
bool conflict_equals(const struct conflict *a, const struct conflict *b);

#endif
