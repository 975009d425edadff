// SPDX-License-Identifier: GPL-2.0-only
/* monolcd-dtmerge: merges lines of config.txt into a device tree. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

static const char usage[] =
	"Usage: monolcd-dtmerge BASE.dtb OUT.dtb [OPTION | OVERLAY]...\n"
	"\n"
	"  OVERLAY          NAME[,PARAM[=VALUE]]..., as after dtoverlay= in\n"
	"                   config.txt; a NAME with a slash is a file\n"
	"  -d DIR           look for the NAME.dtbo that follow in DIR (default .)\n"
	"  -l LABEL=TARGET  in the overlays that follow, &LABEL means TARGET,\n"
	"                   which is a label or a path in the tree\n";

static int set_label(struct dt_tree *tree, char *pair, struct dt_error *error)
{
	char *target = strchr(pair, '=');

	if (!target || target == pair)
		return dt_fail(error, "-l %s: expected LABEL=TARGET", pair);
	*target++ = '\0';
	return dt_set_label(tree, pair, target, error);
}

static int apply_arguments(struct dt_tree *tree, char **args,
			   struct dt_error *error)
{
	const char *dir = ".";
	int result = 0;

	for (; *args && !result; args++) {
		if (**args != '-')
			result = overlay_apply(tree, dir, *args, error);
		else if (strcmp(*args, "-d") && strcmp(*args, "-l"))
			result = dt_fail(error, "no option %s", *args);
		else if (!args[1])
			result = dt_fail(error, "%s needs a value", *args);
		else if (!strcmp(*args++, "-d"))
			dir = *args;
		else
			result = set_label(tree, *args, error);
	}
	return result;
}

int main(int argc, char **argv)
{
	struct dt_error error;
	struct dt_tree *tree;
	bool failed;

	if (argc == 2 && (!strcmp(argv[1], "-h") ||
			  !strcmp(argv[1], "--help"))) {
		fputs(usage, stdout);
		return EXIT_SUCCESS;
	}
	if (argc < 3 || argv[1][0] == '-' || argv[2][0] == '-') {
		fputs(usage, stderr);
		return 2;
	}

	tree = dt_load(argv[1], &error);
	failed = !tree || apply_arguments(tree, argv + 3, &error) ||
		 dt_save(tree, argv[2], &error);
	if (failed)
		fprintf(stderr, "monolcd-dtmerge: %s\n", error.text);
	dt_free(tree);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
