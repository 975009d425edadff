// SPDX-License-Identifier: GPL-2.0-only
#include "content.h"

char *random_rows(const struct panel *panel)
{
	unsigned int columns = panel_get_number(panel, "columns");
	size_t size = (columns + 1) * panel_get_number(panel, "rows");
	char *text = calloc(1, size + 1);
	static bool capitals;

	capitals = !capitals;
	for (size_t i = 0; i < size; i++)
		text[i] = i % (columns + 1) == columns ? '\n' :
			  (capitals ? 'A' : 'a') + random_below(26);
	return text;
}

void show_random(struct panel *panel)
{
	static struct glass glass;
	char *text;

	if (*panel->fb) {
		glass_random(panel, &glass);
		glass_draw(panel, &glass);
		CHECK_GLASS(panel, &glass);
	} else {
		text = random_rows(panel);
		panel_print(panel, "\033[H%s", text);
		CHECK_STR(sim_read(panel, "text"), text);
	}
}
