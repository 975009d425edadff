/* SPDX-License-Identifier: GPL-2.0-only */
/* One-line commands written to the control files. */
#ifndef MONOLCD_SIM_COMMAND_H
#define MONOLCD_SIM_COMMAND_H

#include <linux/types.h>

#define SIM_MAX_ARGS	3

struct sim_args {
	unsigned int code;
	const char *word[SIM_MAX_ARGS];
	u32 number[SIM_MAX_ARGS];	/* 0 if left out */
};

/*
 * @signature has a letter for each argument: n for a number, b for 0 or 1,
 * p for a pin's name, w for any word, and o for a number that may be left out.
 * @code tells commands that share a function apart.
 */
struct sim_command {
	const char *name, *signature;
	int (*run)(void *context, const struct sim_args *args);
	unsigned int code;
};

/* The caller frees the text, which has no space at its end. */
char *sim_copy_line(const char __user *buffer, size_t size);
/* Cuts the next word from @text; NULL at the end. */
char *sim_next_word(char **text);
/* Tries each table of a NULL-ended list. A refusal goes to the kernel log. */
ssize_t sim_run_command(const struct sim_command *const *tables, void *context,
			const char __user *buffer, size_t size);

#endif
