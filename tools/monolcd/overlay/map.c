// SPDX-License-Identifier: GPL-2.0-only
/* overlay_map.dtb, which gives some overlays another file on some chips. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "internal.h"

/* The map has one name for all chips before the Pi 4's. */
static const char *platform_of(const void *fdt)
{
	if (!fdt_node_check_compatible(fdt, 0, "brcm,bcm2712"))
		return "bcm2712";
	if (!fdt_node_check_compatible(fdt, 0, "brcm,bcm2711"))
		return "bcm2711";
	return "bcm2835";
}

static const char *look_up(const void *map, const char *platform,
			   const char *name)
{
	int node = fdt_subnode_offset(map, 0, name);

	if (node < 0)
		return name;
	if (fdt_getprop(map, node, platform, NULL))
		return fdt_stringlist_get(map, node, platform, 0, NULL) ?: name;
	return fdt_stringlist_get(map, node, "renamed", 0, NULL);
}

int overlay_remap(const struct dt_tree *base, const char *dir, const char *name,
		  char mapped[DT_NAME_MAX], struct dt_error *error)
{
	const char *platform = platform_of(base->fdt), *result;
	char path[PATH_MAX];
	void *map;

	snprintf(path, sizeof(path), "%s/overlay_map.dtb", dir);
	map = dt_read(path, error);
	result = map ? look_up(map, platform, name) : name;
	if (result)
		snprintf(mapped, DT_NAME_MAX, "%s", result);
	else
		dt_fail(error, "the firmware does not load %s on a %s", name,
			platform);
	free(map);
	return result ? 0 : -1;
}
