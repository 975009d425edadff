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

/* Fills in only the name and the parameters, from PANEL [param=value...]. */
int plan_parse(struct plan *plan, char **operands);

/* Applies and checks a parsed plan. */
int plan_apply(struct plan *plan, const char *dir);

/* Prints the names of all the parameters that an applied plan could take. */
void plan_print_params(const struct plan *plan, const char *dir);

/* The panels that have an overlay in @dir. */
int plan_panels(const char *dir, char separator, char *names, size_t size);
#define PLAN_NAMES_MAX 1024

void plan_free(struct plan *plan);

/* A config_has_param_fn whose context is the overlay folder. */
int plan_has_param(const void *dir, const char *overlay, const char *param);

#endif
