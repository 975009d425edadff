// SPDX-License-Identifier: GPL-2.0-only
/* Any text, through all of monolcd print but the installed fonts. */
#include <assert.h>
#include <getopt.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "monolcd/base/cli.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static char *const layouts[] = { "--wrap", "--big", "--bar", "--center" };
	int fd = memfd_create("text", 0);
	char *path = formatted("--file=/proc/self/fd/%d", fd);
	char *words[6] = {
		"print", "--font=builtin", path, layouts[size % 4],
		size % 3 ? "--preview=7x3" : "--preview=30x17",
	};

	assert(write(fd, data, size) == (ssize_t)size);
	for (const struct cli_option *o = print_command.options; o->name; o++)
		*o->value = NULL;
	optind = 0;
	assert(cli_run(&print_command, ARRAY_SIZE(words) - 1, words) <=
	       STATUS_BAD_FILE);
	free(path);
	close(fd);
	return 0;
}
