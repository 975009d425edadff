/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay with its parameters, applied to an empty tree. */
#ifndef MONOLCD_PLAN_H
#define MONOLCD_PLAN_H

#include "monolcd/wiring/wiring.h"

struct plan {
	char *overlay;		/* its full name */
	char *params;		/* joined by commas */
	struct dt_tree *tree;
	struct wiring wiring;
};

/* The folder beside @config; else the Pi's usual one; else the installed. */
char *plan_default_dir(const char *config);

/*
 * Fills in only the name and the parameters, from PANEL [param=value...].
 * Where it is sure what they mean among the overlays in @dir, it says that.
 */
int plan_parse(struct plan *plan, char **operands, const char *dir);

/* Applies and checks a plan that has its name and parameters. */
int plan_apply(struct plan *plan, const char *dir);

void plan_free(struct plan *plan);

/* The rest print nothing. This gives NULL if the overlay does not apply. */
struct dt_tree *plan_merge(const char *dir, const char *overlay,
			   const char *params);

/* The names of an overlay's parameters, between spaces; free() it. */
char *plan_param_names(const char *dir, const char *overlay);

/* The two callbacks of a struct config, whose context is the folder. */
int plan_has_param(const void *dir, const char *overlay, const char *param);
char *plan_place(const void *dir, const char *overlay, const char *params);

#endif
