/* SPDX-License-Identifier: GPL-2.0-only */
/* The Raspberry Pi's config.txt, as lines that keep their own bytes. */
#ifndef MONOLCD_CONFIG_H
#define MONOLCD_CONFIG_H

#include "monolcd/base/file.h"

#define CONFIG_SIZE_MAX	(1024 * 1024)
#define OVERLAY_PREFIX	"monolcd-"

enum line_kind {
	LINE_BLANK,		/* or a comment */
	LINE_FILTER,		/* [pi4] */
	LINE_OVERLAY,		/* dtoverlay=name,params; the name may be "" */
	LINE_PARAM,		/* dtparam=params */
	LINE_INCLUDE,
	LINE_SETTING,
};

/* Which boards a line applies to. */
enum reach { REACH_ALL, REACH_SOME, REACH_NONE };

/**
 * struct line - one line
 * @raw: its bytes in the file, with their ending
 * @size: how many
 * @text: the line without its ending and outer white space
 * @name: of an overlay; otherwise NULL
 * @value: an overlay's or dtparam's parameters, or an included file's name
 * @kind: what it is
 * @reach: the effect of the filters up to and including this line
 * @entry: the dtoverlay line that this one is part of, or NULL
 */
struct line {
	const char *raw;
	size_t size;
	char *text;
	char *name;
	const char *value;
	enum line_kind kind;
	enum reach reach;
	const struct line *entry;
};

/* 1 if @overlay has @param, 0 if not, and -1 if the overlay is unknown. */
typedef int config_has_param_fn(const void *context, const char *overlay,
				const char *param);

struct config {
	const char *path;
	struct bytes bytes;
	size_t mark_size;	/* of a byte-order mark */
	const char *newline;
	struct line *lines;	/* and one more, whose raw is NULL */
	size_t count;
	const void *context;
	/* Optional: the path of the node that an entry makes, or NULL. */
	char *(*place)(const void *context, const char *overlay,
		       const char *params);
};

const char *config_default_path(void);

/* What follows "@key=" in a line's text, or NULL if it sets another. */
const char *config_value(const char *text, const char *key);

/* Takes over @bytes. Call config_free() whatever the result. */
int config_parse(struct config *config, const char *path, struct bytes bytes,
		 config_has_param_fn *has_param, const void *context);
void config_free(struct config *config);

size_t config_line_number(const struct config *config, const struct line *line);

/* All parameters of the entry that starts at @entry, joined by commas. */
char *config_entry_params(const struct config *config,
			  const struct line *entry);

/* Whether two entries name one panel, so that one replaces the other. */
bool config_same_panel(const struct config *config, const struct line *entry,
		       const char *overlay, const char *params);

/* The file with exactly one entry for this panel, for every board. */
int config_set(const struct config *config, const char *overlay,
	       const char *params, struct bytes *result);

/*
 * The file without @overlay, or without all of monolcd's if that is NULL.
 * @params, if not empty, picks one of several panels of that overlay.
 */
void config_remove(const struct config *config, const char *overlay,
		   const char *params, struct bytes *result);

#endif
