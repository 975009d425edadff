/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_CORE_ROM_H
#define MONOLCD_CORE_ROM_H

/* The character generator that a controller draws its cells from. */
enum monolcd_rom {
	MONOLCD_ROM_A00,
	MONOLCD_ROM_A02,
	MONOLCD_ROM_LC7981,
	MONOLCD_ROM_ST7920,
};

#endif
