// SPDX-License-Identifier: GPL-2.0-only
/*
 * glass [MODULE...]: shows simulated panels in the terminal. It takes the width
 * from COLUMNS, and uses no colour if NO_COLOR is set.
 */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "module.h"

#define PANELS	"/sys/kernel/debug/monolcd-sim/panels"

static void set_colour(int layer, uint32_t rgb)
{
	int cube = 0;

	/* The 256-colour cube works in more terminals than true colour. */
	for (int shift = 16; shift >= 0; shift -= 8) {
		int level = rgb >> shift & 0xff;

		cube = cube * 6 + (level < 48 ? 0 : (level - 16) / 40);
	}
	printf("\033[%d;5;%dm", layer, 16 + cube);
}

/* One dot across and two down */
static void put_halves(const struct dots *dots, int x, int y)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };

	fputs(halves[dot_is_on(dots, x, y) + 2 * dot_is_on(dots, x, y + 1)],
	      stdout);
}

/* Two dots across and four down */
static void put_braille(const struct dots *dots, int x, int y)
{
	static const uint8_t bits[4][2] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 }
	};
	int pattern = 0;

	for (int dy = 0; dy < 4; dy++)
		for (int dx = 0; dx < 2; dx++)
			if (dot_is_on(dots, x + dx, y + dy))
				pattern |= bits[dy][dx];
	/* U+2800 and up, in UTF-8 */
	printf("\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

static void show_dots(const struct module *module, const struct dots *dots)
{
	int columns = atoi(getenv("COLUMNS") ?: "80");
	int step = dots->width <= columns ? 1 : 2;
	bool colour = !getenv("NO_COLOR");

	for (int y = 0; y < dots->height; y += 2 * step) {
		if (colour) {
			set_colour(38, module->dot_on);
			set_colour(48, module->glass);
		}
		for (int x = 0; x < dots->width; x += step)
			(step == 1 ? put_halves : put_braille)(dots, x, y);
		puts(colour ? "\033[m" : "");
	}
}

static char *path_of(const struct module *module, const char *file)
{
	static char path[128];

	snprintf(path, sizeof(path), PANELS "/%s/%s", module->name, file);
	return path;
}

static void show_file(const struct module *module, const char *name,
		      const char *before, const char *after)
{
	FILE *file = fopen(path_of(module, name), "r");
	char line[256];

	if (!file)
		err(EXIT_FAILURE, "%s", path_of(module, name));
	while (fgets(line, sizeof(line), file))
		printf("%s%.*s%s\n", before, (int)strcspn(line, "\n"), line,
		       after);
	fclose(file);
}

static void show(const struct module *module)
{
	struct dots dots = dots_read(path_of(module, "picture"));

	printf("\n%s\n", module->title);
	show_dots(module, &dots);
	if (module->cells)
		show_file(module, "text", "|", "|");
	show_file(module, "violations", "broken limit: ", "");
	free(dots.bits);
}

static const struct module *find(const char *name)
{
	for (int i = 0; i < MODULE_COUNT; i++)
		if (!strcmp(modules[i].name, name))
			return &modules[i];
	errx(2, "there is no panel %s; see %s", name, PANELS);
}

/* A write returns before the panel has it. */
static void wait_for_glass(void)
{
	glob_t nodes;

	if (glob("/dev/{lcd,fb}*", GLOB_BRACE, NULL, &nodes))
		return;
	for (char **node = nodes.gl_pathv; *node; node++) {
		int fd = open(*node, O_WRONLY);

		if (fd < 0 || fsync(fd))
			warn("%s", *node);
		close(fd);
	}
	globfree(&nodes);
}

int main(int argc, char **argv)
{
	wait_for_glass();
	for (int i = 1; i < argc; i++)
		show(find(argv[i]));
	for (int i = 0; argc == 1 && i < MODULE_COUNT; i++)
		show(&modules[i]);
	return EXIT_SUCCESS;
}
