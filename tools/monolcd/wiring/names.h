/* SPDX-License-Identifier: GPL-2.0-only */
/* From the name on a module or a shop's page to the name of an overlay. */
#ifndef MONOLCD_NAMES_H
#define MONOLCD_NAMES_H

#include "monolcd/base/status.h"

/* The panels that have an overlay in @dir, between spaces; free() it. */
char *names_in(const char *dir);

/* Fails, and says so, if there is none. */
int names_require(const char *dir);

/* The full name of the overlay that @typed surely means, or NULL; free() it. */
char *names_resolve(const char *dir, const char *typed);

/* Says that there is no such panel, and what may have been meant. */
int names_refuse(const char *dir, const char *typed);

#endif
