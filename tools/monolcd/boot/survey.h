/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel's conflicts, over every way that config.txt may be booted. */
#ifndef MONOLCD_BOOT_SURVEY_H
#define MONOLCD_BOOT_SURVEY_H

#include "monolcd/boot/conflicts.h"
#include "monolcd/boot/firmware.h"

/**
 * struct sighting - a conflict, and where it arises
 * @conflict: as it was first seen
 * @models: a bit for each row of models[] that has it, under no condition
 * @conditional: whether a filter of another kind can undo it
 * @unfiltered: the models that have it with every filtered line left out
 */
struct sighting {
	struct conflict conflict;
	uint32_t models;
	bool conditional;
	uint32_t unfiltered;
};

/**
 * struct survey - the result
 * @list: the conflicts
 * @count: how many
 * @models: those on which the panel is loaded, under no condition
 * @taken: the GPIOs that anything uses on any of them
 * @outcomes: one for each step
 * @tree_error: why a board's tree could not be used, or ""
 */
struct survey {
	struct sighting list[CONFLICTS_MAX];
	size_t count;
	uint32_t models;
	uint32_t taken;
	struct outcome *outcomes;
	struct dt_error tree_error;
};

struct survey *survey_make(const struct boot *boot, const struct step *panel);
void survey_free(const struct boot *boot, struct survey *survey);

/* False if a filter may spare the board that is meant. */
bool survey_is_certain(const struct survey *survey,
		       const struct sighting *sighting);

/* Whether it is certain, and keeps the panel from working. */
bool survey_refuses(const struct survey *survey,
		    const struct sighting *sighting);

#endif
