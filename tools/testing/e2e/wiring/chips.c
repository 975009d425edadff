// SPDX-License-Identifier: GPL-2.0-only
/* GPIO chips that are not like a Raspberry Pi's. */
#include "content.h"

TEST(a_gpio_chip_that_cannot_be_read)
{
	show_random(panel_start("no-get", "hd44780 warm"));
}
