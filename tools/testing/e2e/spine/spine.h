/* SPDX-License-Identifier: GPL-2.0-only */
/* The five modules as their wiring pages connect them, and random content. */
#ifndef SPINE_H
#define SPINE_H

#include "e2e.h"

struct wired_module {
	const char *name;
	const char *device;
	const char *model;
	const char *pins;
};

extern const struct wired_module all_wirings[11];

#define WIRINGS(first, count) \
	(*(const struct wired_module (*)[count])(all_wirings + (first)))
/* Each overlay with no parameter; the character module comes first. */
#define FIVE		WIRINGS(0, 5)
#define GRAPHIC		WIRINGS(1, 4)
/* Those, and the other bus widths. The rest have R/W wired. */
#define WRITE_ONLY	WIRINGS(0, 7)

#define COLUMNS	20
#define ROWS	4

/* What was last sent to a panel. */
struct content {
	struct panel *panel;
	struct glass picture;
	char text[ROWS][COLUMNS + 1];
	uint8_t glyph[8];	/* shown in the last cell */
};

/* Both give a new content to a panel that is bound. */
struct content *content_new(struct panel *panel);
struct content *content_start(const struct wired_module *module);

/* These change the content, but send nothing. */
void content_randomise(struct content *content);
void content_retouch(struct content *content);

/* Writes it, and returns the open file. */
int content_write(const struct content *content);
bool content_shown(const struct content *content);
/* Writes it, calls fsync(), and checks the glass. */
void content_send(const struct content *content);
/* Sends a random content, and then some small changes to it. */
void content_exercise(struct content *content, unsigned int changes);

#endif
