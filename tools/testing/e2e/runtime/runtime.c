// SPDX-License-Identifier: GPL-2.0-only
/* Every parameter of every overlay, applied to the running kernel. */
#include <glob.h>
#include <libfdt.h>

#include "monolcd/overlay/overlay.h"
#include "testing/e2e/wiring/content.h"
#include "testing/host/overlays/late.h"

#define OVERLAYS	"/overlays"
#define BUSES		"/etc/buses.dtbo"
#define LIVE		"/proc/device-tree"

/* It stays applied until the file is closed. */
static int apply(const void *blob, const char *name)
{
	int fd = MUST(open(SIM_DIR "-system/overlay", O_WRONLY));

	if (write(fd, blob, fdt_totalsize(blob)) < 0)
		FAIL("the kernel refuses %s: %s", name, strerror(errno));
	return fd;
}

static char *path_of(const void *fdt, int node)
{
	char path[256];

	CHECK_EQ(fdt_get_path(fdt, node, path, sizeof(path)), 0);
	return str("%s", path);
}

/* The kernel numbers an overlay's nodes in its own way. */
static bool is_same_node(const void *fdt, const void *cell, const void *live)
{
	int node = fdt_node_offset_by_phandle(fdt, fdt32_ld(cell));

	return node >= 0 &&
	       !memcmp(read_file(LIVE "%s/phandle", path_of(fdt, node)), live, 4);
}

static void check_node(const void *fdt, int node, const char *line)
{
	int prop, size;

	fdt_for_each_property_offset(prop, fdt, node) {
		const char *name;
		const char *data = fdt_getprop_by_offset(fdt, prop, &name, &size);
		char *path = str(LIVE "%s/%s", path_of(fdt, node), name), *live;
		size_t live_size;

		live = read_bytes(path, &live_size);
		if (live_size != size)
			FAIL("%s: %s has another size", line, path);
		for (int at = 0; at < size; at += 4)
			if (memcmp(data + at, live + at, size - at < 4 ? size - at : 4) &&
			    !is_same_node(fdt, data + at, live + at))
				FAIL("%s: %s differs at byte %d", line, path, at);
	}
}

/* The kernel must get the nodes that the same line adds at boot. */
static void check_line(const char *line)
{
	int fd = apply(late_overlay(OVERLAYS, line), line), added = 0;
	void *base = read_bytes("/sys/firmware/fdt", NULL);
	struct dt_error error;
	struct dt_tree *tree = dt_load("/sys/firmware/fdt", &error);
	const void *fdt;

	if (!tree || overlay_apply(tree, "", BUSES, &error) ||
	    overlay_apply(tree, OVERLAYS, line, &error))
		FAIL("%s", error.text);
	fdt = dt_fdt(tree);
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		if (fdt_path_offset(base, path_of(fdt, node)) >= 0)
			continue;
		check_node(fdt, node, line);
		added++;
	}
	/* The two buses, and a panel */
	CHECK_LE(3, added);
	dt_free(tree);
	free(base);
	MUST(close(fd));
}

TEST(every_parameter)
{
	int buses = apply(read_bytes(BUSES, NULL), BUSES);
	unsigned int count = 0;
	glob_t found;

	CHECK_EQ(glob(OVERLAYS "/*.dtbo", 0, NULL, &found), 0);
	for (char **path = found.gl_pathv; *path; path++) {
		char *name = strtok(basename(*path), ".");
		char **setting = every_setting(OVERLAYS, name, "/late-spi");

		check_line(name);
		for (; *setting; setting++, count++)
			check_line(str("%s,%s", name, *setting));
	}
	test_note("%u lines for %zu overlays", count, found.gl_pathc);
	MUST(close(buses));
}

#define DOTS " data=4,17,18,27,22-25 e=16 rs=5"

static const struct {
	const char *line, *model;
} short_lists[] = {
	{ "st7920,4bit", "st7920 data=22-25 e=16 rs=5" },
	{ "ks0108,width=64,one_cs", "ks0108 64x64 cs1=12" DOTS },
	{ "ks0108,width=64,no_cs", "ks0108 64x64" DOTS },
	{ "agm12864a", "agm12864a cs1=12 cs2=7" DOTS },
};

TEST_EACH(reaches_the_glass, short_lists, row)
{
	char *line = str("monolcd-%s,node=late", row->line);
	int fd = apply(late_overlay(OVERLAYS, line), line);
	struct panel *panel = panel_start("late", "%s", row->model);

	show_random(panel);
	panel_stop(panel);
	MUST(close(fd));
}
