/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780's instructions and state, for the chips that add to it. */
#ifndef MONOLCD_CONTROLLERS_HD44780_H
#define MONOLCD_CONTROLLERS_HD44780_H

#include <linux/bits.h>
#include <linux/types.h>

#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02
#define HD44780_ENTRY_INCREMENT	0x06
#define HD44780_DISPLAY		0x08
#define  HD44780_ON		BIT(2)
#define  HD44780_CURSOR		BIT(1)
#define  HD44780_BLINK		BIT(0)
#define HD44780_FUNCTION	0x20
#define  HD44780_8_BIT		BIT(4)
#define  HD44780_TWO_LINES	BIT(3)
#define  HD44780_5X10		BIT(2)
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80
#define  HD44780_SECOND_LINE	0x40

#define HD44780_MAX_CHIPS	2

/**
 * struct hd44780 - a module's own state
 * @split: the right half of the only row is the second line
 * @ws0010: it is that OLED controller
 * @fold: where in their lines rows 2 and 3 start
 * @mode: the line and font bits of the function set
 * @display: each chip's last display control
 */
struct hd44780 {
	bool split;
	bool ws0010;
	u32 fold;
	u8 mode;
	int display[HD44780_MAX_CHIPS];
};

#endif
