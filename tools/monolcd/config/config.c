// SPDX-License-Identifier: GPL-2.0-only
/* Reads config.txt as the firmware does. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/config/config.h"

const char *config_default_path(void)
{
	/* Where both exist, the older place holds only a notice. */
	if (!path_exists("/boot/firmware/config.txt") &&
	    path_exists("/boot/config.txt"))
		return "/boot/config.txt";
	return "/boot/firmware/config.txt";
}

static size_t line_size(const char *text)
{
	size_t size = strcspn(text, "\r\n");

	return size + (after(text + size, "\r\n") ? 2 : !!text[size]);
}

static char *trimmed(const char *text, size_t size)
{
	while (size && strchr(" \t\r\n", text[size - 1]))
		size--;
	for (; size && strchr(" \t", *text); size--)
		text++;
	return checked(strndup(text, size));
}

const char *config_value(const char *text, const char *key)
{
	const char *rest = after(text, key);

	if (!rest || !*rest || !strchr("= \t", *rest))
		return NULL;
	return rest + strspn(rest, "= \t");
}

static void classify(struct line *line, enum reach *reach)
{
	const char *text = line->text;
	const char *overlay = config_value(text, "dtoverlay") ?:
			      config_value(text, "device_tree_overlay");
	const char *param = config_value(text, "dtparam") ?:
			    config_value(text, "device_tree_param");

	if (!*text || *text == '#') {
		line->kind = LINE_BLANK;
	} else if (*text == '[') {
		line->kind = LINE_FILTER;
		if (after(text, "[all]"))
			*reach = REACH_ALL;
		else if (after(text, "[none]"))
			*reach = REACH_NONE;
		else if (*reach == REACH_ALL)
			*reach = REACH_SOME;
	} else if (overlay) {
		size_t length = strcspn(overlay, ",: \t");

		line->kind = LINE_OVERLAY;
		line->name = checked(strndup(overlay, length));
		line->value = overlay + length;
		line->value += strspn(line->value, ",: \t");
	} else if (param) {
		line->kind = LINE_PARAM;
		line->value = param;
	} else {
		line->value = config_value(text, "include");
		line->kind = line->value ? LINE_INCLUDE : LINE_SETTING;
	}
	line->reach = *reach;
}

static void split_lines(struct config *config)
{
	const char *start = config->bytes.data + config->mark_size;
	enum reach reach = REACH_ALL;
	struct line *line;

	for (const char *p = start; *p; p += line_size(p))
		config->count++;
	config->lines = zeroed(config->count + 1, sizeof(*line));

	line = config->lines;
	for (const char *p = start; *p; p += line++->size) {
		line->raw = p;
		line->size = line_size(p);
		line->text = trimmed(p, line->size);
		classify(line, &reach);
	}
}

static bool is_disabled(const struct line *line)
{
	return line->reach == REACH_NONE;
}

/* Counts the line's parameters that are the overlay's, and the others. */
static void count_params(const struct line *line, const char *overlay,
			 config_has_param_fn *has_param, const void *context,
			 size_t *own, size_t *others)
{
	char *list = checked(strdup(line->value)), *rest = list, *param;

	*own = 0;
	*others = 0;
	while ((param = strsep(&rest, ","))) {
		param[strcspn(param, "=")] = 0;
		if (*param)
			++*(has_param(context, overlay, param) > 0 ? own :
								     others);
	}
	free(list);
}

/*
 * A dtparam line continues the last overlay if that has such a parameter, and
 * is the board's otherwise. An empty dtoverlay line ends the overlay's scope:
 * config_set() closes each long entry so, and that is all there is to go by
 * once the overlay's file has gone.
 */
static int claim_lines(struct config *config, struct line *entry,
		       config_has_param_fn *has_param, const void *context)
{
	bool unknown = has_param(context, entry->name, "") < 0;
	struct line *end = entry + 1, *line;
	size_t own, others;
	bool closed;

	while (end->kind == LINE_PARAM)
		end++;
	closed = end > entry + 1 && end->name && !*end->name;

	for (line = entry + 1; line->raw && !line->name; line++) {
		if (line->kind != LINE_PARAM || (unknown && !closed) ||
		    is_disabled(line) != is_disabled(entry))
			continue;
		count_params(line, entry->name, has_param, context, &own,
			     &others);
		if (own && others && after(entry->name, OVERLAY_PREFIX))
			return fail(STATUS_BAD_FILE,
				    "%s:%zu: this dtparam line mixes parameters of %s with others; split it in two",
				    config->path,
				    config_line_number(config, line),
				    entry->name);
		if (own || unknown)
			line->entry = entry;
		else
			closed = false;
	}

	/* The closing line stays if it keeps a later one out of scope. */
	for (line = end + 1; closed && line->raw && !line->name; line++) {
		if (line->kind != LINE_PARAM ||
		    is_disabled(line) != is_disabled(entry))
			continue;
		count_params(line, entry->name, has_param, context, &own,
			     &others);
		closed = !own;
	}
	if (closed)
		end->entry = entry;
	return STATUS_OK;
}

int config_parse(struct config *config, const char *path, struct bytes bytes,
		 config_has_param_fn *has_param, const void *context)
{
	const char *end = bytes.data + strcspn(bytes.data, "\r\n");
	int status = STATUS_OK;

	*config = (struct config){ path, bytes, .context = context };
	if (strlen(bytes.data) != bytes.size)
		return fail(STATUS_BAD_FILE,
			    "%s has NUL bytes, as UTF-16 does, and the firmware cannot read it; save it as plain text",
			    path);

	config->mark_size = after(bytes.data, "\xef\xbb\xbf") ? 3 : 0;
	config->newline = *end != '\r' ? "\n" : end[1] == '\n' ? "\r\n" : "\r";
	split_lines(config);

	for (struct line *line = config->lines; line->raw && !status; line++) {
		if (line->name && *line->name) {
			line->entry = line;
			status = claim_lines(config, line, has_param, context);
		}
	}
	return status;
}

void config_free(struct config *config)
{
	for (size_t i = 0; i < config->count; i++) {
		free(config->lines[i].text);
		free(config->lines[i].name);
	}
	free(config->lines);
	free(config->bytes.data);
}

size_t config_line_number(const struct config *config, const struct line *line)
{
	return line - config->lines + 1;
}

char *config_entry_params(const struct config *config, const struct line *entry)
{
	struct bytes list;
	FILE *out = checked(open_memstream(&list.data, &list.size));

	fputs(entry->value, out);
	for (const struct line *l = entry + 1; l->raw && !l->name; l++)
		if (l->entry == entry)
			fprintf(out, "%s%s", ftell(out) ? "," : "", l->value);
	fclose(out);
	return list.data;
}
