// SPDX-License-Identifier: GPL-2.0-only
/* walk, and decode of what the simulator recorded. */
#include "tool.h"

static struct panel *attach(const char *device, const char *model)
{
	struct panel *panel = panel_find(device);

	panel_attach(panel, "%s", model);
	return panel;
}

/* Of these lines, just the one at @index must be driven high. */
static void check_high(const int *gpios, size_t count, size_t index)
{
	char *lines = read_file(SIM_DIR "/boards/gpio0/lines");

	for (size_t i = 0; i < count; i++)
		CHECK_EQ(!!strstr(lines, str("\n%d out 1", gpios[i])), i == index);
}

TEST(walk_raises_one_line_at_a_time)
{
	static const int gpios[] = {
		4, 17, 18, 27, 22, 23, 24, 25, 16, 5, 14, 15, 12, 7
	};
	struct panel *panel = attach("readsks", "agm12864a warm");
	FILE *keys;

	/* Forget the levels that earlier tests left on the lines. */
	EXPECT(0, "monolcd walk readsks --signal RS --delay 0");
	sim_control(panel, "reset");

	keys = popen("monolcd walk readsks >/tmp/said", "w");
	setbuf(keys, NULL);
	for (size_t i = 0; i < ARRAY_SIZE(gpios); i++) {
		EVENTUALLY(exists("/tmp/said") &&
			   occurrences(read_file("/tmp/said"), "[Enter]") > i);
		CHECK_HAS(read_file("/tmp/said"), str("GPIO %d (", gpios[i]));
		check_high(gpios, ARRAY_SIZE(gpios), i);
		putc('\n', keys);
	}
	CHECK_EQ(pclose(keys), 0);
	CHECK_HAS(read_file("/tmp/said"),
		  "E      is high: GPIO 16 (header pin 36), module pin 6");
	CHECK_EQ(sim_counter(panel, "contention"), 0);
	CHECK_EQ(sim_counter(panel, "status_reads"), 0);
	CHECK_EQ(panel_bind(panel), 0);
	panel_detach(panel);
}

TEST(walk_refuses)
{
	panel_start("lcd-agm12864a", "agm12864a warm");
	CHECK_HAS(EXPECT(6, "monolcd walk agm12864a"), "monolcd-ks0108/unbind");
	CHECK_HAS(EXPECT(6, "monolcd walk lc7981"), "in use by monolcd-E");
	CHECK_HAS(EXPECT(2, "monolcd walk"), "name one of the panels");
	CHECK_HAS(EXPECT(2, "monolcd walk st7920-spi"), "only GPIO lines");
	CHECK_HAS(EXPECT(2, "monolcd walk cfah2004a -s D0"), "\"D0\"");
	CHECK_HAS(EXPECT(4, "monolcd walk hd44780 --chip gpiochip9"),
		  "gpiochip9");
}

TEST(walk_draws_text_from_an_overlay)
{
	struct panel *panel = attach("auxdisplay", "cfah2004a");

	sim_control(panel, "scramble 1");
	sim_control(panel, "trace on");
	EXPECT(0, "monolcd walk --pattern hd44780 %s",
	       "display_width=20 display_height=4");
	CHECK_STR(sim_read(panel, "text"), TEXT_CARD);
	CHECK_HAS(shell("monolcd decode -a " SIM_DIR "/panels/auxdisplay/vcd").out,
		  TEXT_CARD);
}

static const struct drawn {
	const char *label, *model;
} drawn[] = {
	{ "agm12864a", "agm12864a" }, { "depth16", "wg12864b" },
	{ "cfag16080a", "cfag16080a" }, { "cfag14432c", "cfag14432c" },
	{ "readsst4", "cfag14432c" },
};

/* The same card by three roads: user space, its recorded pins, the driver. */
TEST_EACH(walk_draws_the_card, drawn, d)
{
	struct panel *panel = attach(device_of(d->label), d->model);
	char *card;

	sim_control(panel, "trace on");
	EXPECT(0, "monolcd walk --pattern %s", d->label);
	card = dots_of(panel);
	CHECK_HAS(EXPECT(0, "monolcd decode -qa -m '%s warm' %s/panels/%s/vcd",
			 d->model, SIM_DIR, panel->name), card);

	CHECK_EQ(panel_bind(panel), 0);
	EXPECT(0, "monolcd test");
	CHECK_STR(dots_of(panel), card);
}
