// SPDX-License-Identifier: GPL-2.0-only
/* Parses a subcommand's options, and prints its help. */
#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/base/cli.h"

#define OPTIONS_MAX	24
#define LONG_ONLY	256

static void print_option(const struct cli_option *option)
{
	char form[40] = "";

	append(form, sizeof(form), "--%s %s", option->name,
	       option->argument ?: "");
	if (option->letter)
		printf("  -%c, %-20s%s\n", option->letter, form, option->help);
	else
		printf("      %-20s%s\n", form, option->help);
}

static int print_help(const struct command *command)
{
	static const struct cli_option help = {
		"help", 'h', NULL, NULL, "show this text"
	};

	printf("usage: monolcd %s [OPTION...]%s%s\n\n%s\n", command->name,
	       *command->operands ? " " : "", command->operands,
	       command->details);
	for (const struct cli_option *o = command->options; o->name; o++)
		print_option(o);
	print_option(&help);
	return STATUS_OK;
}

static int code_of(const struct command *command, int index)
{
	return command->options[index].letter ?: LONG_ONLY + index;
}

static int misuse(const struct command *command, const char *problem,
		  const char *word)
{
	return fail(STATUS_USAGE, "%s %s; try 'monolcd %s --help'", problem,
		    word, command->name);
}

int cli_run(const struct command *command, int argc, char **argv)
{
	struct option longs[OPTIONS_MAX + 2] = { { "help", 0, NULL, 'h' } };
	const struct cli_option *options = command->options;
	char shorts[2 * OPTIONS_MAX + 3] = ":h";
	int code;

	for (int i = 0; options[i].name; i++) {
		longs[i + 1].name = options[i].name;
		longs[i + 1].has_arg = !!options[i].argument;
		longs[i + 1].val = code_of(command, i);
		if (options[i].letter)
			append(shorts, sizeof(shorts), "%c%s",
			       options[i].letter,
			       options[i].argument ? ":" : "");
	}

	while ((code = getopt_long(argc, argv, shorts, longs, NULL)) != -1) {
		const char *word = argv[optind - 1];
		char letter[] = { '-', optopt, 0 };

		if (code == 'h')
			return print_help(command);
		if (code == ':')
			return misuse(command, "a value must follow", word);
		if (code == '?')
			return misuse(command, "unknown option",
				      after(word, "--") ? word : letter);
		for (int i = 0; options[i].name; i++)
			if (code == code_of(command, i))
				*options[i].value = optarg ?: "";
	}

	if (argc - optind < command->min_operands)
		return misuse(command, "expected", command->operands);
	if (argc - optind > command->max_operands)
		return misuse(command, "unexpected",
			      argv[optind + command->max_operands]);
	return command->run(argv + optind);
}

int cli_number(const char *option, const char *text, unsigned int min,
	       unsigned int max, unsigned int *number)
{
	unsigned long long value;
	char *end;

	if (!text)
		return STATUS_OK;

	value = strtoull(text, &end, 10);
	if (!isdigit((unsigned char)*text) || *end || value < min ||
	    value > max)
		return fail(STATUS_USAGE,
			    "%s takes a whole number from %u to %u, not \"%s\"",
			    option, min, max, text);
	*number = value;
	return STATUS_OK;
}

int cli_choice(const char *what, const char *text, const char *const *choices,
	       unsigned int *index)
{
	char list[128] = "";

	if (!text)
		return STATUS_OK;

	for (unsigned int i = 0; choices[i]; i++) {
		if (!strcasecmp(text, choices[i])) {
			*index = i;
			return STATUS_OK;
		}
		append(list, sizeof(list), "%s%s", i ? ", " : "", choices[i]);
	}
	return fail(STATUS_USAGE, "%s is one of %s; not \"%s\"", what, list,
		    text);
}
