// SPDX-License-Identifier: GPL-2.0-only
/* Each board from its overlay to the glass, and what is said of a wrong one. */
#include "backpacks.h"

static const struct board {
	const char *label, *model;
	bool has_expander;
} boards[] = {
	{ "mcp23008", "hd44780", true },
	{ "plate", "hd44780", true },
	{ "clone", "hd44780 sainsmart", true },
	{ "own", "hd44780 data=7,6,5,4 e=0 rs=1 rw=2 bl=3 bl-low", true },
	{ "fast-mcp23008", "cfah2004a", true },
	{ "fast-plate", "hd44780", true },
	{ "74hc595", "hd44780", true },
	{ "piface", "hd44780", true },
	{ "grove", "aip31068 16x2" },
	{ "fast-aip31068", "aip31068 16x2" },
	{ "st7032", "st7032 16x2 supply=5000" },
	{ "aqm0802", "st7032 8x2 supply=3300" },
};

static struct panel *start(const struct board *board)
{
	struct panel *panel = panel_start(board->label, "%s warm", board->model);

	/* It wakes with any levels, so the first edges can be anything. */
	if (!strcmp(board->label, "74hc595"))
		sim_control(panel, "reset");
	return panel;
}

TEST_EACH(text_device, boards, board)
{
	struct panel *panel = start(board);

	show_random(panel);
	panel_print(panel, "\f\033[LG1110a040a110a040a;\001b\033[LC");
	CHECK_EQ(sim_cell(panel, 0, 0), 1);
	CHECK_HAS(sim_read(panel, "glyphs"), "11 0a 04 0a 11 0a 04 0a");
	CHECK_EQ(sim_state(panel, "cursor"), 1);
	CHECK_EQ(sim_state(panel, "cursor_col"), 2);
	panel_print(panel, "\033[Ld");
	CHECK_EQ(sim_state(panel, "on"), 0);
	panel_print(panel, "\033[LD");

	for (int lit = 0; board->has_expander && lit < 2; lit++) {
		panel_print(panel, lit ? LIGHT_ON : LIGHT_OFF);
		show_random(panel);
		CHECK_EQ(sim_state(panel, "backlight"), lit);
	}
}

TEST_EACH(repairs_itself, boards, board)
{
	struct panel *panel = start(board);
	char *text = random_rows(panel);

	panel_print(panel, "\f%s", text);
	sim_control(panel, "power-cycle");
	if (board->has_expander)
		board_control(panel->board, "scramble %u", random_below(1000));
	CHECK(strcmp(sim_read(panel, "text"), text));

	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "100"), 0);
	EVENTUALLY(!strcmp(sim_read(panel, "text"), text));
	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "0"), 0);
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	if (board->has_expander)
		CHECK_EQ(sim_state(panel, "backlight"), 1);

	sim_control(panel, "reset");
	show_random(panel);
}

static const struct mistake {
	const char *name, *label, *chip, *message;
} mistakes[] = {
	{ "no-mcp23008", "mcp23008", NULL, "no answer at address 0x20" },
	{ "no-mcp23017", "plate", NULL, "no answer at address 0x21" },
	{ "no-aip31068", "grove", NULL, "no answer at address 0x3e" },
	{ "no-st7032", "st7032", NULL, "no answer at address 0x3c" },
	{ "no-piface", "piface", NULL, "no MCP23S17 answers" },
	{ "pcf8574-for-mcp23008", "mcp23008", "pcf8574", "not an MCP23008" },
	{ "mcp23017-for-mcp23008", "mcp23008", "mcp23017", "not an MCP23008" },
	{ "pcf8574-for-mcp23017", "plate", "pcf8574", "not an MCP23017" },
	{ "mcp23008-for-mcp23017", "plate", "mcp23008", "not an MCP23017" },
	{ "mcp23008-for-pcf8574", "pcf8574", "mcp23008", "not a PCF8574" },
	{ "mcp23017-for-pcf8574", "pcf8574", "mcp23017", "not a PCF8574" },
	{ "st7032-for-pcf8574", "pcf8574", "st7032", "not a PCF8574" },
	{ "other-chips", "other-chips", NULL, "\"ywrobot\" has no MCP23008" },
	{ "on-a-button", "on-a-button", NULL, "bit 1 is a button or an LED" },
};

/* As at power-on, and as other software may have left the chip. */
TEST_EACH(refused, mistakes, mistake)
{
	struct panel *panel = panel_find(mistake->label);
	const char *address = panel->name + strlen(panel->name) - 2;
	bool has_registers = mistake->chip && strstr(mistake->chip, "mcp");
	int rounds = has_registers ? 4 : 1, refusals = 0;

	if (mistake->chip)
		board_control("i2c1", "add %s 0x%s", mistake->chip, address);
	for (int round = 0; round < rounds; round++) {
		if (round)
			board_control(str("i2c1-%s", address), "scramble %d",
				      round);
		refusals += panel_bind(panel) < 0;
	}
	if (mistake->chip)
		board_control("i2c1", "remove 0x%s", address);

	CHECK_EQ(refusals, rounds);
	CHECK_EQ(klog_count(mistake->message), rounds);
}

TEST(an_mcp23017_starts_from_the_other_bank)
{
	struct panel *panel = panel_find("plate");

	panel_attach(panel, "hd44780 warm");
	board_control(panel->board, "set-register 0x0a 0x80");
	CHECK_EQ(panel_bind(panel), 0);
	show_random(panel);
}

TEST(contrast)
{
	struct panel *panel = panel_start("aqm0802", "st7032 8x2 supply=3300");

	CHECK_EQ(sim_state(panel, "contrast"), 30);
	CHECK_EQ(panel_get_number(panel, "contrast"), 30);
	CHECK_EQ(panel_set(panel, "contrast", "49"), 0);
	CHECK_EQ(sim_state(panel, "contrast"), 49);
	show_random(panel);

	CHECK_EQ(panel_set(panel, "contrast", "64"), -EINVAL);
	CHECK_HAS(klog(), "contrast must be a number in the range 0 to 63");
	sim_control(panel, "power-cycle");
	sleep_ms(50);
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	CHECK_EQ(sim_state(panel, "contrast"), 49);
	sim_control(panel, "reset");
}

TEST(an_st7032_has_its_own_rom_and_may_have_no_glyphs)
{
	struct panel *panel = panel_start("no-glyphs",
					  "st7032 16x2 warm supply=5000 glyphs=0");

	panel_print(panel, "\f\u00e9\u0107");
	CHECK_HAS(sim_read(panel, "unicode"), "\u00e9c ");
}

/* The simulator reports a booster or a V0 that would do harm. */
TEST(no_contrast_harms_a_module_on_5_volts)
{
	struct panel *panel = panel_start("st7032", "st7032 16x2 supply=5500");

	CHECK_HAS(klog(), "on 3.3 V the glass is blank without monolcd,booster");
	for (int contrast = 0; contrast < 64; contrast += 9) {
		CHECK_EQ(panel_set(panel, "contrast", "%d", contrast), 0);
		CHECK_EQ(sim_state(panel, "contrast"), contrast);
	}
}

TEST(a_serial_st7920_on_any_gpios)
{
	struct panel *panel = panel_start("reprap",
					  "st7920 128x64 warm serial scs=40 sid=41 sclk=42");

	show_random(panel);
}
