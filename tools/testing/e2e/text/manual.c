// SPDX-License-Identifier: GPL-2.0-only
/* The examples in Documentation/text.md do what it says. */
#include "text.h"

#define MANUAL	"/text.md"

/* What a table's last column may say, besides rows of text. */
static const struct {
	const char *words, *state;
	int value;
} phrases[] = {
	{ "display on", "on", 1 },
	{ "display off", "on", 0 },
	{ "backlight on", "backlight", 1 },
	{ "backlight off", "backlight", 0 },
	{ "cursor on", "cursor", 1 },
	{ "cursor off", "cursor", 0 },
	{ "blink on", "blink", 1 },
	{ "blink off", "blink", 0 },
};

/* The parts in backquotes, as "top|bottom". A middle dot is a blank. */
static char *quoted_rows(const char *text)
{
	char *rows = str("%s", text), *end = rows;
	bool quoted = false;

	for (; *text; text++) {
		if (*text == '`') {
			if (quoted)
				*end++ = '\n';
			quoted = !quoted;
		} else if (!strncmp(text, "·", strlen("·"))) {
			*end++ = ' ';
			text += strlen("·") - 1;
		} else if (quoted) {
			*end++ = *text;
		}
	}
	*end = '\0';
	return squeeze(rows);
}

static void check_row(struct panel *panel, const char *example,
		      const char *result)
{
	bool checked = strchr(result, '`');

	printf("%s\n", example);
	panel_print(panel, "\033c" LCD "+");
	CHECK_EQ(run("printf '%s' >/dev/lcd", example), 0);
	panel_print(panel, "%s", "");

	if (checked)
		CHECK_STR(on_glass(panel), quoted_rows(result));
	if (strstr(result, "a full block")) {
		CHECK(cell_shows(panel, 0, 0, U'█'));
		checked = true;
	}
	for (size_t i = 0; i < ARRAY_SIZE(phrases); i++) {
		if (!strstr(result, phrases[i].words))
			continue;
		CHECK_EQ(sim_state(panel, phrases[i].state), phrases[i].value);
		checked = true;
	}
	if (!checked)
		FAIL("cannot check \"%s\"", result);
}

/* Rows of tables that end "| `example` | result |". */
TEST(manual_tables)
{
	char *rest = read_file(MANUAL), *line;
	struct panel *panel = start_16x2();
	bool in_table = false;
	int count = 0;

	while ((line = strsep(&rest, "\n"))) {
		char *result, *example;

		if (*line != '|')
			in_table = false;
		if (strstr(line, "| example | result |"))
			in_table = true;
		if (!in_table || !strchr(line, '`'))
			continue;

		*strrchr(line, '|') = '\0';
		result = strrchr(line, '|');
		*result++ = '\0';
		*strrchr(line, '`') = '\0';
		example = strrchr(line, '`') + 1;
		check_row(panel, example, result);
		count++;

		/* No escape ends a flash of the backlight. */
		if (strstr(example, "[L*")) {
			panel_unbind(panel);
			CHECK_EQ(panel_bind(panel), 0);
		}
	}
	CHECK_LE(40, count);
}

/* Indented lines that start with "$ ", and the output that follows them. */
TEST(manual_commands)
{
	char *rest = read_file(MANUAL), *line;
	int count = 0;

	start_16x2();
	while ((line = strsep(&rest, "\n"))) {
		char *wanted = "";

		if (strncmp(line, "    $ ", 6))
			continue;
		while (!strncmp(rest, "    ", 4) && rest[4] != '$')
			wanted = str("%s%s\n", wanted, strsep(&rest, "\n") + 4);

		printf("%s\n", line);
		CHECK_STR(squeeze(output_of("sudo() { \"$@\"; }; %s",
					    line + 6)), squeeze(wanted));
		count++;
	}
	CHECK_LE(6, count);
}
