// SPDX-License-Identifier: GPL-2.0-only
/* Shows dots in the terminal. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "monolcd/base/cli.h"
#include "monolcd/image/preview.h"

#define SIDE_MAX 1024

int preview_size(const char *text, unsigned int *width, unsigned int *height)
{
	char *copy = checked(strdup(text)), *rest = copy;
	int status = cli_number("the width of --preview", strsep(&rest, "xX"), 1,
				SIDE_MAX, width) ?:
		     cli_number("the height of --preview", rest ?: "", 1,
				SIDE_MAX, height);

	free(copy);
	return status;
}

bool preview_is_live(void)
{
	return isatty(STDOUT_FILENO);
}

void preview_next(unsigned int lines, bool ascii)
{
	if (preview_is_live())
		printf("\033[%uF", ascii ? lines : lines + 2);
	else
		putchar('\n');
}
