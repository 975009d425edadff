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

static int merge_node(void *to, int target, const void *from, int source,
		      int depth, struct dt_error *error)
{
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
			     error))
			return -1;
	}

	fdt_for_each_subnode(child, from, source) {
		const char *name = fdt_get_name(from, child, NULL);
		int node = find_child(to, target, name);

		/* The firmware would quietly make one device of the two. */
		if (node >= 0 && is_device(to, node) && is_device(from, child))
			return dt_fail(error,
				       "there is already a device \"%s\"; give this one its own node=, addr= or cs=",
				       name);
		if (node < 0)
			node = fdt_add_subnode(to, target, name);
		if (dt_check(node, name, error) ||
		    merge_node(to, node, from, child, depth + 1, error))
			return -1;
	}
	return 0;
}

/* The node of @to that @fragment is aimed at, or a negative number. */
static int find_target(const void *to, const void *from, int fragment)
{
	const char *path = fdt_stringlist_get(from, fragment, "target-path", 0,
					      NULL);
	const fdt32_t *phandle;
	int size;

	if (path)
		return fdt_path_offset(to, path);

	phandle = fdt_getprop(from, fragment, "target", &size);
	if (size != sizeof(*phandle))
		return -FDT_ERR_NOTFOUND;
	return fdt_node_offset_by_phandle(to, fdt32_ld(phandle));
}

/*
 * A fragment aimed at another fragment's node finds it in the base, where the
 * earlier fragment has put it along with its phandle.
 */
static int merge_fragments(void *to, const void *from, struct dt_error *error)
{
	int fragment;

	fdt_for_each_subnode(fragment, from, 0) {
		const char *name = fdt_get_name(from, fragment, NULL), *path;
		int source = find_child(from, fragment, "__overlay__"), target;

		if (strncmp(name, "fragment", 8) || source < 0)
			continue;

		target = find_target(to, from, fragment);
		if (target < 0) {
			path = fdt_stringlist_get(from, fragment, "target-path",
						  0, NULL);
			return dt_fail(error, "the base tree has no node %s%s",
				       path ? "" : "for ", path ? path : name);
		}
		if (merge_node(to, target, from, source, 0, error))
			return -1;
	}
	return 0;
}

int overlay_merge(struct overlay *overlay, struct dt_error *error)
{
	void *merged = dt_copy(overlay->base->fdt, error);

	if (!merged || merge_fragments(merged, overlay->fdt, error)) {
		free(merged);
		return dt_prefix(error, "%s", overlay->name);
	}
	free(overlay->base->fdt);
	overlay->base->fdt = merged;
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
