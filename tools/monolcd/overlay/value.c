// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "value.h"

int value_to_number(const char *value, uint64_t *number,
		    struct dt_error *error)
{
	static const struct {
		const char *word;
		unsigned int number;
	} words[] = {
		{ "n", 0 }, { "no", 0 }, { "off", 0 }, { "false", 0 },
		{ "y", 1 }, { "yes", 1 }, { "on", 1 }, { "true", 1 },
		{ "down", 1 }, { "up", 2 },
	};
	char *end;

	for (size_t i = 0; i < sizeof(words) / (sizeof(*words)); i++) {
		if (!strcmp(value, words[i].word)) {
			*number = words[i].number;
			return 0;
		}
	}

	errno = 0;
	*number = strtoull(value, &end, 0);
	if (value[0] == '0' && isdigit((unsigned char)*end))
		return dt_fail(error, "a leading zero makes a number octal");
	if (!isdigit((unsigned char)value[0]) || *end)
		return dt_fail(error, "expected a number from 0 up, on or off");
	if (errno)
		return dt_fail(error, "the number is too large");
	return 0;
}

/* Reads what follows a backslash; returns the byte, or -1. */
static int read_escape(const char **text)
{
	static const char names[] = "abfnrtv\\'\"";
	static const char bytes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *at = *text, *name = *at ? strchr(names, *at) : NULL;
	char digits[4];
	long byte;

	if (name) {
		*text += 1;
		return bytes[name - names];
	}
	if (*at == 'x' && sscanf(at + 1, "%2[0-9a-fA-F]", digits) == 1 &&
	    digits[1]) {
		*text += 3;
		return strtol(digits, NULL, 16);
	}
	if (sscanf(at, "%3[0-7]", digits) != 1)
		return -1;
	*text += strlen(digits);
	byte = strtol(digits, NULL, 8);
	return byte > 0xff ? -1 : byte;
}

int value_to_string(const char *value, char *string, struct dt_error *error)
{
	int length = 0;

	while (*value) {
		int byte = (unsigned char)*value++;

		if (byte == '\\')
			byte = read_escape(&value);
		if (byte < 0)
			return dt_fail(error, "bad escape after a backslash");
		string[length++] = byte;
	}
	string[length] = '\0';
	return length;
}

int value_look_up(const char *table, char *value, struct dt_error *error)
{
	char keys[VALUE_MAX] = "";
	const char *match = NULL;

	for (const char *at = table; *at != '}'; at += *at == ',') {
		size_t key = strcspn(at, "=,}"), used = strlen(keys);

		if (key ? !strncmp(at, value, key) && !value[key] : !match)
			match = at + key;
		snprintf(keys + used, sizeof(keys) - used, "%s%.*s",
			 used ? ", " : "", (int)key, at);

		at += strcspn(at, ",}");
		if (!*at)
			return dt_fail(error, "unsupported look-up table");
	}

	if (!match)
		return dt_fail(error, "expected one of %s", keys);
	if (*match++ == '=')
		snprintf(value, VALUE_MAX, "%.*s", (int)strcspn(match, ",}"),
			 match);
	return 0;
}
