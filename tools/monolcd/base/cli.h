/* SPDX-License-Identifier: GPL-2.0-only */
/* Subcommands and their options. */
#ifndef MONOLCD_CLI_H
#define MONOLCD_CLI_H

#include "monolcd/base/status.h"

/**
 * struct cli_option - one row of a table that ends with an empty one
 * @name: the long form
 * @letter: the short form, or 0
 * @argument: what --help calls the argument; NULL for a flag
 * @value: receives the argument, or "" for a flag
 * @help: a line for --help
 */
struct cli_option {
	const char *name;
	char letter;
	const char *argument;
	const char **value;
	const char *help;
};

#define ANY_NUMBER 1000

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *details;
	const struct cli_option *options;
	int min_operands, max_operands;
	/* The list ends with NULL. Returns the exit code. */
	int (*run)(char **operands);
};

extern const struct command decode_command, detect_command,
	doctor_command, list_command, pins_command, print_command,
	setup_command, shot_command, show_command, test_command, walk_command;

/* @argv starts with the subcommand's name. */
int cli_run(const struct command *command, int argc, char **argv);

/* These leave the result alone if @text is NULL: the option was not given. */
int cli_number(const char *option, const char *text, unsigned int min,
	       unsigned int max, unsigned int *number);
int cli_choice(const char *what, const char *text, const char *const *choices,
	       unsigned int *index);

#endif
