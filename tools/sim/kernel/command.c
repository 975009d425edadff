// SPDX-License-Identifier: GPL-2.0-only
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../sim.h"
#include "command.h"

#define MAX_LINE	1024

char *sim_copy_line(const char __user *buffer, size_t size)
{
	char *line;

	if (size > MAX_LINE)
		return ERR_PTR(-E2BIG);
	line = memdup_user_nul(buffer, size);
	if (!IS_ERR(line))
		strim(line);
	return line;
}

char *sim_next_word(char **text)
{
	char *word;

	do
		word = strsep(text, " \t\n");
	while (word && !*word);
	return word;
}

static const char *parse_arg(char type, const char *word, u32 *number)
{
	int pin;

	if (!word)
		return type == 'o' ? NULL : "too few arguments";
	if (type == 'w')
		return NULL;
	if (type == 'p') {
		pin = sim_pin_by_name(word);
		*number = pin;
		return pin < 0 ? "no such signal" : NULL;
	}
	if (kstrtou32(word, 0, number))
		return "bad number";
	return type == 'b' && *number > 1 ? "needs 0 or 1" : NULL;
}

static int run(const struct sim_command *command, void *context, char *text)
{
	struct sim_args args = { .code = command->code };
	const char *complaint = NULL;
	unsigned int i;
	int ret;

	for (i = 0; command->signature[i] && !complaint; i++) {
		args.word[i] = sim_next_word(&text);
		complaint = parse_arg(command->signature[i], args.word[i],
				      &args.number[i]);
	}
	if (!complaint && sim_next_word(&text))
		complaint = "too many arguments";
	if (complaint) {
		pr_err("%s: %s\n", command->name, complaint);
		return -EINVAL;
	}

	ret = command->run(context, &args);
	if (ret == -ERANGE)
		pr_err("%s: an argument is out of range\n", command->name);
	else if (ret)
		pr_err("%s: failed with %pe\n", command->name, ERR_PTR(ret));
	return ret;
}

static int dispatch(const struct sim_command *const *tables, void *context,
		    char *text)
{
	const char *name = sim_next_word(&text) ?: "";
	const struct sim_command *command;

	for (; *tables; tables++)
		for (command = *tables; command->name; command++)
			if (!strcmp(name, command->name))
				return run(command, context, text);
	pr_err("\"%s\": unknown command\n", name);
	return -EINVAL;
}

ssize_t sim_run_command(const struct sim_command *const *tables, void *context,
			const char __user *buffer, size_t size)
{
	char *line = sim_copy_line(buffer, size);
	int ret;

	if (IS_ERR(line))
		return PTR_ERR(line);
	ret = dispatch(tables, context, line);
	kfree(line);
	return ret ?: (ssize_t)size;
}
