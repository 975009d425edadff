/* SPDX-License-Identifier: GPL-2.0-only */
/* What detect tells a person. Each returns the exit code that suits. */
#ifndef MONOLCD_DETECT_VERDICT_H
#define MONOLCD_DETECT_VERDICT_H

#include "monolcd/detect/detect.h"

int verdict_on_board(const struct i2c_chip *chip,
		     const struct monolcd_backpack *board);
int verdict_on_bare_chip(const struct i2c_chip *chip,
			 enum monolcd_expander_type type);
int verdict_on_other_chip(const struct i2c_chip *chip);

/* For I2C_WRITE_ONLY. It goes by the LED chips that answer beside it. */
int verdict_on_write_only(const struct i2c_chip *chip);

#endif
