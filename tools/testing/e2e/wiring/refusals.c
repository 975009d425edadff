// SPDX-License-Identifier: GPL-2.0-only
/* Probes that must fail, with a line that names the cause. */
#include "content.h"

#define REFUSALS_MAX 128

static struct refusal {
	char device[32];
	char message[128];
} refusals[REFUSALS_MAX];

static void check_refused(struct panel *panel, const char *message)
{
	const char *line;

	CHECK(panel_bind(panel) < 0);
	line = strstr(klog(), str(" %s: ", panel->name));
	CHECK(line);
	CHECK_HAS(strndup(line, strcspn(line, "\n")), message);
	CHECK(!*panel->text && !*panel->fb);
}

static void test_refusal(size_t index)
{
	check_refused(panel_find(refusals[index].device),
		      refusals[index].message);
	CHECK(!strstr(read_file("/sys/kernel/debug/gpio"), "monolcd-"));
}

static __constructor void add_refusals(void)
{
	char *text = read_file("/etc/refusals.txt");
	size_t count = 0;

	while (text) {
		struct refusal *row = &refusals[count];

		if (sscanf(strsep(&text, "\n"), "%31[^#\t]\t%*s %127[^\n]",
			   row->device, row->message) == 2)
			test_add("refused", row->device, test_refusal, count++);
		if (count == REFUSALS_MAX)
			abort();
	}
	if (!count)
		abort();
}

TEST(a_second_panel_cannot_take_the_pins)
{
	struct panel *first = panel_start("auxdisplay", "hd44780 warm");

	check_refused(panel_find("write-only"),
		      "E on GPIO 21: in use by another driver");
	show_random(first);
}
