/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay's parameters, as people type them. */
#ifndef MONOLCD_TYPED_H
#define MONOLCD_TYPED_H

#include "monolcd/overlay/overlay.h"

/* Joins the words of a command line by commas, into @list; free() it. */
int typed_join(char *first, char **rest, char **list);

/* Writes @list as the firmware wants it, where its meaning is sure. */
void typed_respell(const struct overlay *overlay, char **list);

/*
 * Refuses a parameter that is none of @names, and a value that the firmware
 * would take for something else than was likely meant.
 */
int typed_check(const struct overlay *overlay, const char *names,
		const char *list);

/* Whether the value of this parameter is a GPIO, or a bit of an expander. */
bool param_is_pin(const char *name);

#endif
