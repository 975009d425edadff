// SPDX-License-Identifier: GPL-2.0-only
/* The driver's side of a panel. */
#include <glob.h>
#include <sys/mman.h>

#include "e2e.h"

#define MAX_PANELS	128

#define SET(field, ...)	snprintf(field, sizeof(field), __VA_ARGS__)

/* Shared, so that a test that crashed can be cleaned up after. */
static struct {
	struct panel panels[MAX_PANELS];
	unsigned int count;
} *known;

static const char *const buses[] = { "platform", "i2c", "spi" };

void panels_init(void)
{
	if (known)
		return;
	known = mmap(NULL, sizeof(*known), PROT_READ | PROT_WRITE,
		     MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	CHECK(known != MAP_FAILED);
}

static char *labelled_on(const char *bus, const char *label)
{
	char *device = NULL;
	glob_t found;

	if (glob(str("/sys/bus/%s/devices/*/of_node/label", bus), 0, NULL,
		 &found))
		return NULL;
	for (char **path = found.gl_pathv; *path && !device; path++) {
		if (strcmp(read_file("%s", *path), label))
			continue;
		*strstr(*path, "/of_node/") = '\0';
		device = str("%s", strrchr(*path, '/') + 1);
	}
	globfree(&found);
	return device;
}

static struct panel *remember(const char *bus, const char *name)
{
	struct panel *panel;

	panels_init();
	for (unsigned int i = 0; i < known->count; i++)
		if (!strcmp(known->panels[i].name, name))
			return &known->panels[i];

	CHECK(known->count < MAX_PANELS);
	panel = &known->panels[known->count++];
	*panel = (struct panel){};
	SET(panel->name, "%s", name);
	SET(panel->bus, "%s", bus);
	SET(panel->sysfs, "/sys/bus/%s/devices/%s", bus, name);
	panel->was_bound = panel_is_bound(panel);
	panel_find_nodes(panel);
	return panel;
}

struct panel *panel_find(const char *device)
{
	for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
		if (exists("/sys/bus/%s/devices/%s", buses[i], device))
			return remember(buses[i], device);
	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		char *name = labelled_on(buses[i], device);

		if (name)
			return remember(buses[i], name);
	}
	FAIL("no device is called or labelled \"%s\"", device);
}

void panel_find_nodes(struct panel *panel)
{
	char *text = first_match("%s/misc/lcd*", panel->sysfs);
	char *fb = first_match("%s/graphics/fb*", panel->sysfs);

	SET(panel->text, "%s", text ? str("/dev%s", strrchr(text, '/')) : "");
	SET(panel->fb, "%s", fb ? str("/dev%s", strrchr(fb, '/')) : "");
}

bool panel_is_bound(const struct panel *panel)
{
	return exists("%s/driver", panel->sysfs);
}

/* Only a driver's own "bind" file gives the probe's error. */
static int try_drivers(const struct panel *panel)
{
	int result = -ENODEV;
	glob_t binds;

	if (!glob(str("/sys/bus/%s/drivers/monolcd*/bind", panel->bus), 0, NULL,
		  &binds)) {
		for (char **at = binds.gl_pathv; *at && result == -ENODEV; at++)
			result = try_write(*at, "%s", panel->name);
		globfree(&binds);
	}
	return result;
}

int panel_bind(struct panel *panel)
{
	int result = try_drivers(panel);

	/* modprobe is slow in an emulator, so it is the second try. */
	if (result == -ENODEV) {
		run("modprobe -q \"$(cat '%s/modalias')\"", panel->sysfs);
		result = panel_is_bound(panel) ? 0 : try_drivers(panel);
	}
	if (result == -ENODEV) {
		try_write(str("/sys/bus/%s/drivers_probe", panel->bus), "%s",
			  panel->name);
		result = panel_is_bound(panel) ? 0 : -ENODEV;
	}
	panel_find_nodes(panel);
	return result;
}

void panel_unbind(struct panel *panel)
{
	write_file(str("%s/driver/unbind", panel->sysfs), "%s", panel->name);
	panel_find_nodes(panel);
}

struct panel *panel_start(const char *device, const char *model, ...)
{
	struct panel *panel = panel_find(device);
	int result;

	panel_attach(panel, "%s", FORMATTED(model));
	result = panel_bind(panel);
	if (result)
		FAIL("binding %s: %s", device, strerror(-result));
	/* An emulated frame is all CPU time, and the rest would be long. */
	if (exists("%s/max_cpu_percent", panel->sysfs))
		CHECK_EQ(panel_set(panel, "max_cpu_percent", "100"), 0);
	return panel;
}

void panel_stop(struct panel *panel)
{
	panel_unbind(panel);
	CHECK_NO_VIOLATION(panel);
	panel_detach(panel);
}

void panel_print(struct panel *panel, const char *text, ...)
{
	char *bytes = FORMATTED(text);
	int fd = MUST(open(panel->text, O_WRONLY));

	CHECK_EQ(MUST(write(fd, bytes, strlen(bytes))), strlen(bytes));
	MUST(fsync(fd));
	MUST(close(fd));
	free(bytes);
}

char *panel_get(const struct panel *panel, const char *attribute)
{
	char *value = read_file("%s/%s", panel->sysfs, attribute);
	size_t length = strlen(value);

	if (length && value[length - 1] == '\n')
		value[length - 1] = '\0';
	return value;
}

long long panel_get_number(const struct panel *panel, const char *attribute)
{
	char *end, *value = panel_get(panel, attribute);
	long long number = strtoll(value, &end, 0);

	if (end == value || *end)
		FAIL("%s is not a number: \"%s\"", attribute, value);
	return number;
}

int panel_set(const struct panel *panel, const char *attribute,
	      const char *value, ...)
{
	return try_write(str("%s/%s", panel->sysfs, attribute), "%s",
			 FORMATTED(value));
}

char *panel_thread_file(const struct panel *panel, const char *file)
{
	char *name = str("monolcd/%s\n", panel_get(panel, "label"));
	static int pid;

	for (int tries = 0; tries < 32768; tries++, pid = (pid + 1) % 32768)
		if (exists("/proc/%d", pid) &&
		    !strcmp(read_file("/proc/%d/comm", pid), name))
			return read_file("/proc/%d/%s", pid, file);
	FAIL("no thread is called %s", name);
}

uint64_t panel_thread_ns(const struct panel *panel)
{
	return atoll(panel_thread_file(panel, "schedstat"));
}

void panels_clean_up(void)
{
	char *broken = "";

	while (known->count) {
		struct panel *panel = &known->panels[--known->count];

		if (!panel->was_bound && panel_is_bound(panel))
			panel_unbind(panel);
		if (!exists(SIM_DIR "/panels/%s", panel->name))
			continue;
		if (*sim_read(panel, "violations"))
			broken = str("%s%s:\n%s", broken, panel->name,
				     sim_read(panel, "violations"));
		panel_detach(panel);
	}
	boards_restore();
	if (*broken)
		FAIL("limits were broken on %s", broken);
}
