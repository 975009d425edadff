/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Device-tree overlays with parameters, applied as the Raspberry Pi's firmware
 * applies them. Where the firmware would warn and go on, or cut a number
 * short, this library fails, unless the tree is lenient.
 *
 * A call that fails returns -1 or NULL and says why in its struct dt_error.
 */
#ifndef MONOLCD_OVERLAY_H
#define MONOLCD_OVERLAY_H

#include <stdbool.h>
#include <stdint.h>

/* The firmware ignores the rest of a longer line of config.txt. */
#define OVERLAY_LINE_MAX	98
#define DT_NAME_MAX		128

struct dt_error {
	char text[512];
};

struct dt_tree;
struct overlay;

/* A base tree, from a .dtb file. */
struct dt_tree *dt_load(const char *path, struct dt_error *error);

/* A base tree that grows a node for each label or path that is asked for. */
struct dt_tree *dt_stand_in(struct dt_error *error);

/* The property of each node so grown. */
#define DT_GROWN "monolcd,stand-in"

/* Lets numbers be cut short and two devices merge, as the firmware does. */
void dt_be_lenient(struct dt_tree *tree);

/* The parameters of the base itself, which dtparam= lines set. */
bool dt_has_param(const struct dt_tree *tree, const char *param);
int dt_set_param(struct dt_tree *tree, const char *param, const char *value,
		 struct dt_error *error);

/* From here on, each property that is written remembers @mark, unless 0. */
void dt_set_mark(struct dt_tree *tree, uint32_t mark);

/*
 * The mark of write number @index to a property, or 0 past the last. "status"
 * has only those that agree with its present value.
 */
uint32_t dt_mark(const void *fdt, int node, const char *property, int index);

/* Sets a property and marks it, making the node at @path if need be. */
void dt_write(struct dt_tree *tree, const char *path, const char *property,
	      const void *data, int size);

/* Whether a property holds marks, and is no part of the tree proper. */
bool dt_is_mark(const char *property);

/* By the node's own status. */
bool dt_is_enabled(const void *fdt, int node);

/* Points @label at @target, which is another label or a path. */
int dt_set_label(struct dt_tree *tree, const char *label, const char *target,
		 struct dt_error *error);

/* The tree for libfdt; valid until the tree next changes. */
void *dt_fdt(const struct dt_tree *tree);
int dt_save(const struct dt_tree *tree, const char *path,
	    struct dt_error *error);
void dt_free(struct dt_tree *tree);

/*
 * Reads @dir/@name.dtbo, or the file @name if that holds a slash, and resolves
 * its labels in @base. Merge or close it before opening the next on @base.
 */
struct overlay *overlay_open(struct dt_tree *base, const char *dir,
			     const char *name, struct dt_error *error);

/*
 * What @dir/overlay_map.dtb makes of @name on the chip of @base: a name, and
 * perhaps ",param"s. Fails if the overlay is not for that chip.
 */
int overlay_remap(const struct dt_tree *base, const char *dir, const char *name,
		  char mapped[DT_NAME_MAX], struct dt_error *error);

bool overlay_has_param(const struct overlay *overlay, const char *param);

/* Whether a parameter's value is stored as it is, and not as a number. */
bool overlay_param_is_text(const struct overlay *overlay, const char *param);

/* The name of parameter number @index, or NULL past the last. */
const char *overlay_param(const struct overlay *overlay, int index);

/* After a failure the overlay is only fit to be closed. */
int overlay_set(struct overlay *overlay, const char *param, const char *value,
		struct dt_error *error);

/* Sets each of "param=value,flag,...". */
int overlay_set_list(struct overlay *overlay, const char *list,
		     struct dt_error *error);

/* Adds the overlay to its base, which a failure leaves as it was. */
int overlay_merge(struct overlay *overlay, struct dt_error *error);
void overlay_close(struct overlay *overlay);

/* Opens, sets, merges and closes "[dtoverlay=]name,param=value,...". */
int overlay_apply(struct dt_tree *base, const char *dir, const char *line,
		  struct dt_error *error);

/**
 * struct dt_pin - a GPIO that a monolcd panel uses
 * @node: the panel's node name
 * @signal: D0 to D7, E, E2, RS, RW, DIR, CS1 to CS3, RESET, DISOFF or BL
 * @chip: the phandle of the GPIO controller
 * @number: the line on that controller
 * @active_low: whether the signal is asserted by a low level
 */
struct dt_pin {
	char node[DT_NAME_MAX];
	const char *signal;
	unsigned int chip;
	unsigned int number;
	bool active_low;
};

/*
 * Lists the GPIOs of the enabled monolcd panels in @fdt, and returns how many.
 * Fails if there are more than @max.
 */
int dt_panel_pins(const void *fdt, struct dt_pin *pins, int max,
		  struct dt_error *error);

/* Fails if two of @pins are the same line, and names both. */
int dt_check_clashes(const struct dt_pin *pins, int count,
		     struct dt_error *error);

#endif
