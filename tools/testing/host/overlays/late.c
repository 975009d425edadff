// SPDX-License-Identifier: GPL-2.0-only
/*
 * At boot, labels are resolved before parameters are set. At run time the
 * kernel resolves them afterwards, by lists of places that dtoverlay must keep
 * up. It does so only in part, and this file does the same:
 *
 *  - a renamed node takes its places along;
 *  - a label that a parameter copies into a cell gets a place;
 *  - a property that a boolean deletes loses its first place, and no other;
 *  - a fragment merged into another node of the overlay takes its own places
 *    along. Those of the property that it replaces stay.
 */
#include "e2e.h"
#include "late.h"
#include "monolcd/overlay/internal.h"

#define PLACES_MAX	512
#define NODES_MAX	256
#define UNRESOLVED	0xffffffff
/* While parameters are set, the cell of place N holds MARK + N. */
#define MARK		0xfeed0000

#define FDT(call) ({						\
	int result = (call);					\
								\
	if (result < 0)						\
		FAIL("%s: %s", #call, fdt_strerror(result));	\
	result;							\
})

struct fixup {
	const char *label;	/* NULL for one of the overlay's own */
	const char *path, *property;
	unsigned int offset;
};

struct late {
	void *fdt;
	struct fixup places[PLACES_MAX];
	int count;
};

#define for_each_place(place, late) \
	for (struct fixup *place = (late)->places; \
	     place < (late)->places + (late)->count; place++)

static char *path_of(const void *fdt, int node)
{
	char path[256];

	FDT(fdt_get_path(fdt, node, path, sizeof(path)));
	return str("%s", path);
}

static void *read_overlay(const char *dir, const char *name)
{
	struct dt_error error;
	void *fdt = dt_read(str("%s/%s.dtbo", dir, name), &error);

	if (!fdt)
		FAIL("%s", error.text);
	return fdt;
}

static void add_place(struct late *late, const char *label, const char *path,
		      const char *property, unsigned int offset)
{
	CHECK(late->count < PLACES_MAX);
	late->places[late->count++] = (struct fixup){
		label, path, str("%s", property), offset,
	};
}

/* NULL if the property has gone, or has become too short. */
static void *cell_of(struct late *late, const struct fixup *place)
{
	int node = FDT(fdt_path_offset(late->fdt, place->path)), size;
	char *data = fdt_getprop_w(late->fdt, node, place->property, &size);

	return data && place->offset + 4 <= size ? data + place->offset : NULL;
}

static void take_places(struct late *late)
{
	void *fdt = late->fdt;
	int node = fdt_path_offset(fdt, "/__fixups__"), prop, size;
	const char *name, *text;

	fdt_for_each_property_offset(prop, fdt, node) {
		fdt_getprop_by_offset(fdt, prop, &name, NULL);
		for (int i = 0;
		     (text = fdt_stringlist_get(fdt, node, name, i, NULL)); i++) {
			char *rest = str("%s", text), *path = strsep(&rest, ":");
			char *property = strsep(&rest, ":");

			add_place(late, str("%s", name), path, property,
				  atoi(rest));
			fdt32_st(cell_of(late, &late->places[late->count - 1]),
				 MARK + late->count - 1);
		}
	}

	node = FDT(fdt_path_offset(fdt, "/__local_fixups__"));
	for (int depth = 0; node >= 0 && depth >= 0;
	     node = fdt_next_node(fdt, node, &depth)) {
		fdt_for_each_property_offset(prop, fdt, node) {
			const fdt32_t *offsets =
				fdt_getprop_by_offset(fdt, prop, &name, &size);

			for (int i = 0; i < size / 4; i++)
				add_place(late, NULL,
					  strchr(path_of(fdt, node) + 1, '/'),
					  name, fdt32_ld(offsets + i));
		}
	}

	FDT(fdt_del_node(fdt, fdt_path_offset(fdt, "/__local_fixups__")));
	fdt_del_node(fdt, fdt_path_offset(fdt, "/__fixups__"));
}

static int list_paths(const void *fdt, char *paths[NODES_MAX])
{
	int count = 0;

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		CHECK(count < NODES_MAX);
		paths[count++] = path_of(fdt, node);
	}
	return count;
}

/* Renaming keeps the nodes in their order. */
static void follow_renames(struct late *late, char *before[NODES_MAX])
{
	char *after[NODES_MAX];
	int count = list_paths(late->fdt, after);

	for_each_place(place, late) {
		int i = 0;

		while (strcmp(before[i], place->path))
			CHECK(++i < count);
		place->path = after[i];
	}
}

/* Gives each marked cell a place, which at worst it has twice, and unmarks it. */
static void follow_marks(struct late *late, int node)
{
	int prop, size;

	fdt_for_each_property_offset(prop, late->fdt, node) {
		const char *name;
		char *data = (char *)fdt_getprop_by_offset(late->fdt, prop,
							   &name, &size);

		for (int at = 0; at + 4 <= size; at++) {
			uint32_t source = fdt32_ld((void *)(data + at)) - MARK;

			if (source >= PLACES_MAX)
				continue;
			add_place(late, late->places[source].label,
				  path_of(late->fdt, node), name, at);
			fdt32_st((void *)(data + at), UNRESOLVED);
		}
	}
}

