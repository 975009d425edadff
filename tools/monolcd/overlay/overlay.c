// SPDX-License-Identifier: GPL-2.0-only
/* Opening an overlay, and merging its fragments into the base. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

#define DEPTH_MAX 32

struct overlay *overlay_open(struct dt_tree *base, const char *dir,
			     const char *name, struct dt_error *error)
{
	struct overlay *overlay = calloc(1, sizeof(*overlay));
	const char *slash = strrchr(name, '/');
	char path[PATH_MAX];

	if (!overlay) {
		dt_fail(error, "out of memory");
		return NULL;
	}

	overlay->base = base;
	snprintf(overlay->name, sizeof(overlay->name), "%s",
		 slash ? slash + 1 : name);
	snprintf(path, sizeof(path), "%s/%s.dtbo", dir, name);
	overlay->fdt = dt_read(slash ? name : path, error);
	if (overlay->fdt && !overlay_resolve(overlay, error))
		return overlay;

	dt_prefix(error, "%s", overlay->name);
	overlay_close(overlay);
	return NULL;
}

void overlay_close(struct overlay *overlay)
{
	if (overlay)
		free(overlay->fdt);
	free(overlay);
}

/* Unlike fdt_subnode_offset(), this does not take "lcd@0" for "lcd". */
static int find_child(const void *fdt, int parent, const char *name)
{
	int child;

	fdt_for_each_subnode(child, fdt, parent)
		if (!strcmp(fdt_get_name(fdt, child, NULL), name))
			return child;
	return -FDT_ERR_NOTFOUND;
}

static bool is_device(const void *fdt, int node)
{
	return fdt_getprop(fdt, node, "compatible", NULL) &&
	       fdt_get_phandle(fdt, node);
}

struct merge {
	void *to;
	const void *from;
	bool lenient;
	uint32_t mark;
	struct dt_error *error;
};

static int merge_node(const struct merge *merge, int target, int source,
		      int depth)
{
	struct dt_error *error = merge->error;
	const void *from = merge->from;
	void *to = merge->to;
	int prop, child;

	if (depth > DEPTH_MAX)
		return dt_fail(error, "nodes are nested too deeply");

	fdt_for_each_property_offset(prop, from, source) {
		const char *name;
		const void *data;
		int size;

		data = fdt_getprop_by_offset(from, prop, &name, &size);
		if (!data)
			return dt_check(size, "property", error);
		if (!depth && !strcmp(name, "phandle"))
			continue;
		if (dt_check(fdt_setprop(to, target, name, data, size), name,
			     error) ||
		    dt_leave_mark(to, target, name, merge->mark, error))
			return -1;
	}

	fdt_for_each_subnode(child, from, source) {
		const char *name = fdt_get_name(from, child, NULL);
		int node = find_child(to, target, name);

		/* The firmware would quietly make one device of the two. */
		if (node >= 0 && !merge->lenient && is_device(to, node) &&
		    is_device(from, child))
			return dt_fail(error,
				       "there is already a device \"%s\"; give this one its own node=, addr= or cs=",
				       name);
		if (node < 0)
			node = fdt_add_subnode(to, target, name);
		if (dt_check(node, name, error) ||
		    merge_node(merge, node, child, depth + 1))
			return -1;
	}
	return 0;
}

/* What an enabled fragment adds, or a negative number. */
static int payload(const void *fdt, int fragment)
{
	if (strncmp(fdt_get_name(fdt, fragment, NULL), "fragment", 8))
		return -FDT_ERR_NOTFOUND;
	return find_child(fdt, fragment, "__overlay__");
}

static const char *target_path(const void *fdt, int fragment)
{
	return fdt_stringlist_get(fdt, fragment, "target-path", 0, NULL);
}

/* The node whose phandle is at @cell, or a negative number. */
static int node_of_cell(const void *to, const fdt32_t *cell, int size)
{
	if (size != sizeof(*cell))
		return -FDT_ERR_NOTFOUND;
	return fdt_node_offset_by_phandle(to, fdt32_ld(cell));
}

