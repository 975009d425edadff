// SPDX-License-Identifier: GPL-2.0-only
/* The monolcd command: picks the subcommand. */
#include <stdio.h>
#include <string.h>

#include "monolcd/base/cli.h"

static const struct command *const commands[] = {
	&detect_command, &pins_command, &setup_command, &list_command,
	&show_command, &print_command, &shot_command, &test_command,
	&doctor_command, &walk_command, &decode_command,
};

static void print_help(FILE *out)
{
	fputs("usage: monolcd COMMAND [OPTION...] [OPERAND...]\n\n"
	      "Set up, draw on and troubleshoot monochrome LCD modules.\n\n",
	      out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-8s%s\n", commands[i]->name,
			commands[i]->summary);
	fputs("\n'monolcd COMMAND --help' says more, as does 'man monolcd'.\n\n"
	      "Exit codes: 0 done, 1 a fault, 2 bad usage, 3 a bad file,\n"
	      "4 not found, 5 permission denied, 6 in use.\n", out);
}

static int dispatch(int argc, char **argv)
{
	if (!argc) {
		print_help(stderr);
		return STATUS_USAGE;
	}
	if (argc == 2 && !strcmp(argv[0], "help"))
		return dispatch(2, (char *[]){ argv[1], "--help", NULL });
	if (!strcmp(argv[0], "--help") || !strcmp(argv[0], "-h") ||
	    !strcmp(argv[0], "help")) {
		print_help(stdout);
		return STATUS_OK;
	}
	if (!strcmp(argv[0], "--version")) {
		puts("monolcd " MONOLCD_VERSION);
		return STATUS_OK;
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[0], commands[i]->name))
			return cli_run(commands[i], argc, argv);
	return fail(STATUS_USAGE, "unknown command %s; try 'monolcd --help'",
		    argv[0]);
}

int main(int argc, char **argv)
{
	int status = dispatch(argc - 1, argv + 1);

	if (fflush(stdout) || ferror(stdout))
		return fail(status ?: STATUS_FAULT,
			    "cannot write to standard output");
	return status;
}
