/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the overlay engine share. */
#ifndef MONOLCD_OVERLAY_INTERNAL_H
#define MONOLCD_OVERLAY_INTERNAL_H

#include <libfdt.h>

#include "overlay.h"

#ifndef __printf
#define __printf(...) __attribute__((format(printf, __VA_ARGS__)))
#endif

struct dt_tree {
	void *fdt;
	bool stand_in;
	bool lenient;
	uint32_t mark;
};

struct overlay {
	struct dt_tree *base;
	void *fdt;
	char name[DT_NAME_MAX];
};

/* Each of these returns -1, to be passed on. */
__printf(2, 3) int dt_fail(struct dt_error *error, const char *format, ...);
__printf(2, 3) int dt_prefix(struct dt_error *error, const char *format, ...);

/* Turns libfdt's result into 0, or into -1 and a message about @what. */
int dt_check(int result, const char *what, struct dt_error *error);

/* These return a malloc()ed blob with room to grow. */
void *dt_read(const char *path, struct dt_error *error);
void *dt_copy(const void *fdt, struct dt_error *error);

/* The phandle of the node with this label, or 0 on failure. */
uint32_t dt_label_phandle(struct dt_tree *tree, const char *label,
			  struct dt_error *error);

/* The node at @path. What is missing is made, and gets the property @tag. */
int dt_make_node(void *fdt, const char *path, const char *tag);

/* Records that @mark has just written a property; 0 records nothing. */
int dt_leave_mark(void *fdt, int node, const char *property, uint32_t mark,
		  struct dt_error *error);

/* Fills in the overlay's references, to its base and to itself. */
int overlay_resolve(struct overlay *overlay, struct dt_error *error);

#endif
