// SPDX-License-Identifier: GPL-2.0-only
/* A line gives one tree: at boot, at run time, and as in release 0.1.0. */
#include "host.h"
#include "late.h"

#define BUS		"/i2c@3000"
#define LATE		"build/overlay-test/late.dtbo"
#define RELEASED	"build/overlay-test/released"

/* Each property of @wanted is in @got. A node's own phandle may differ. */
static void check_has_all(const char *line, struct dt_tree *got,
			  struct dt_tree *wanted)
{
	char *text = str("\n%s", dump(got)), *rest = dump(wanted), *property;

	while (*(property = next_line(&rest)))
		if (!strstr(property, ":phandle=") &&
		    !strstr(text, str("\n%s\n", property)))
			FAIL("%s: one tree lacks %s", line, property);
}

static void check_same(const char *line, struct dt_tree *a, struct dt_tree *b)
{
	check_has_all(line, a, b);
	check_has_all(line, b, a);
	dt_free(a);
	dt_free(b);
}

/* Like the kernel, the library refuses a place that is not in its property. */
static void check_late(const char *line)
{
	void *blob = late_overlay(OVERLAY_DIR, line);
	FILE *file = fopen(LATE, "wb");

	CHECK_EQ(fwrite(blob, fdt_totalsize(blob), 1, file), 1);
	fclose(file);
	free(blob);
	printf("%s\n", line);
	check_same(line, applied(LATE), applied("%s", line));
}

TEST_EACH(every_parameter_works_at_run_time, overlays, name)
{
	char **settings = every_setting(OVERLAY_DIR, *name, BUS);
	unsigned int count = 0;

	check_late(*name);
	for (; settings[count]; count++)
		check_late(str("%s,%s", *name, settings[count]));

	for (int round = 0; round < 5; round++) {
		const char *line = *name;

		for (int i = 0; i < 8; i++)
			line = str("%s,%s", line, settings[random_below(count)]);
		check_late(line);
	}
}

static struct dt_tree *released(const char *line)
{
	struct dt_tree *tree = load_tree(BASE_TREE);
	struct dt_error error;

	if (overlay_apply(tree, RELEASED "/overlays", line, &error))
		FAIL("%s", error.text);
	return tree;
}

static void check_as_released(const char *line)
{
	check_same(line, applied("%s", line), released(line));
}

TEST(every_released_parameter_keeps_its_meaning)
{
	CHECK_EQ(run("tools/testing/stored/unpack " RELEASED), 0);
	for (char **path = paths(RELEASED "/overlays/*"); *path; path++) {
		char *name = strtok(basename(*path), ".");
		char **setting = every_setting(RELEASED "/overlays", name, BUS);

		check_as_released(name);
		while (*setting)
			check_as_released(str("%s,%s", name, *setting++));
	}
}

/* Parameters that choose the length of one list, and so meet each other. */
static const struct rivals {
	const char *overlay, *settings[4];
} rivals[] = {
	{ "monolcd-st7920", { "4bit", "4bit=off", "pin_d0=1", "pin_d7=2" } },
	{ "monolcd-wg12864b,pin_cs1=1,pin_cs2=2",
	  { "one_cs", "one_cs=off", "no_cs", "pin_cs3=3" } },
};

TEST_EACH(two_in_any_order, rivals, row)
{
	CHECK_EQ(run("tools/testing/stored/unpack " RELEASED), 0);
	for (int i = 0; i < 4 * 4; i++) {
		char *line = str("%s,%s,%s", row->overlay, row->settings[i % 4],
				 row->settings[i / 4]);

		check_as_released(line);
		check_late(line);
	}
}
