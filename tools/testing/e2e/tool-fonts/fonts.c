// SPDX-License-Identifier: GPL-2.0-only
/* print in installed fonts and other scripts, to the simulated glass. */
#include "testing/e2e/tool/tool.h"

#define SCRIPTS "--center '你好 Åg' 'שלום مرحبا'"

static const struct graphic {
	const char *name, *size;
	bool turned;
} graphics[] = {
	{ "agm12864a", "128x64" },
	{ "cfag16080a", "160x80" },
	{ "cfag14432c", "144x32", true },
};

TEST_EACH(print_draws_what_it_previews, graphics, g)
{
	struct panel *panel = panel_start(device_of(g->name), "%s warm", g->name);
	char *wanted = EXPECT(0, "monolcd print -a --preview %s " SCRIPTS " %s",
			      g->size, g->turned ? "| rev | tac" : "");

	/* No letter is missing, and they are not those of the built-in font. */
	CHECK_STR(EXPECT(0, "monolcd print " SCRIPTS), "");
	CHECK_STR(dots_of(panel), wanted);
	CHECK_LE(200, occurrences(wanted, "#"));
	EXPECT(0, "monolcd print --font builtin " SCRIPTS);
	CHECK(strcmp(dots_of(panel), wanted));
}

TEST(print_spells_for_cells)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	EXPECT(0, "printf '\\377\\376\\140\\117\\175\\131\\r\\0\\n\\0' | monolcd print");
	CHECK_HAS(sim_read(panel, "text"), "ni hao ");
}
