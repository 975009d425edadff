/* SPDX-License-Identifier: GPL-2.0-only */
/* Whole files. */
#ifndef MONOLCD_FILE_H
#define MONOLCD_FILE_H

#include <stdio.h>

#include "monolcd/base/status.h"

/* A NUL follows the data, which the owner frees. */
struct bytes {
	char *data;
	size_t size;
};

/* In these three, the path "-" is standard input. */
const char *file_name(const char *path);
int file_open(const char *path, FILE **file);
int file_read(const char *path, size_t limit, struct bytes *bytes);

/* A crash or a full disk leaves either the old contents or the new. */
int file_replace(const char *path, const struct bytes *bytes);

/* These two suit sysfs, print nothing, and set errno on failure. */
bool attribute_read(const char *dir, const char *name, char *text, size_t size);
bool attribute_write(const char *dir, const char *name, const char *text);

/* The number in an attribute, or @otherwise. */
unsigned long attribute_number(const char *dir, const char *name,
			       unsigned long otherwise);

__printf(1, 2) bool path_exists(const char *format, ...);

#endif
