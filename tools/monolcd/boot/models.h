/* SPDX-License-Identifier: GPL-2.0-only */
/* The models of Raspberry Pi, as config.txt and the firmware know them. */
#ifndef MONOLCD_BOOT_MODELS_H
#define MONOLCD_BOOT_MODELS_H

#include "monolcd/base/status.h"
#include "monolcd/overlay/overlay.h"

/**
 * struct model - one row of a table that ends with an empty one
 * @name: its own filter, as in [pi4]
 * @also: the other filters that it obeys, between spaces
 * @compatible: a pattern for its tree's, after "raspberrypi,"
 * @tree: a pattern for its tree's file
 * @chip: the compatible string of its chip
 */
struct model {
	const char *name;
	const char *also;
	const char *compatible;
	const char *tree;
	const char *chip;
};

extern const struct model models[];

/* Both take a name, or a whole line such as "[pi4]". */
const struct model *model_named(const char *filter);
bool model_obeys(const struct model *model, const char *filter);

/* Reads the value of --board, unless it is NULL. */
int model_option(const char *text, const struct model **model);

/* NULL on a machine that is no known Pi. */
const struct model *model_running(void);

/* A Compute Module has GPIOs beyond the header's. */
bool model_is_module(const struct model *model);

/* As much of the model's tree as can be known without its file. */
struct dt_tree *model_stand_in(const struct model *model);

#endif
