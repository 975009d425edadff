// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's side of a panel, through debugfs. */
#include "e2e.h"

void panel_attach_to(struct panel *panel, const char *board, const char *model)
{
	write_file(SIM_DIR "/attach", "%s %s %s", panel->name, board, model);
	snprintf(panel->board, sizeof(panel->board), "%s", board);
}

static bool has_word(const char *text, const char *start)
{
	return strstr(text, str(" %s", start));
}

static bool names_backpack(const char *model)
{
	static const char *const backpacks[] = {
		"ywrobot", "lcm1602", "mjkdz", "lcdxio", "joyit", "sydz",
		"adafruit", "widehk", "jeelabs", "elecfreaks", "mlt",
		"sainsmart", "pifacecad",
	};

	for (size_t i = 0; i < ARRAY_SIZE(backpacks); i++)
		if (has_word(model, backpacks[i]))
			return true;
	return false;
}

/* A device's name is BUS-ADDRESS on I2C, and spiBUS.SELECT on SPI. */
static void expander_control(const struct panel *panel, const char *command)
{
	const char *name = panel->name, *place = strpbrk(name, "-.");

	if (!strcmp(panel->bus, "i2c"))
		board_control(str("i2c%d", atoi(name)), "%s 0x%s", command,
			      place + 1);
	else
		board_control(str("%.*s", (int)(place - name), name), "%s %s",
			      command, place + 1);
}

void panel_attach(struct panel *panel, const char *model, ...)
{
	const char *board = wiring_board(panel);
	char *words = FORMATTED(model);

	if (wiring_chip(panel) && !exists(SIM_DIR "/boards/%s", board)) {
		expander_control(panel, str("add %s", wiring_chip(panel)));
		panel->added_expander = true;
	}
	if (!has_word(words, "e=") && !has_word(words, "sclk=") &&
	    !names_backpack(words))
		words = str("%s%s", words, wiring_words(panel));
	panel_attach_to(panel, board, words);
}

void panel_detach(struct panel *panel)
{
	write_file(SIM_DIR "/detach", "%s", panel->name);
	if (panel->added_expander && exists(SIM_DIR "/boards/%s", panel->board))
		expander_control(panel, "remove");
	panel->added_expander = false;
}

char *sim_read(const struct panel *panel, const char *file)
{
	return read_file(SIM_DIR "/panels/%s/%s", panel->name, file);
}

long long sim_counter(const struct panel *panel, const char *name)
{
	return field(sim_read(panel, "counters"), name);
}

long long sim_state(const struct panel *panel, const char *name)
{
	return field(sim_read(panel, "state"), name);
}

static char *nth_part(char *text, unsigned int n, const char *separators)
{
	char *rest, *part = strtok_r(text, separators, &rest);

	while (part && n--)
		part = strtok_r(NULL, separators, &rest);
	if (!part)
		FAIL("the panel has no such cell");
	return part;
}

int sim_cell(const struct panel *panel, unsigned int col, unsigned int row)
{
	char *code = nth_part(nth_part(sim_read(panel, "cells"), row, "\n"),
			      col, " ");

	return *code == '-' ? -1 : strtol(code, NULL, 16);
}

void sim_control(const struct panel *panel, const char *command, ...)
{
	write_file(str(SIM_DIR "/panels/%s/control", panel->name), "%s",
		   FORMATTED(command));
}

void board_control(const char *board, const char *command, ...)
{
	write_file(str(SIM_DIR "/boards/%s/control", board), "%s",
		   FORMATTED(command));
}

long long board_counter(const char *board, const char *name)
{
	return field(read_file(SIM_DIR "/boards/%s/counters", board), name);
}

void boards_restore(void)
{
	static const char *const normal[][2] = {
		{ "gpio0", "free" }, { "gpio0", "deferred 0" },
		{ "gpio1", "free" }, { "gpio1", "deferred 0" },
		{ "i2c1", "fail 0" }, { "i2c1", "mute 0" },
		{ "spi0", "fail 0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(normal); i++)
		if (exists(SIM_DIR "/boards/%s", normal[i][0]))
			board_control(normal[i][0], "%s", normal[i][1]);
}
