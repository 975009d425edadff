// SPDX-License-Identifier: GPL-2.0-only
/* doctor, with each simulated wire cut in turn. */
#include "e2e/tool/tool.h"

#define SILENT "does not give back"

static const struct subject {
	const char *device, *model;
	const char *wires;
} subjects[] = {
	{ "reads4", "cfah2004a", "D4 D5 D6 D7 E RS RW" },
	{ "reads8", "cfah2004a", "D0 D1 D2 D3 D4 D5 D6 D7 E RS RW" },
	{ "readsks", "agm12864a",
	  "D0 D1 D2 D3 D4 D5 D6 D7 E RS RW CS1 CS2 DIR" },
	{ "readslc", "cfag16080a", "D0 D1 D2 D3 D4 D5 D6 D7 E RS RW" },
	{ "readsst", "cfag14432c", "D0 D1 D2 D3 D4 D5 D6 D7 E RS RW" },
	{ "readsst4", "cfag14432c", "D4 D5 D6 D7 E RS RW" },
};

static char *examine(struct panel *panel, int status)
{
	test_time_limit(600);
	return EXPECT(status, "monolcd doctor --panel %s", panel->name);
}

static void check_finding(const struct subject *s, const char *wire,
			  const char *said)
{
	bool data = wire[0] == 'D' && wire[1] != 'I';
	bool mutes = !strcmp(s->model, "cfag16080a") && data &&
		     strchr("023", wire[1]);

	printf("%s cut\n", wire);
	CHECK_EQ(occurrences(said, "FAULT"), 1);
	if ((data && !mutes) || wire[0] == 'C' || !strstr(said, SILENT))
		CHECK_HAS(said, str("FAULT  %s is cut", wire));
	else
		CHECK_HAS(strstr(said, SILENT), str(" %s", wire));
}

static void cut_each(const struct subject *s, bool from_power_on)
{
	struct panel *panel = panel_start(s->device, "%s warm", s->model);
	char *wires = str("%s", s->wires);

	while (wires) {
		const char *wire = strsep(&wires, " ");

		panel_unbind(panel);
		sim_control(panel, "mend");
		sim_control(panel, "power-cycle");
		if (from_power_on)
			sim_control(panel, "cut %s", wire);
		CHECK_EQ(panel_bind(panel), 0);
		panel_print(panel, "\fcut");
		sim_control(panel, "cut %s", wire);
		check_finding(s, wire, examine(panel, 1));
	}
	panel_detach(panel);
}

TEST_EACH(doctor_names_a_cut_wire, subjects, s)
{
	cut_each(s, true);
}

/* The chip is then in the right bus width, and in step. */
TEST(doctor_names_a_wire_cut_at_work)
{
	cut_each(&subjects[0], false);
}

TEST_EACH(doctor_leaves_sound_wires_as_they_were, subjects, s)
{
	struct panel *panel = panel_start(s->device, "%s warm", s->model);
	struct glass before;

	panel_print(panel, "\fKeep this");
	glass_read(panel, &before);
	CHECK(glass_count(&before));
	CHECK_HAS(examine(panel, 0), "ok     the module gives back");
	CHECK_GLASS(panel, &before);
	CHECK_STR(panel_get(panel, "refresh_interval_ms"), "10000");
}

TEST(doctor_is_not_misled_by_a_writer)
{
	struct panel *panel = panel_start("reads4", "cfah2004a warm");

	if (!spawn())
		for (int i = 0;; i++)
			panel_print(panel, "\r%d", i);
	CHECK_HAS(examine(panel, 0), "a program drew during the test");
	panel_detach(panel);
}
