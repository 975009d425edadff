// SPDX-License-Identifier: GPL-2.0-only
/* Who wrote each property. The marks of "name" are the cells of "name@". */
#include <stdio.h>
#include <string.h>

#include "internal.h"

bool dt_is_enabled(const void *fdt, int node)
{
	const char *status = fdt_stringlist_get(fdt, node, "status", 0, NULL);

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

void dt_set_mark(struct dt_tree *tree, uint32_t mark)
{
	tree->mark = mark;
}

bool dt_is_mark(const char *property)
{
	return strchr(property, '@');
}

static void name_marks(const void *fdt, int node, const char *property,
		       char *name)
{
	if (!strcmp(property, "status"))
		property = dt_is_enabled(fdt, node) ? "okay" : "disabled";
	snprintf(name, DT_NAME_MAX, "%.*s@", DT_NAME_MAX - 2, property);
}

int dt_leave_mark(void *fdt, int node, const char *property, uint32_t mark,
		  struct dt_error *error)
{
	char name[DT_NAME_MAX];

	if (!mark)
		return 0;
	if (!strcmp(property, "status"))
		fdt_delprop(fdt, node,
			    dt_is_enabled(fdt, node) ? "disabled@" : "okay@");
	name_marks(fdt, node, property, name);
	return dt_check(fdt_appendprop_u32(fdt, node, name, mark), name, error);
}

uint32_t dt_mark(const void *fdt, int node, const char *property, int index)
{
	char name[DT_NAME_MAX];
	const fdt32_t *marks;
	int size;

	name_marks(fdt, node, property, name);
	marks = fdt_getprop(fdt, node, name, &size);
	return marks && index < size / 4 ? fdt32_ld(marks + index) : 0;
}

void dt_write(struct dt_tree *tree, const char *path, const char *property,
	      const void *data, int size)
{
	int node = dt_make_node(tree->fdt, path, NULL);
	struct dt_error ignored;

	if (!fdt_setprop(tree->fdt, node, property, data, size))
		dt_leave_mark(tree->fdt, node, property, tree->mark, &ignored);
}
