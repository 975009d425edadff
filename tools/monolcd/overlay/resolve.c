// SPDX-License-Identifier: GPL-2.0-only
/*
 * An overlay's references. fdt_overlay_apply() resolves and merges in one
 * step, but parameters go in between: they copy phandles and rename nodes.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

#define DEPTH_MAX 32

static void *cell_at(void *fdt, int node, const char *name,
		     unsigned long offset)
{
	int size;
	char *data = fdt_getprop_w(fdt, node, name, &size);

	if (!data || size < 4 || offset > (unsigned long)size - 4)
		return NULL;
	return data + offset;
}

/* @place is "path:property:offset". */
static int store_phandle(void *fdt, const char *place, uint32_t phandle)
{
	char path[512], name[128], offset[11];
	void *cell;

	if (sscanf(place, "%511[^:]:%127[^:]:%10[0-9]", path, name, offset) < 3)
		return -1;

	cell = cell_at(fdt, fdt_path_offset(fdt, path), name,
		       strtoul(offset, NULL, 10));
	if (!cell)
		return -1;
	fdt32_st(cell, phandle);
	return 0;
}

static int resolve_labels(struct overlay *overlay, struct dt_error *error)
{
	void *fdt = overlay->fdt;
	int fixups = fdt_path_offset(fdt, "/__fixups__"), prop;

	fdt_for_each_property_offset(prop, fdt, fixups) {
		const char *label, *place;
		uint32_t phandle;

		if (!fdt_getprop_by_offset(fdt, prop, &label, NULL))
			return dt_fail(error, "__fixups__ is damaged");
		phandle = dt_label_phandle(overlay->base, label, error);
		if (!phandle)
			return -1;

		for (int i = 0;
		     (place = fdt_stringlist_get(fdt, fixups, label, i, NULL));
		     i++)
			if (store_phandle(fdt, place, phandle))
				return dt_fail(error, "bad reference to \"%s\"",
					       label);
	}
	return 0;
}

static int add_to_cell(void *cell, uint32_t delta)
{
	if (!cell)
		return -1;
	fdt32_st(cell, fdt32_ld(cell) + delta);
	return 0;
}

/* @fixups mirrors @node, and lists the offsets that hold local phandles. */
static int shift_references(void *fdt, int fixups, int node, uint32_t delta,
			    int depth)
{
	int prop, child;

	if (node < 0 || depth > DEPTH_MAX)
		return -1;

	fdt_for_each_property_offset(prop, fdt, fixups) {
		const fdt32_t *offsets;
		const char *name;
		int size;

		offsets = fdt_getprop_by_offset(fdt, prop, &name, &size);
		for (int i = 0; i < size / 4; i++)
			if (add_to_cell(cell_at(fdt, node, name,
						fdt32_ld(offsets + i)), delta))
				return -1;
	}

	fdt_for_each_subnode(child, fdt, fixups) {
		const char *name = fdt_get_name(fdt, child, NULL);

		if (shift_references(fdt, child,
				     fdt_subnode_offset(fdt, node, name), delta,
				     depth + 1))
			return -1;
	}
	return 0;
}

static uint32_t phandle_at(const void *fdt, const char *path)
{
	return fdt_get_phandle(fdt, fdt_path_offset(fdt, path));
}

/* Parameters may rename an exported node, so its phandle is kept instead. */
static void note_exports(void *fdt)
{
	int prop;

	fdt_for_each_property_offset(prop, fdt,
				     fdt_path_offset(fdt, "/__exports__")) {
		int symbols = fdt_path_offset(fdt, "/__symbols__");
		const char *name = "", *path;
		char label[DT_NAME_MAX];

		fdt_getprop_by_offset(fdt, prop, &name, NULL);
		snprintf(label, sizeof(label), "%s", name);
		path = fdt_stringlist_get(fdt, symbols, label, 0, NULL);
		if (path)
			fdt_setprop_u32(fdt,
					fdt_path_offset(fdt, "/__exports__"),
					label, phandle_at(fdt, path));
	}
}

int overlay_resolve(struct overlay *overlay, struct dt_error *error)
{
	void *fdt = overlay->fdt;
	int fixups = fdt_path_offset(fdt, "/__local_fixups__");
	uint32_t delta;

	/* Labels first: they may add phandles to the base. */
	if (resolve_labels(overlay, error) ||
	    dt_check(fdt_find_max_phandle(overlay->base->fdt, &delta),
		     "the base tree", error))
		return -1;

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		add_to_cell(cell_at(fdt, node, "phandle", 0), delta);

	if (fixups >= 0 && shift_references(fdt, fixups, 0, delta, 0))
		return dt_fail(error, "__local_fixups__ is damaged");
	note_exports(fdt);
	return 0;
}
