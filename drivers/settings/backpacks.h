/* SPDX-License-Identifier: GPL-2.0-only */
/* How boards wire a module to their expander, for drivers and the command. */
#ifndef MONOLCD_SETTINGS_BACKPACKS_H
#define MONOLCD_SETTINGS_BACKPACKS_H

#include "settings/choices.h"
#include "settings/settings.h"

enum monolcd_expander_type {
	MONOLCD_PCF8574,
	MONOLCD_MCP23008,
	MONOLCD_MCP23017,
	MONOLCD_MCP23S17,
	MONOLCD_74HC595,
	MONOLCD_EXPANDERS
};

enum backpack_signal {
	BACKPACK_D4, BACKPACK_D5, BACKPACK_D6, BACKPACK_D7,
	BACKPACK_E, BACKPACK_RS, BACKPACK_RW, BACKPACK_LIGHT,
	BACKPACK_SIGNALS
};

#define BACKPACK_UNWIRED	(-1)
#define BACKPACK_COLOURS	3

/**
 * struct monolcd_backpack - a board; bits 0-7 are port A, and 8-15 port B
 * @type: its expander
 * @name: its word of the setting
 * @bit: of each signal, or %BACKPACK_UNWIRED
 * @light_low: a low level turns the backlight on
 * @buttons: a mask of the bits that buttons ground
 * @colours: a mask of red, green and blue, in rising order; low is on
 * @indicator: those are an LED beside the glass, and not its backlight
 */
struct monolcd_backpack {
	enum monolcd_expander_type type;
	enum monolcd_board name;
	signed char bit[BACKPACK_SIGNALS];
	bool light_low;
	unsigned short buttons;
	unsigned short colours;
	bool indicator;
};

struct backpack_expander {
	const char *compatible;
	const char *name;
	unsigned int bits;
	unsigned int max_spi_hz;
};

struct backpack_signal_names {
	const char *parameter;
	const char *property;
	const char *name;
};

extern const struct backpack_expander monolcd_expanders[MONOLCD_EXPANDERS];
extern const struct backpack_signal_names backpack_signals[BACKPACK_SIGNALS];

/* An expander's next board, or its default after NULL; NULL after the last. */
const struct monolcd_backpack *
monolcd_backpack_next(enum monolcd_expander_type type,
		      const struct monolcd_backpack *board);

/* A signal's bit as a mask, which is 0 if it is not wired. */
static inline unsigned int backpack_mask(const struct monolcd_backpack *board,
					 enum backpack_signal signal)
{
	return board->bit[signal] < 0 ? 0 : 1U << board->bit[signal];
}

static inline const char *backpack_name(const struct monolcd_backpack *board)
{
	return SETTING(backpack)->words[board->name];
}

#endif
