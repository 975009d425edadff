/* SPDX-License-Identifier: GPL-2.0-only */
/* Tests of the overlays, run from the top of the tree without a guest. */
#ifndef OVERLAY_TEST_HOST_H
#define OVERLAY_TEST_HOST_H

#include <libfdt.h>

#include "e2e.h"
#include "monolcd/overlay/overlay.h"

#define OVERLAY_DIR	"build/overlays"
#define BASE_TREE	"build/overlay-test/base.dtb"
#define PINS_MAX	64
#define OVERLAY_COUNT	19

extern const char *const overlays[OVERLAY_COUNT];

struct dt_tree *load_tree(const char *path);
/* Overlay lines, separated by spaces, that must apply. */
void apply(struct dt_tree *tree, const char *lines);
struct dt_tree *__printf(1, 2) applied(const char *lines, ...);
bool has_param(const char *overlay, const char *param);
/* Why this overlay line does not apply to @tree. */
char *refusal(struct dt_tree *tree, const char *line);

/* A line "path:property=value" for each; cells in decimal, strings quoted. */
char *dump(const struct dt_tree *tree);
/* " SIGNAL=GPIO" for each pin of the panels, with ! after an active-low one. */
char *pins_of(const struct dt_tree *tree);
/* Why the pins clash, or "". */
char *clash_in(const struct dt_tree *tree);

/* The paths that match, ending with NULL; there must be some. */
char **paths(const char *pattern);

/* In a loop over the lines of @text, which it cuts up. */
static inline char *next_line(char **text)
{
	return strsep(text, "\n");
}

static inline bool starts(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

#endif
