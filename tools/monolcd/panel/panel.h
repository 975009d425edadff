/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels that have a driver, as sysfs shows them. */
#ifndef MONOLCD_PANEL_H
#define MONOLCD_PANEL_H

#include <limits.h>

#include "monolcd/base/status.h"

#define PANELS_MAX 64

/* A device that the panel lacks is "", with a size of 0. */
struct panel {
	char sysfs[PATH_MAX];
	char device[NAME_MAX + 1];
	char label[32];
	char controller[32];
	char text[32];
	unsigned int columns, rows;
	char fb[32];
	unsigned int width, height, depth;
};

/* In the order of their labels; one with no label follows the last. */
struct panels {
	size_t count;
	struct panel list[PANELS_MAX + 1];
};

/* False unless a monolcd driver is bound to the device at @sysfs. */
bool panel_read(struct panel *panel, const char *sysfs);

/* Whether @name is the panel's label, device name or device file. */
bool panel_is_called(const struct panel *panel, const char *name);

/* Valid until the next call. */
const struct panels *panels_all(void);

enum panel_needs { NEED_ONE = 1, NEED_FB = 2 };

/* Those called @name, or all if that is NULL. Fails if there is none. */
int panels_choose(const char *name, unsigned int needs,
		  const struct panels **chosen);

/* Opens one of the panel's devices, and explains a failure. */
int panel_open(const char *path, int flags, int *fd);

/* Writes in one piece, and waits until the glass has it. */
int panel_write(const char *path, int fd, const void *data, size_t size);

/* The text device's screen, as UTF-8 lines. */
int panel_read_text(const struct panel *panel, char *text, size_t size);
#define PANEL_TEXT_MAX 8192

#endif
