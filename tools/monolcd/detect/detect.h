/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds out how a backpack is wired. All of these write to the chip. */
#ifndef MONOLCD_DETECT_DETECT_H
#define MONOLCD_DETECT_DETECT_H

#include "monolcd/detect/i2c.h"
#include "settings/backpacks.h"

/* Returns MONOLCD_EXPANDERS for a chip that is none of ours. */
enum monolcd_expander_type detect_expander(struct i2c_chip *chip);

/* These return false if no module shows up, and leave every pin an input. */
bool detect_on_pcf8574(struct i2c_chip *chip, struct monolcd_backpack *board);
bool detect_on_mcp23x(struct i2c_chip *chip, enum monolcd_expander_type type,
		      struct monolcd_backpack *board);

static inline unsigned int data_mask(const struct monolcd_backpack *board)
{
	return backpack_mask(board, BACKPACK_D4) |
	       backpack_mask(board, BACKPACK_D5) |
	       backpack_mask(board, BACKPACK_D6) |
	       backpack_mask(board, BACKPACK_D7);
}

#endif
