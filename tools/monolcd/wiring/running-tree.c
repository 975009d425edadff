// SPDX-License-Identifier: GPL-2.0-only
/* Reads the running device tree, and finds its devices. */
#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <libfdt.h>
#include <unistd.h>

#include "monolcd/gpio/gpio.h"
#include "monolcd/wiring/running-tree.h"

/* Unlike /sys/firmware/fdt, this has the overlays loaded since boot. */
#define TREE_DIR	"/sys/firmware" TREE_BASE
#define TREE_BASE	"/devicetree/base"
#define TREE_SIZE_MAX	(8 << 20)
#define VALUE_SIZE_MAX	4096

static void copy_property(void *fdt, int dir, const char *name)
{
	int fd = openat(dir, name, O_RDONLY | O_CLOEXEC);
	char value[VALUE_SIZE_MAX];
	ssize_t size;

	if (fd < 0)
		return;
	size = read(fd, value, sizeof(value));
	if (size >= 0)
		fdt_property(fdt, name, value, size);
	close(fd);
}

static void copy_node(void *fdt, int parent, const char *path, const char *name)
{
	int fd = openat(parent, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	DIR *dir = fd < 0 ? NULL : fdopendir(fd);
	const struct dirent *entry;

	fdt_begin_node(fdt, name);
	if (dir) {
		while ((entry = readdir(dir)))
			if (entry->d_type == DT_REG)
				copy_property(fdt, fd, entry->d_name);
		rewinddir(dir);
		while ((entry = readdir(dir)))
			if (entry->d_type == DT_DIR && *entry->d_name != '.')
				copy_node(fdt, fd, entry->d_name,
					  entry->d_name);
		closedir(dir);
	}
	fdt_end_node(fdt);
}

void *live_tree(void)
{
	void *fdt = zeroed(1, TREE_SIZE_MAX);

	fdt_create(fdt, TREE_SIZE_MAX);
	fdt_finish_reservemap(fdt);
	copy_node(fdt, AT_FDCWD, TREE_DIR, "");
	if (fdt_finish(fdt))
		exit(fail(STATUS_FAULT, "the device tree is too large"));
	return fdt;
}

/* The devices that have a node, found once, since sysfs is slow to search. */
struct devices {
	const char *pattern;
	glob_t links;
	char **nodes;
};

static void find_devices(struct devices *devices)
{
	glob(devices->pattern, GLOB_BRACE, NULL, &devices->links);
	devices->nodes = zeroed(devices->links.gl_pathc, sizeof(char *));

	for (size_t i = 0; i < devices->links.gl_pathc; i++) {
		char *link = devices->links.gl_pathv[i], target[PATH_MAX] = "";
		const char *base = NULL;

		if (readlink(link, target, sizeof(target) - 1) > 0)
			base = strstr(target, TREE_BASE);
		base = base ? after(base, TREE_BASE) : "";
		devices->nodes[i] = checked(strdup(base));
		*strrchr(link, '/') = 0;
	}
}

/* The device's directory, or NULL. */
static const char *device_of(const void *fdt, int node, struct devices *devices)
{
	char path[PATH_MAX];

	if (fdt_get_path(fdt, node, path, sizeof(path)))
		return NULL;
	if (!devices->nodes)
		find_devices(devices);

	for (size_t i = 0; i < devices->links.gl_pathc; i++)
		if (!strcmp(devices->nodes[i], path))
			return devices->links.gl_pathv[i];
	return NULL;
}

bool live_device(const struct wiring *wiring, char *sysfs)
{
	static struct devices devices = {
		"/sys/bus/{platform,i2c,spi}/devices/*/of_node"
	};

	*sysfs = 0;
	append(sysfs, PATH_MAX, "%s",
	       device_of(wiring->fdt, wiring->node, &devices) ?: "");
	return *sysfs;
}

static bool chip_of_node(const void *fdt, int node, char *chip)
{
	static struct devices chips = { "/sys/bus/gpio/devices/*/of_node" };
	const char *sysfs = device_of(fdt, node, &chips);

	*chip = 0;
	if (sysfs)
		append(chip, PATH_MAX, "/dev/%s", basename(sysfs));
	return sysfs;
}

bool live_gpio_chip(const void *fdt, uint32_t phandle, char *chip)
{
	return chip_of_node(fdt, fdt_node_offset_by_phandle(fdt, phandle), chip);
}

bool live_header_chip(const void *fdt, char *chip)
{
	const char *path;

	path = fdt_stringlist_get(fdt, fdt_path_offset(fdt, "/__symbols__"),
				  "gpio", 0, NULL);
	return path && chip_of_node(fdt, fdt_path_offset(fdt, path), chip);
}

const char *live_label(const struct wiring *wiring)
{
	return wiring_string(wiring, "label") ?:
	       strchr(wiring->module->compatible, ',') + 1;
}

bool live_is_called(const struct wiring *wiring, const char *name)
{
	return !strcasecmp(name, live_label(wiring)) ||
	       !strcmp(name, fdt_get_name(wiring->fdt, wiring->node, NULL));
}

const char *live_pin_name(const void *fdt, const char *chip,
			  unsigned int number)
{
	static char text[PATH_MAX];
	char header[PATH_MAX] = "";

	live_header_chip(fdt, header);
	*text = 0;
	if (!strcmp(chip, header) && header_pin(number) > 0)
		append(text, sizeof(text), "GPIO %u (header pin %d)", number,
		       header_pin(number));
	else
		append(text, sizeof(text), "line %u of %s", number,
		       basename(chip));
	return text;
}