static void set_params(struct late *late, const char *list)
{
	struct dt_error error;
	struct overlay overlay = { dt_stand_in(&error), late->fdt };
	char *before[NODES_MAX];

	list_paths(late->fdt, before);
	if (overlay_set_list(&overlay, list, &error))
		FAIL("%s", error.text);
	dt_free(overlay.base);
	follow_renames(late, before);

	for (int node = 0; node >= 0; node = fdt_next_node(late->fdt, node, NULL))
		follow_marks(late, node);
	for (int i = late->count - 1; i >= 0; i--) {
		struct fixup *place = &late->places[i];

		if (place->label && !place->offset && !cell_of(late, place))
			*place = late->places[--late->count];
	}
}

static void copy_node(struct late *late, const char *from, const char *to,
		      bool is_top)
{
	void *fdt = late->fdt, *old = malloc(fdt_totalsize(fdt));
	int source = FDT(fdt_path_offset(fdt, from)), prop, child, size;

	memcpy(old, fdt, fdt_totalsize(fdt));
	fdt_for_each_property_offset(prop, old, source) {
		const char *name;
		const void *data = fdt_getprop_by_offset(old, prop, &name, &size);

		if (is_top && !strcmp(name, "phandle"))
			continue;
		FDT(fdt_setprop(fdt, fdt_path_offset(fdt, to), name, data, size));
	}
	for_each_place(place, late)
		if (!strcmp(place->path, from) && (is_top || !place->label))
			place->path = to;

	fdt_for_each_subnode(child, old, source) {
		const char *name = fdt_get_name(old, child, NULL);

		fdt_add_subnode(fdt, fdt_path_offset(fdt, to), name);
		copy_node(late, str("%s/%s", from, name), str("%s/%s", to, name),
			  false);
	}
	free(old);
}

static void merge_if_inner(struct late *late, const char *fragment)
{
	char *payload = str("%s/__overlay__", fragment), *before[NODES_MAX];
	void *fdt = late->fdt;
	const fdt32_t *cell;
	int target;

	cell = fdt_getprop(fdt, fdt_path_offset(fdt, fragment), "target", NULL);
	if (!cell || fdt_path_offset(fdt, payload) < 0)
		return;
	target = fdt_node_offset_by_phandle(fdt, fdt32_ld(cell));
	if (target < 0)
		return;

	copy_node(late, payload, path_of(fdt, target), true);
	list_paths(fdt, before);
	FDT(fdt_set_name(fdt, fdt_path_offset(fdt, payload), "__dormant__"));
	follow_renames(late, before);
}

static int make_path(void *fdt, const char *path)
{
	char *rest = str("%s", path + 1);
	int node = 0;

	while (rest) {
		char *name = strsep(&rest, "/");

		fdt_add_subnode(fdt, node, name);
		node = FDT(fdt_subnode_offset(fdt, node, name));
	}
	return node;
}

static void put_place(void *fdt, const struct fixup *place)
{
	char *text = str("%s:%s:%u", place->path, place->property, place->offset);
	int node = make_path(fdt, place->label ? "/__fixups__" :
			     str("/__local_fixups__%s", place->path));

	if (place->label)
		FDT(fdt_appendprop_string(fdt, node, place->label, text));
	else
		FDT(fdt_appendprop_u32(fdt, node, place->property,
				       place->offset));
}

void *late_overlay(const char *dir, const char *line)
{
	char *list = str("%s", line), *paths[NODES_MAX];
	struct late late = { read_overlay(dir, strsep(&list, ",")) };
	int count;

	take_places(&late);
	set_params(&late, list ?: "");
	count = list_paths(late.fdt, paths);
	for (int i = 1; i < count; i++)
		if (!strchr(paths[i] + 1, '/'))
			merge_if_inner(&late, paths[i]);

	for_each_place(place, &late)
		put_place(late.fdt, place);
	FDT(fdt_pack(late.fdt));
	return late.fdt;
}

/* The keys of a parameter's first look-up table, or else a true and a false. */
static char *values_of(const char *definition, int size, const char *bus)
{
	if (memmem(definition, size, "target-path", strlen("target-path")))
		return str("%s", bus);
	for (const char *at = definition + 1; at + 1 < definition + size; at++)
		if (*at == '{' && at[-1] && at[1])
			return strndup(at + 1, strcspn(at + 1, "}"));
	return str("1,0");
}

/* One that sets a single property to its value cannot hide another's fault. */
static bool is_plain(const char *definition, int size)
{
	return fdt32_ld((const void *)definition) &&
	       4 + strcspn(definition + 4, "={") + 1 == size;
}

char **every_setting(const char *dir, const char *name, const char *bus)
{
	char **settings = calloc(PLACES_MAX, sizeof(*settings));
	void *fdt = read_overlay(dir, name);
	char *plain_true = "", *plain_false = "";
	int prop, size, count = 0;

	fdt_for_each_property_offset(prop, fdt,
				     fdt_path_offset(fdt, "/__overrides__")) {
		const char *param;
		const char *data = fdt_getprop_by_offset(fdt, prop, &param, &size);

		if (is_plain(data, size) && strcmp(data + 4, "target-path")) {
			plain_true = str("%s,%s=1", plain_true, param);
			plain_false = str("%s,%s=0", plain_false, param);
			continue;
		}
		for (char *values = values_of(data, size, bus); values;) {
			char *entry = strsep(&values, ",");

			CHECK(count < PLACES_MAX - 3);
			settings[count++] = str("%s=%s", param,
						strsep(&entry, "="));
		}
	}
	CHECK(*plain_true);
	settings[count++] = plain_true + 1;
	settings[count] = plain_false + 1;
	return settings;
}
