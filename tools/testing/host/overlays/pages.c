// SPDX-License-Identifier: GPL-2.0-only
/* The examples and the wiring tables of the manual. */
#include "host.h"

/* The header pin of each GPIO, from the Raspberry Pi's documentation. */
static const unsigned int header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* A module's name for a pin, ours, and the GPIO if it is fixed. */
static const struct {
	const char *name, *signal;
	int gpio;
} names[] = {
	{ "D/I", "RS" }, { "R/W", "RW" }, { "CS", "CS1" },
	{ "SDA", NULL, 2 }, { "SCL", NULL, 3 }, { "PENIRQ", NULL, 6 },
	{ "SCS", NULL, 8 }, { "nCS", NULL, 8 }, { "DOUT", NULL, 9 },
	{ "SID", NULL, 10 }, { "DIN", NULL, 10 }, { "SCLK", NULL, 11 },
	{ "DCLK", NULL, 11 }, { "DAT", NULL, 10 }, { "CLK", NULL, 11 },
	{ "LAT", NULL, 8 }, { "MISO", NULL, 9 }, { "MOSI", NULL, 10 },
	{ "CE1", NULL, 7 },
};

/* Returns whether @line is the row of one of the panel's own GPIOs. */
static bool check_row(const char *line, const char *pins)
{
	unsigned int gpio, header_pin;
	const char *signal;
	char name[16];

	if (sscanf(line, "|%*[^|]| %15s | %u | %u |", name, &gpio,
		   &header_pin) != 3)
		return false;
	CHECK(gpio < ARRAY_SIZE(header_pins));
	CHECK_EQ(header_pin, header_pins[gpio]);

	signal = starts(name, "DB") ? str("D%s", name + 2) : name;
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (strcmp(names[i].name, name))
			continue;
		signal = names[i].signal;
		if (!signal)
			CHECK_EQ(gpio, names[i].gpio);
	}
	if (signal && !strstr(pins, str(" %s=%u!", signal, gpio)))
		CHECK_HAS(str("%s ", pins), str(" %s=%u ", signal, gpio));
	return signal;
}

/* Applies the lines of config.txt that *@text starts with. */
static char *check_example(char **text)
{
	char *lines = "", *line;
	struct dt_tree *tree;

	while (starts(*text, "dtoverlay=") || starts(*text, "dtparam=")) {
		line = next_line(text);
		CHECK_LE(strlen(line), OVERLAY_LINE_MAX);
		lines = str("%s%c%s", lines, starts(line, "dtparam") ? ',' : ' ',
			    strchr(line, '=') + 1);
	}
	tree = applied("%s", lines + 1);
	CHECK_STR(clash_in(tree), "");
	return pins_of(tree);
}

/* A table belongs to the example above it. Returns the first one's rows. */
static int check_page(const char *path)
{
	char *text = read_file("%s", path), *pins = "";
	int examples = 0, rows = 0;

	printf("%s\n", path);
	while (text) {
		char *line;

		if (starts(text, "dtoverlay=")) {
			pins = check_example(&text);
			examples++;
		}
		line = next_line(&text);
		if (!strstr(line, "| GPIO | header pin |"))
			continue;
		while (starts(text, "|"))
			rows += check_row(next_line(&text), pins) &&
				examples == 1;
	}
	return rows;
}

TEST(examples_fit_and_apply_and_tables_agree)
{
	char **path = paths("Documentation/{overlays,wiring/*}.md");

	while (*path)
		check_page(*path++);
}

static const char *const modules[] = {
	"cfah2004a", "agm12864a", "wg12864b", "cfag16080a", "cfag14432c",
	"hd44780", "st7920",
};

TEST_EACH(a_modules_page_has_every_pin, modules, name)
{
	char *path = str("Documentation/wiring/%s.md", *name);
	char *pin = pins_of(applied("monolcd-%s", *name));
	int count = 0;

	for (; (pin = strchr(pin, '=')); pin++)
		count++;
	CHECK_EQ(check_page(path), count);
	CHECK_HAS(read_file("%s", path), "| R/W | | 6 (ground) |");
}
