/* SPDX-License-Identifier: GPL-2.0-only */
/* What to tell a person about a panel's line in config.txt. */
#ifndef MONOLCD_BOOT_ADVICE_H
#define MONOLCD_BOOT_ADVICE_H

#include "monolcd/boot/survey.h"
#include "monolcd/wiring/plan.h"

enum gravity { ADVICE_WARNING, ADVICE_REFUSAL, ADVICE_CURE };

/**
 * struct adviser - who asks, and about what
 * @boot: the files
 * @panel: the step in question
 * @plan: its overlay and parameters, applied
 * @command: how to call setup on these files, without operands
 * @skip_unchecked: whether the lines that were not checked are known already
 * @say: prints one line
 */
struct adviser {
	const struct boot *boot;
	const struct step *panel;
	const struct plan *plan;
	const char *command;
	bool skip_unchecked;
	void (*say)(enum gravity gravity, const char *text);
};

/* Names each conflict and the ways out. Returns the exit code that suits. */
int advise(const struct adviser *adviser);

/* The rest give commands, to be freed. Any of these options may be NULL. */
char *setup_command_line(const char *config, const char *overlays,
			 const char *board);

/* One that takes out the panel of @step, and no other. */
char *removal_command(const struct adviser *adviser, const struct step *step);

/* The parameter that sets each GPIO of the plan, or "". */
struct pin_params {
	char of[HEADER_GPIOS][32];
};

void find_pin_params(const struct plan *plan, const char *dir,
		     struct pin_params *params);

/* One that avoids every certain conflict; NULL if parameters cannot. */
char *moved_command(const struct adviser *adviser, const struct survey *survey,
		    const struct pin_params *params);

#endif
