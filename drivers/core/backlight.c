// SPDX-License-Identifier: GPL-2.0-only
/* A backlight on a GPIO, a kernel backlight device, or a pin of the bus. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <uapi/linux/fb.h>

#include "bus/claim.h"
#include "core/private.h"

/*
 * A backlight device counts the framebuffers that are not blanked, whichever
 * screen they are on, and switches when that count meets zero. The panel keeps
 * it from zero by counting for more than all the others can take away.
 */
#define PANEL_USES	(FB_MAX + 1)

static void add_uses(struct backlight_device *device, int uses)
{
	mutex_lock(&device->ops_lock);
	device->use_count = max(device->use_count + uses, 0);
	mutex_unlock(&device->ops_lock);
}

static void stop_using(void *device)
{
	add_uses(device, -PANEL_USES);
}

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
	if (!backlight->device)
		return 0;

	add_uses(backlight->device, PANEL_USES);

	return devm_add_action_or_reset(dev, stop_using, backlight->device);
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
