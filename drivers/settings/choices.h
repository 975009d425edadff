/* SPDX-License-Identifier: GPL-2.0-only */
/* What the settings that take a word choose between. */
#ifndef MONOLCD_SETTINGS_CHOICES_H
#define MONOLCD_SETTINGS_CHOICES_H

/* The character generator that a controller draws its cells from. */
enum monolcd_rom {
	MONOLCD_ROM_A00,
	MONOLCD_ROM_A02,
	MONOLCD_ROM_WESTERN,
	MONOLCD_ROM_CYRILLIC,
	MONOLCD_ROM_ST7032,
	MONOLCD_ROM_WS0010_EUROPEAN,
	MONOLCD_ROM_ASCII,
	/* These come with their controller, and have no word. */
	MONOLCD_ROM_LC7981,
	MONOLCD_ROM_ST7920,
};

enum monolcd_charset {
	MONOLCD_CHARSET_AUTO,
	MONOLCD_CHARSET_UTF8,
	MONOLCD_CHARSET_RAW,
	MONOLCD_CHARSET_LATIN1,
};

/* What a panel is left with when the system goes down. */
enum monolcd_shutdown {
	MONOLCD_SHUTDOWN_MESSAGE,
	MONOLCD_SHUTDOWN_DARK,
	MONOLCD_SHUTDOWN_KEEP,
};

/* The makers of backpacks and plates; settings/backpacks.c has their maps. */
enum monolcd_board {
	MONOLCD_YWROBOT,
	MONOLCD_LCM1602,
	MONOLCD_MJKDZ,
	MONOLCD_LCDXIO,
	MONOLCD_ADAFRUIT,
	MONOLCD_WIDEHK,
	MONOLCD_JEELABS,
	MONOLCD_ELECFREAKS,
	MONOLCD_MLT,
	MONOLCD_SAINSMART,
	MONOLCD_BARE,
	MONOLCD_PIFACECAD,
};

#endif
