/* SPDX-License-Identifier: GPL-2.0-only */
/* What a parameter's value means. */
#ifndef MONOLCD_OVERLAY_VALUE_H
#define MONOLCD_OVERLAY_VALUE_H

#include "internal.h"

/* The size of the firmware's buffers, and of each one here. */
#define VALUE_MAX 256

/* A number as in C, or a word such as "on" or "off". */
int value_to_number(const char *value, uint64_t *number,
		    struct dt_error *error);

/* Undoes C escapes, and returns the length. */
int value_to_string(const char *value, char *string, struct dt_error *error);

/* Replaces @value by its entry in "key=value,key,=default}". */
int value_look_up(const char *table, char *value, struct dt_error *error);

#endif
