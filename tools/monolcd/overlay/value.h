/* SPDX-License-Identifier: GPL-2.0-only */
/* What a parameter's value means. */
#ifndef MONOLCD_OVERLAY_VALUE_H
#define MONOLCD_OVERLAY_VALUE_H

#include "internal.h"

/* The size of the firmware's buffers, and of each one here. */
#define VALUE_MAX 256

/* The part of a parameter's definition that is still to be applied. */
struct cursor {
	const char *at;
	const char *end;
};

int cursor_take_cell(struct cursor *cursor, uint32_t *cell);
const char *cursor_take_string(struct cursor *cursor);

/* A number as in C, or a word such as "on". @lenient allows "" and a sign. */
int value_to_number(const char *value, bool lenient, uint64_t *number,
		    struct dt_error *error);

/* Reads pairs of hex digits, and returns how many. */
int value_to_bytes(const char *value, char *bytes, struct dt_error *error);

/* Undoes C escapes, and returns the length. */
int value_to_string(const char *value, char *string, struct dt_error *error);

/*
 * Replaces @value by its entry in "key=value,key,=default}", which @table is
 * moved past. A value may be 'quoted', or be a NUL and then a cell.
 */
int value_look_up(struct cursor *table, char *value, struct dt_error *error);

#endif