static int target_node(const void *to, const void *from, int fragment)
{
	int size;
	const fdt32_t *cell = fdt_getprop(from, fragment, "target", &size);

	return node_of_cell(to, cell, size);
}

static int nth_child(const void *fdt, int index)
{
	int child;

	fdt_for_each_subnode(child, fdt, 0)
		if (!index--)
			break;
	return child;
}

/* Fragments aimed at the overlay's own nodes go first, and are used up. */
static int merge_inner(struct overlay *overlay, struct dt_error *error)
{
	struct merge merge = { overlay->fdt, .lenient = true, .error = error };
	void *fdt = overlay->fdt;
	int fragment;

	for (int i = 0; (fragment = nth_child(fdt, i)) >= 0; i++) {
		int source = payload(fdt, fragment), target, result;
		void *copy;

		if (source < 0 || target_path(fdt, fragment))
			continue;
		target = target_node(fdt, fdt, fragment);
		if (target < 0)
			continue;

		fdt_set_name(fdt, source, "__dormant__");
		copy = dt_copy(fdt, error);
		merge.from = copy;
		result = copy ? merge_node(&merge, target, source, 0) : -1;
		free(copy);
		if (result)
			return -1;
	}
	return 0;
}

static int merge_outer(const struct overlay *overlay, void *to,
		       struct dt_error *error)
{
	const struct dt_tree *base = overlay->base;
	const void *from = overlay->fdt;
	struct merge merge = { to, from, base->lenient, base->mark, error };
	int fragment;

	fdt_for_each_subnode(fragment, from, 0) {
		const char *path = target_path(from, fragment);
		int source = payload(from, fragment), target;

		if (source < 0)
			continue;
		if (!path)
			target = target_node(to, from, fragment);
		else if (base->stand_in)
			target = dt_make_node(to, path, DT_GROWN);
		else
			target = fdt_path_offset(to, path);
		if (target < 0)
			return dt_fail(error, "the base tree has no node %s%s",
				       path ? "" : "for ",
				       path ?: fdt_get_name(from, fragment, NULL));
		if (merge_node(&merge, target, source, 0))
			return -1;
	}
	return 0;
}

/* Later overlays may use the labels that this one exports. */
static void export_labels(struct overlay *overlay)
{
	const void *fdt = overlay->fdt, *base = overlay->base->fdt;
	char path[4 * DT_NAME_MAX];
	struct dt_error ignored;
	int prop, size;

	fdt_for_each_property_offset(prop, fdt,
				     fdt_path_offset(fdt, "/__exports__")) {
		const char *label;
		const fdt32_t *cell;

		cell = fdt_getprop_by_offset(fdt, prop, &label, &size);
		if (!fdt_get_path(base, node_of_cell(base, cell, size), path,
				  sizeof(path)))
			dt_set_label(overlay->base, label, path, &ignored);
	}
}

int overlay_merge(struct overlay *overlay, struct dt_error *error)
{
	void *merged = dt_copy(overlay->base->fdt, error);

	if (!merged || merge_inner(overlay, error) ||
	    merge_outer(overlay, merged, error)) {
		free(merged);
		return dt_prefix(error, "%s", overlay->name);
	}
	free(overlay->base->fdt);
	overlay->base->fdt = merged;
	export_labels(overlay);
	return 0;
}

int overlay_apply(struct dt_tree *base, const char *dir, const char *line,
		  struct dt_error *error)
{
	static const char keyword[] = "dtoverlay=";
	struct overlay *overlay;
	char name[PATH_MAX];
	int length, result;

	if (!strncmp(line, keyword, strlen(keyword)))
		line += strlen(keyword);
	length = strcspn(line, ",:");
	if (!length)
		return dt_fail(error, "no overlay is named");
	snprintf(name, sizeof(name), "%.*s", length, line);

	overlay = overlay_open(base, dir, name, error);
	if (!overlay)
		return -1;
	result = overlay_set_list(overlay, line + length + !!line[length],
				  error);
	if (!result)
		result = overlay_merge(overlay, error);
	overlay_close(overlay);
	return result;
}
