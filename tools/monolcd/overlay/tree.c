// SPDX-License-Identifier: GPL-2.0-only
/* Device-tree files, their labels, and error messages. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "internal.h"

#define FILE_MAX	(4 << 20)
#define HEADROOM	(256 << 10)

int dt_fail(struct dt_error *error, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(error->text, sizeof(error->text), format, args);
	va_end(args);
	return -1;
}

int dt_prefix(struct dt_error *error, const char *format, ...)
{
	struct dt_error cause = *error;
	char prefix[DT_NAME_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(prefix, sizeof(prefix), format, args);
	va_end(args);
	return dt_fail(error, "%s: %s", prefix, cause.text);
}

int dt_check(int result, const char *what, struct dt_error *error)
{
	if (result >= 0)
		return 0;
	return dt_fail(error, "%s: %s", what, fdt_strerror(result));
}

static void *allocate(size_t size, struct dt_error *error)
{
	void *memory = calloc(1, size);

	if (!memory)
		dt_fail(error, "out of memory");
	return memory;
}

void *dt_copy(const void *fdt, struct dt_error *error)
{
	size_t used = fdt_off_dt_struct(fdt) + fdt_size_dt_struct(fdt) +
		      fdt_size_dt_strings(fdt);
	int size = MAX(used + HEADROOM, fdt_totalsize(fdt));
	void *copy = allocate(size, error);

	if (copy && dt_check(fdt_open_into(fdt, copy, size), "copy", error)) {
		free(copy);
		return NULL;
	}
	return copy;
}

static void *read_blob(FILE *file, const char *path, struct dt_error *error)
{
	struct fdt_header header;
	void *fdt = NULL;
	size_t size;
	char *data;

	if (fread(&header, sizeof(header), 1, file) != 1 ||
	    fdt_magic(&header) != FDT_MAGIC) {
		dt_fail(error, "%s: %s", path, ferror(file) ? strerror(errno) :
			"not a compiled device tree");
		return NULL;
	}

	size = fdt_totalsize(&header) < FILE_MAX ? fdt_totalsize(&header) : 0;
	data = allocate(sizeof(header) + size, error);
	if (!data)
		return NULL;

	memcpy(data, &header, sizeof(header));
	size = sizeof(header) + fread(data + sizeof(header), 1, size, file);
	if (fdt_version(data) < FDT_LAST_SUPPORTED_VERSION ||
	    fdt_check_full(data, size))
		dt_fail(error, "%s: the device tree is damaged", path);
	else
		fdt = dt_copy(data, error);
	free(data);
	return fdt;
}

void *dt_read(const char *path, struct dt_error *error)
{
	FILE *file = fopen(path, "rb");
	void *fdt;

	if (!file) {
		dt_fail(error, "%s: %s", path, strerror(errno));
		return NULL;
	}
	fdt = read_blob(file, path, error);
	fclose(file);
	return fdt;
}

static struct dt_tree *tree_of(void *fdt, struct dt_error *error)
{
	struct dt_tree *tree = fdt ? allocate(sizeof(*tree), error) : NULL;

	if (tree)
		tree->fdt = fdt;
	else
		free(fdt);
	return tree;
}

struct dt_tree *dt_load(const char *path, struct dt_error *error)
{
	return tree_of(dt_read(path, error), error);
}

struct dt_tree *dt_stand_in(struct dt_error *error)
{
	struct dt_tree *tree = tree_of(allocate(HEADROOM, error), error);

	if (tree) {
		fdt_create_empty_tree(tree->fdt, HEADROOM);
		tree->stand_in = true;
	}
	return tree;
}

void dt_be_lenient(struct dt_tree *tree)
{
	tree->lenient = true;
}

void *dt_fdt(const struct dt_tree *tree)
{
	return tree->fdt;
}

void dt_free(struct dt_tree *tree)
{
	if (tree)
		free(tree->fdt);
	free(tree);
}

int dt_save(const struct dt_tree *tree, const char *path,
	    struct dt_error *error)
{
	void *fdt = dt_copy(tree->fdt, error);
	bool written;
	FILE *file;

	if (!fdt)
		return -1;

	fdt_pack(fdt);
	file = fopen(path, "wb");
	written = file && fwrite(fdt, fdt_totalsize(fdt), 1, file) == 1;
	if (file && fclose(file))
		written = false;
	if (!written)
		dt_fail(error, "%s: %s", path, strerror(errno));
	free(fdt);
	return written ? 0 : -1;
}

/* The node with this label or path, or a negative number. */
static int find_node(const void *fdt, const char *name)
{
	int symbols = fdt_path_offset(fdt, "/__symbols__");

	if (name[0] != '/')
		name = fdt_stringlist_get(fdt, symbols, name, 0, NULL);
	return name ? fdt_path_offset(fdt, name) : -FDT_ERR_NOTFOUND;
}

int dt_set_label(struct dt_tree *tree, const char *label, const char *target,
		 struct dt_error *error)
{
	int node = find_node(tree->fdt, target);
	char path[4 * DT_NAME_MAX];

	if (node < 0)
		return dt_fail(error, "the base tree has no %s \"%s\"",
			       target[0] == '/' ? "node" : "label", target);
	if (dt_check(fdt_get_path(tree->fdt, node, path, sizeof(path)), target,
		     error))
		return -1;

	node = fdt_path_offset(tree->fdt, "/__symbols__");
	if (node < 0)
		node = fdt_add_subnode(tree->fdt, 0, "__symbols__");
	return dt_check(fdt_setprop_string(tree->fdt, node, label, path), label,
			error);
}

int dt_make_node(void *fdt, const char *path, const char *tag)
{
	int node = fdt_path_offset(fdt, path);

	if (node >= 0)
		return node;

	for (node = 0; node >= 0 && *(path += strspn(path, "/"));) {
		int length = strcspn(path, "/"), parent = node;

		node = fdt_subnode_offset_namelen(fdt, parent, path, length);
		if (node < 0) {
			node = fdt_add_subnode_namelen(fdt, parent, path,
						       length);
			if (tag)
				fdt_setprop_empty(fdt, node, tag);
		}
		path += length;
	}
	return node;
}

static int add_stand_in(struct dt_tree *tree, const char *label,
			struct dt_error *error)
{
	char path[DT_NAME_MAX];

	snprintf(path, sizeof(path), "/%s", label);
	if (dt_check(dt_make_node(tree->fdt, path, DT_GROWN), label, error))
		return -1;
	return dt_set_label(tree, label, path, error);
}

uint32_t dt_label_phandle(struct dt_tree *tree, const char *label,
			  struct dt_error *error)
{
	uint32_t phandle;
	int node;

	if (tree->stand_in && find_node(tree->fdt, label) < 0 &&
	    add_stand_in(tree, label, error))
		return 0;

	node = find_node(tree->fdt, label);
	if (node < 0) {
		bool labels = fdt_path_offset(tree->fdt, "/__symbols__") >= 0;

		dt_fail(error, "the base tree has no label \"%s\"%s", label,
			labels ? "" : "; it was compiled without dtc -@");
		return 0;
	}

	phandle = fdt_get_phandle(tree->fdt, node);
	if (phandle)
		return phandle;
	if (dt_check(fdt_generate_phandle(tree->fdt, &phandle), label, error) ||
	    dt_check(fdt_setprop_u32(tree->fdt, node, "phandle", phandle),
		     label, error))
		return 0;
	return phandle;
}
