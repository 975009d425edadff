// SPDX-License-Identifier: GPL-2.0-only
/* Any capture, through all of monolcd decode. */
#include <assert.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "monolcd/base/cli.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static char *const modules[] = {
		"hd44780 8x2", "ks0108 64x64", "lc7981 16x8",
		"st7920 128x32 serial"
	};
	int fd = memfd_create("capture", 0);
	char *path = formatted("/proc/self/fd/%d", fd);
	char *module = modules[size % ARRAY_SIZE(modules)];
	char *words[6] = { "decode", "--ascii", "--module", module, path };

	assert(write(fd, data, size) == (ssize_t)size);
	optind = 0;
	assert(cli_run(&decode_command, ARRAY_SIZE(words) - 1, words) <=
	       STATUS_BAD_FILE);
	free(path);
	close(fd);
	return 0;
}
