// SPDX-License-Identifier: GPL-2.0-only
/*
 * A plate's red, green and blue as LED class devices. Like any other change,
 * a new colour is only noted, and the panel's worker takes it to the pins.
 */

#include <linux/export.h>
#include <linux/leds.h>

#include "backpack/plate.h"

struct monolcd_led {
	struct led_classdev led;
	struct monolcd_panel *panel;
	struct monolcd_expander *ex;
	unsigned int bit;
};

static void monolcd_led_set(struct led_classdev *cdev,
			    enum led_brightness brightness)
{
	struct monolcd_led *led = container_of(cdev, struct monolcd_led, led);

	assign_bit(led->bit, &led->ex->colours, brightness);
	monolcd_panel_changed(led->panel);
}

int devm_monolcd_leds_add(struct monolcd_panel *panel,
			  struct monolcd_expander *ex)
{
	static const char *const names[][BACKPACK_COLOURS] = {
		{ "red:backlight", "green:backlight", "blue:backlight" },
		{ "red:indicator", "green:indicator", "blue:indicator" },
	};
	const char *const *name = names[ex->board.indicator];
	unsigned long colours = ex->board.colours;
	struct device *dev = ex->link.dev;
	unsigned int bit;
	int ret;

	for_each_set_bit(bit, &colours, BITS_PER_LONG) {
		struct led_init_data naming = {
			.devicename = monolcd_panel_label(panel),
			.default_label = *name++,
		};
		struct monolcd_led *led;

		led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
		if (!led)
			return -ENOMEM;

		led->panel = panel;
		led->ex = ex;
		led->bit = bit;
		led->led.max_brightness = 1;
		led->led.brightness = test_bit(bit, &ex->colours);
		led->led.brightness_set = monolcd_led_set;
		led->led.flags = LED_CORE_SUSPENDRESUME;
		ret = devm_led_classdev_register_ext(dev, &led->led, &naming);
		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(devm_monolcd_leds_add);
