// SPDX-License-Identifier: GPL-2.0-only
/*
 * A plate's buttons as an input device. Few plates wire an interrupt, so they
 * are polled, which the input core does only while the device is open.
 *
 * The console opens anything that has a key of a keyboard, for good. So they
 * are buttons unless the user asks for keys.
 */

#include <linux/export.h>
#include <linux/input.h>

#include "backpack/plate.h"
#include "settings/read.h"

/* Longer than a contact bounces, and shorter than a tap. */
#define POLL_MS		20
#define MAX_BUTTONS	8

/* By bit: as buttons, and as keys. */
static const u16 adafruit_codes[][MAX_BUTTONS] = {
	{ BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT },
	{ KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT },
};

static const u16 piface_codes[][MAX_BUTTONS] = {
	{ BTN_0, BTN_1, BTN_2, BTN_3, BTN_4,
	  BTN_SELECT, BTN_DPAD_LEFT, BTN_DPAD_RIGHT },
	{ KEY_1, KEY_2, KEY_3, KEY_4, KEY_5, KEY_ENTER, KEY_LEFT, KEY_RIGHT },
};

/* After a failed read they stay as they were; the panel reports a dead bus. */
static void monolcd_buttons_poll(struct input_dev *input)
{
	struct monolcd_expander *ex = input_get_drvdata(input);
	const u16 *codes = input->keycode;
	int down = ex->ops->buttons(ex);
	unsigned int bit;

	if (down < 0)
		return;

	for (bit = 0; bit < input->keycodemax; bit++)
		input_report_key(input, codes[bit], down & BIT(bit));
	input_sync(input);
}

int devm_monolcd_buttons_add(struct monolcd_panel *panel,
			     struct monolcd_expander *ex)
{
	struct device *dev = ex->link.dev;
	bool keyboard = monolcd_read_flag(dev, SETTING(keyboard));
	const u16 *codes = ex->board.name == MONOLCD_PIFACECAD ?
			   piface_codes[keyboard] : adafruit_codes[keyboard];
	struct input_dev *input = devm_input_allocate_device(dev);
	unsigned int bit;
	int ret;

	if (!input)
		return -ENOMEM;

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s buttons",
				     monolcd_panel_label(panel));
	input->keycode = devm_kmemdup(dev, codes, MAX_BUTTONS * sizeof(*codes),
				      GFP_KERNEL);
	if (!input->name || !input->keycode)
		return -ENOMEM;

	input->id.bustype = ex->link.address ? BUS_I2C : BUS_SPI;
	input->keycodesize = sizeof(*codes);
	input->keycodemax = fls(ex->board.buttons);
	for (bit = 0; bit < input->keycodemax; bit++)
		input_set_capability(input, EV_KEY, codes[bit]);
	if (keyboard)
		__set_bit(EV_REP, input->evbit);
	input_set_drvdata(input, ex);

	ret = input_setup_polling(input, monolcd_buttons_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, POLL_MS);

	return input_register_device(input);
}
EXPORT_SYMBOL_GPL(devm_monolcd_buttons_add);
