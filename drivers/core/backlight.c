// SPDX-License-Identifier: GPL-2.0-only
/* A backlight on a GPIO, a kernel backlight device, or a pin of the bus. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/claim.h"
#include "core/private.h"

int devm_monolcd_backlight_find(struct monolcd_panel *panel)
{
	struct monolcd_backlight *backlight = &panel->backlight;
	struct device *dev = panel->lcd.dev;

	backlight->lit = MONOLCD_UNKNOWN;

	backlight->gpio = devm_monolcd_claim_optional(dev, MONOLCD_BACKLIGHT);
	if (IS_ERR(backlight->gpio))
		return PTR_ERR(backlight->gpio);

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device),
				     "backlight: cannot find the device\n");

	return 0;
}

/* Its driver may have been unbound, which is no fault of the panel's. */
static int switch_device(struct backlight_device *device, bool lit)
{
	int ret = 0;

	if (!device)
		return 0;

	mutex_lock(&device->ops_lock);
	if (device->ops)
		ret = lit ? backlight_enable(device) : backlight_disable(device);
	mutex_unlock(&device->ops_lock);

	return ret;
}

int monolcd_backlight_set(struct monolcd_panel *panel, bool lit)
{
	struct monolcd_backlight *backlight = &panel->backlight;
	int ret;

	if (backlight->lit != lit) {
		ret = gpiod_direction_output(backlight->gpio, lit) ?:
		      switch_device(backlight->device, lit);
		backlight->lit = ret ? MONOLCD_UNKNOWN : lit;
		if (ret)
			return ret;
	}

	ret = monolcd_lcd_control(&panel->lcd, MONOLCD_BACKLIGHT, lit);
	if (ret)
		monolcd_lcd_doubt(&panel->lcd, MONOLCD_LOST);

	return ret;
}
