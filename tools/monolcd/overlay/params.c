// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parameters. Each property of __overrides__ is a list of targets: a phandle,
 * then a string that says what to do to that node.
 *
 *   "prop"             sets a string; "name" renames the node
 *   "prop.N", ";N", ":N", "#N"
 *                      sets the 8, 16, 32 or 64 bits at byte N
 *   "prop?", "prop!"   creates or deletes a boolean, and the reverse
 *   "prop["            sets a string of bytes
 *   ...=literal        uses the literal, or if that is empty the next cell
 *   ...{a=x,b=y}       looks the value up
 *   <0>, "+1-2=3!4"    turns fragments on, off, to the value, to its reverse
 *
 * "status" takes on and off. "bootargs" is replaced, where the firmware would
 * add to it.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "value.h"

#define PROPERTY_MAX 4096

static const char widths[] = ".;:#";

static int switch_fragments(void *fdt, const char *list, const char *value,
			    bool lenient, struct dt_error *error)
{
	uint64_t number = 0;

	if (strpbrk(list, "=!") &&
	    value_to_number(value, lenient, &number, error)) {
		if (!lenient)
			return -1;
		number = 1;
	}

	while (*list) {
		char how = *list, path[32], *end;
		bool on = how == '+' || how == (number ? '=' : '!');
		int node;

		snprintf(path, sizeof(path), "/fragment@%lu",
			 strtoul(list + 1, &end, 0));
		node = fdt_path_offset(fdt, path);
		if (node < 0) {
			*strchr(path, '@') = '-';
			node = fdt_path_offset(fdt, path);
		}
		if (!strchr("+-=!", how) || end == list + 1 || node < 0)
			return dt_fail(error, "bad fragment list \"%s\"", list);

		node = fdt_subnode_offset(fdt, node,
					  on ? "__dormant__" : "__overlay__");
		if (node >= 0)
			fdt_set_name(fdt, node,
				     on ? "__overlay__" : "__dormant__");
		list = end;
	}
	return 0;
}

static int rename_node(void *fdt, int node, const char *name,
		       struct dt_error *error)
{
	static const char allowed[] =
		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789,._+-@";

	if (!*name || name[strspn(name, allowed)])
		return dt_fail(error,
			       "a node's name is made of letters, digits and ._+-");
	return dt_check(fdt_set_name(fdt, node, name), name, error);
}

static int set_status(void *fdt, int node, const char *value,
		      struct dt_error *error)
{
	static const char *const on[] = {
		"y", "yes", "on", "true", "enable", "1", "ok", "okay"
	};
	const char *status = "disabled";

	for (size_t i = 0; i < sizeof(on) / (sizeof(*on)); i++)
		if (!strcasecmp(value, on[i]))
			status = "okay";
	return dt_check(fdt_setprop_string(fdt, node, "status", status),
			"status", error);
}

static int set_bytes(void *fdt, int node, const char *name, const char *value,
		     struct dt_error *error)
{
	char bytes[VALUE_MAX];
	int count = value_to_bytes(value, bytes, error);

	if (count < 0)
		return -1;
	return dt_check(fdt_setprop(fdt, node, name, bytes, count), name,
			error);
}

static int set_string(void *fdt, int node, const char *name, const char *value,
		      struct dt_error *error)
{
	char string[VALUE_MAX];
	int length = value_to_string(value, string, error);

	if (length < 0)
		return -1;
	if (!strcmp(name, "status"))
		return set_status(fdt, node, string, error);
	if (!strcmp(name, "name"))
		return rename_node(fdt, node, string, error);
	return dt_check(fdt_setprop(fdt, node, name, string, length + 1), name,
			error);
}

static int set_boolean(void *fdt, int node, const char *name, bool on,
		       struct dt_error *error)
{
	if (on)
		return dt_check(fdt_setprop_empty(fdt, node, name), name,
				error);
	fdt_delprop(fdt, node, name);
	return 0;
}

static int set_unit_address(void *fdt, int node, uint32_t address,
			    struct dt_error *error)
{
	const char *old = fdt_get_name(fdt, node, NULL), *at = strchr(old, '@');
	char name[VALUE_MAX];

	if (!at)
		return 0;
	snprintf(name, sizeof(name), "%.*s@%x", (int)(at - old), old, address);
	return rename_node(fdt, node, name, error);
}

/* @place is one of widths[], then the offset. */
static int set_number(void *fdt, int node, const char *name, const char *place,
		      uint64_t number, bool lenient, struct dt_error *error)
{
	int width = 1 << (strchr(widths, *place) - widths), size;
	unsigned long offset = strtoul(place + 1, NULL, 10);
	const void *old = fdt_getprop(fdt, node, name, &size);
	bool is_reg = !strcmp(name, "reg");
	uint8_t data[PROPERTY_MAX] = { 0 };
	int end;

	if (!lenient && width < 8 && number >> (8 * width))
		return dt_fail(error, "the number does not fit in %d bits",
			       8 * width);
	if (size > PROPERTY_MAX || offset > PROPERTY_MAX - sizeof(number))
		return dt_fail(error, "\"%s\" is too long", name);

	end = offset + width;
	if (old)
		memcpy(data, old, size);
	for (int i = 0; i < width; i++)
		data[end - 1 - i] = number >> (8 * i);

	/* "reg" never grows, so that it can rename a node that has none. */
	if ((!is_reg || size >= end) &&
	    dt_check(fdt_setprop(fdt, node, name, data,
				 size > end ? size : end), name, error))
		return -1;
	if (is_reg && !offset)
		return set_unit_address(fdt, node, number, error);
	return 0;
}

