/* SPDX-License-Identifier: GPL-2.0-only */
/* A boot partition in the test's folder, with other people's overlays. */
#ifndef MONOLCD_TESTS_BOOT_H
#define MONOLCD_TESTS_BOOT_H

#include "command.h"

#define SETUP "monolcd setup -c config.txt "

enum trees { NO_TREE = 0, PI4_TREE = 1, PI5_TREE = 2 };

/* Compiles only the overlays that @config names. */
void boot_partition(enum trees trees, const char *config);

/* The rest of the line of @text that has @start, without "sudo ". */
char *command_after(const char *text, const char *start);

#endif
