// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi 3, where the overlays meet the real pinctrl-bcm2835. What it
 * writes to its pins is recorded and fed to the models.
 */
#include "e2e/spine/spine.h"

static char *pin_setting(int pin)
{
	return output_of("grep '^pin %d ' /sys/kernel/debug/pinctrl/%s/pins",
			 pin, "*.gpio-pinctrl-bcm2835");
}

/* The character panel runs beside each graphic one, all on default pins. */
TEST_EACH(default_pins, GRAPHIC, module)
{
	struct content *text = content_start(&FIVE[0]);

	CHECK_STR(text->panel->board, "recorder");
	CHECK_HAS(pin_setting(21), "function gpio_out");
	content_exercise(text, 2);

	content_exercise(content_start(module), 2);
	CHECK_HAS(pin_setting(16), "function gpio_out");
	CHECK(content_shown(text));
	/* I2C1 and the UART keep their pins. */
	CHECK(!strstr(pin_setting(2), "gpio_out"));
	CHECK(!strstr(pin_setting(3), "gpio_out"));
	CHECK(!strstr(pin_setting(14), "gpio_out"));
	CHECK(!strstr(pin_setting(15), "gpio_out"));
}

TEST(two_panels_cannot_share_a_pin)
{
	struct content *first = content_start(&FIVE[1]);

	CHECK_EQ(panel_bind(panel_find(FIVE[3].device)), -EBUSY);
	content_exercise(first, 0);
}
