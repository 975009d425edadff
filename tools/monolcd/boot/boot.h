/* SPDX-License-Identifier: GPL-2.0-only */
/* config.txt with all that it includes, in the order the firmware reads it. */
#ifndef MONOLCD_BOOT_BOOT_H
#define MONOLCD_BOOT_BOOT_H

#include "monolcd/boot/models.h"
#include "monolcd/config/config.h"

#define BOOT_FILES_MAX 64

struct boot_file {
	struct config config;
	char *path;		/* with no link in it */
	bool readable;
	bool reading;
	bool below_named;	/* it is the named file, or included by it */
};

/**
 * struct step - a line that may have an effect
 * @file: where it is; NULL for a line that is yet to be written
 * @line: the line
 * @model: the filter of models that it stands under, or NULL
 * @condition: likewise, the last filter of another kind
 * @unread: whether it includes a file that could not be read
 */
struct step {
	const struct config *file;
	const struct line *line;
	const char *model;
	const char *condition;
	bool unread;
};

/**
 * struct boot - what a Raspberry Pi boots from
 * @folder: where the files and the boards' trees are
 * @overlay_dir: where overlays are looked for, before "overlays" in @folder
 * @model: the board, or NULL if it could be any
 * @running: whether this machine boots from it
 * @files: the first is the one that was named
 * @file_count: how many
 * @steps: in order
 * @count: how many
 * @named_end: the number of the step after the named file's last
 */
struct boot {
	char *folder;
	const char *overlay_dir;
	const struct model *model;
	bool running;
	struct boot_file files[BOOT_FILES_MAX];
	size_t file_count;
	struct step *steps;
	size_t count;
	size_t named_end;
};

/*
 * Reads @path, as part of the config.txt beside it if that includes it.
 * @model may be NULL. Call boot_free() whatever the result.
 */
int boot_read(struct boot *boot, const char *path, const char *overlay_dir,
	      const struct model *model);
void boot_free(struct boot *boot);

/* Puts @line where setup would, in place of its panel's. Returns its step. */
const struct step *boot_propose(struct boot *boot, const struct line *line);

/* Whether the step is a dtoverlay line of monolcd's. */
bool step_is_panel(const struct step *step);

/* As "line 3 of /boot/config.txt"; valid until the next call. */
const char *step_place(const struct step *step);

#endif