/* Replaces @value if the target has a literal or a look-up table. */
static int substitute(const char *target, bool is_string, struct cursor *cursor,
		      char *value, struct dt_error *error)
{
	const char *literal = target + strcspn(target, "={");
	uint32_t cell;

	if (!*literal)
		return 0;
	if (*literal++ == '{') {
		cursor->at = literal;
		return value_look_up(cursor, value, error);
	}

	if (!*literal && !is_string) {
		if (cursor_take_cell(cursor, &cell))
			return dt_fail(error, "its definition is damaged");
		snprintf(value, VALUE_MAX, "%u", cell);
		return 0;
	}
	if (!*literal && cursor->at < cursor->end)
		literal = cursor_take_string(cursor);
	if (!literal)
		return dt_fail(error, "its definition is damaged");
	snprintf(value, VALUE_MAX, "%s", literal);
	return 0;
}

#define KINDS ".;:#?![{="

static int set_property(void *fdt, int node, const char *name, const char *kind,
			const char *value, bool lenient, struct dt_error *error)
{
	uint64_t number;

	if (strchr("={", *kind))
		return set_string(fdt, node, name, value, error);
	if (*kind == '[')
		return set_bytes(fdt, node, name, value, error);
	if (value_to_number(value, lenient, &number, error))
		return -1;
	if (strchr(widths, *kind))
		return set_number(fdt, node, name, kind, number, lenient,
				  error);
	return set_boolean(fdt, node, name, !!number == (*kind == '?'), error);
}

/* @fdt is an overlay on @base, or that of @base itself. */
static int apply_target(const struct dt_tree *base, void *fdt,
			struct cursor *cursor, const char *given,
			struct dt_error *error)
{
	char name[VALUE_MAX], value[VALUE_MAX];
	const char *target = NULL, *kind;
	uint32_t phandle;
	int node;

	if (!cursor_take_cell(cursor, &phandle))
		target = cursor_take_string(cursor);
	if (!target)
		return dt_fail(error, "its definition is damaged");
	if (!phandle)
		return switch_fragments(fdt, target, given, base->lenient,
					error);

	node = fdt_node_offset_by_phandle(fdt, phandle);
	if (node < 0)
		return dt_fail(error, "its target is not in the overlay");

	kind = target + strcspn(target, KINDS);
	snprintf(name, sizeof(name), "%.*s", (int)(kind - target), target);
	snprintf(value, sizeof(value), "%s", given);
	if (substitute(target, strchr("={[", *kind), cursor, value, error) ||
	    set_property(fdt, node, name, kind, value, base->lenient, error))
		return -1;
	return dt_leave_mark(fdt, node, name, fdt == base->fdt ? base->mark : 0,
			     error);
}

static int overrides_node(const void *fdt)
{
	return fdt_path_offset(fdt, "/__overrides__");
}

static const char *definition_of(const void *fdt, const char *param, int *size)
{
	return fdt_getprop(fdt, overrides_node(fdt), param, size);
}

static int set_param(const struct dt_tree *base, void *fdt, const char *param,
		     const char *value, struct dt_error *error)
{
	char definition[PROPERTY_MAX + 1] = "";
	struct cursor cursor;
	const void *data;
	int size;

	data = definition_of(fdt, param, &size);
	if (!data)
		return dt_fail(error, "no parameter \"%s\"", param);
	if (size > PROPERTY_MAX || strlen(value) >= VALUE_MAX)
		return dt_fail(error, "%s: too long", param);

	/* The definition moves as the tree changes. */
	cursor.at = memcpy(definition, data, size);
	cursor.end = definition + size;
	while (cursor.at < cursor.end)
		if (apply_target(base, fdt, &cursor, value, error))
			return dt_prefix(error, "%s=%s", param, value);
	return 0;
}

bool dt_has_param(const struct dt_tree *tree, const char *param)
{
	return definition_of(tree->fdt, param, NULL);
}

int dt_set_param(struct dt_tree *tree, const char *param, const char *value,
		 struct dt_error *error)
{
	return set_param(tree, tree->fdt, param, value, error);
}

bool overlay_has_param(const struct overlay *overlay, const char *param)
{
	return definition_of(overlay->fdt, param, NULL);
}

bool overlay_param_is_text(const struct overlay *overlay, const char *param)
{
	struct cursor cursor;
	const char *target;
	uint32_t phandle;
	int size;

	cursor.at = definition_of(overlay->fdt, param, &size);
	if (!cursor.at)
		return false;
	cursor.end = cursor.at + size;
	while (!cursor_take_cell(&cursor, &phandle) &&
	       (target = cursor_take_string(&cursor)))
		if (phandle && !strpbrk(target, KINDS))
			return true;
	return false;
}

const char *overlay_param(const struct overlay *overlay, int index)
{
	const char *name = NULL;
	int prop;

	fdt_for_each_property_offset(prop, overlay->fdt,
				     overrides_node(overlay->fdt)) {
		if (!index--) {
			fdt_getprop_by_offset(overlay->fdt, prop, &name, NULL);
			break;
		}
	}
	return name;
}

int overlay_set(struct overlay *overlay, const char *param, const char *value,
		struct dt_error *error)
{
	if (set_param(overlay->base, overlay->fdt, param, value, error))
		return dt_prefix(error, "%s", overlay->name);
	return 0;
}

int overlay_set_list(struct overlay *overlay, const char *list,
		     struct dt_error *error)
{
	while (*list) {
		int length = strcspn(list, ",");
		char param[2 * VALUE_MAX], *value;

		snprintf(param, sizeof(param), "%.*s", length, list);
		list += length + !!list[length];
		value = strchr(param, '=');
		if (value)
			*value++ = '\0';
		if (length &&
		    overlay_set(overlay, param, value ? value : "true", error))
			return -1;
	}
	return 0;
}
