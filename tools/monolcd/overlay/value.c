// SPDX-License-Identifier: GPL-2.0-only
/* Reads a parameter's value as the firmware does. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "value.h"

int cursor_take_cell(struct cursor *cursor, uint32_t *cell)
{
	if (cursor->end - cursor->at < 4)
		return -1;
	*cell = fdt32_ld((const void *)cursor->at);
	cursor->at += 4;
	return 0;
}

const char *cursor_take_string(struct cursor *cursor)
{
	const char *string = cursor->at;
	const char *nul = memchr(string, '\0', cursor->end - string);

	if (!nul)
		return NULL;
	cursor->at = nul + 1;
	return string;
}

int value_to_number(const char *value, bool lenient, uint64_t *number,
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
	if (lenient && !*end)
		return 0;
	if (value[0] == '0' && isdigit((unsigned char)*end))
		return dt_fail(error, "a leading zero makes a number octal");
	if (!isdigit((unsigned char)value[0]) || *end)
		return dt_fail(error, "expected a number from 0 up, on or off");
	if (errno)
		return dt_fail(error, "the number is too large");
	return 0;
}

int value_to_bytes(const char *value, char *bytes, struct dt_error *error)
{
	int count = 0;

	for (; *(value += strspn(value, ": \t")); value += 2) {
		char pair[] = { value[0], value[1], 0 };

		if (strspn(pair, "0123456789abcdefABCDEF") != 2)
			return dt_fail(error, "expected pairs of hex digits");
		bytes[count++] = strtol(pair, NULL, 16);
	}
	return count;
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

/* What follows a key's "=". The definition has a NUL after its end. */
static int take_entry(struct cursor *table, char *entry)
{
	bool quoted = *table->at == '\'';
	const char *text = table->at + quoted;
	int length = strcspn(text, quoted ? "'" : ",}");
	uint32_t cell;

	if (!*table->at && table->end - table->at > 1) {
		table->at++;
		if (cursor_take_cell(table, &cell))
			return -1;
		snprintf(entry, VALUE_MAX, "%u", cell);
		return 0;
	}
	if (quoted && !text[length])
		return -1;
	snprintf(entry, VALUE_MAX, "%.*s", length, text);
	table->at = text + length + quoted;
	table->at += *table->at == ',';
	return 0;
}

int value_look_up(struct cursor *table, char *value, struct dt_error *error)
{
	char keys[VALUE_MAX] = "", match[VALUE_MAX], entry[VALUE_MAX];
	bool exact = false, found = false;

	while (table->at < table->end && *table->at && *table->at != '}') {
		const char *key = table->at;
		size_t length = strcspn(key, "=,}"), used = strlen(keys);
		bool is_key = length && !strncmp(key, value, length) &&
			      !value[length];

		snprintf(keys + used, sizeof(keys) - used, "%s%.*s",
			 used ? ", " : "", (int)length, key);
		table->at += length + (key[length] && key[length] != '}');
		snprintf(entry, sizeof(entry), "%s", value);
		if (key[length] == '=' && take_entry(table, entry))
			return dt_fail(error, "its look-up table is damaged");

		if (is_key ? !exact : !length && !found) {
			memcpy(match, entry, sizeof(match));
			exact = is_key;
			found = true;
		}
	}
	cursor_take_string(table);

	if (!found)
		return dt_fail(error, "expected one of %s", keys);
	memcpy(value, match, VALUE_MAX);
	return 0;
}
