/* SPDX-License-Identifier: GPL-2.0-only */
/* The device tree that the firmware would make of config.txt. */
#ifndef MONOLCD_BOOT_FIRMWARE_H
#define MONOLCD_BOOT_FIRMWARE_H

#include "monolcd/boot/boot.h"

/**
 * struct scenario - one way that a boot may go
 * @model: the board
 * @tree_file: its tree, or NULL for the stand-in
 * @by_model: false to pass over even the filters that the board obeys
 * @condition: the one filter of another kind that holds, or NULL
 */
struct scenario {
	const struct model *model;
	const char *tree_file;
	bool by_model;
	const char *condition;
};

/* What came of one step, in all the scenarios so far. */
struct outcome {
	bool applied;
	char *failure;		/* why it had no effect, at least once */
	char *doubt;		/* why its effect may be more than was seen */
};

bool scenario_has(const struct scenario *scenario, const struct step *step);

/*
 * Step N leaves the mark N + 1 on what it writes, and adds to @outcomes[N].
 * Fails only if the tree's file cannot be used.
 */
struct dt_tree *firmware_boot(const struct boot *boot,
			      const struct scenario *scenario,
			      struct outcome *outcomes, struct dt_error *error);

#endif
