// SPDX-License-Identifier: GPL-2.0-only
/* Puts a panel together at probe, and follows the system's power state. */

#include <linux/ctype.h>
#include <linux/property.h>

#include "core/driver.h"
#include "core/private.h"
#include "core/settings.h"
#include "fb/fb.h"
#include "text/text.h"

#define DEFAULT_REFRESH_MS	10000
#define DEFAULT_FRAME_RATE	60

/* The label becomes part of a file name under /dev. */
static bool label_valid(const char *label)
{
	size_t length = strlen(label);

	for (; *label; label++)
		if (!isascii(*label) ||
		    (!isalnum(*label) && !strchr("._-", *label)))
			return false;

	return length && length < MONOLCD_LABEL_SIZE;
}

static int read_label(struct monolcd_panel *panel)
{
	const struct monolcd_lcd *lcd = &panel->lcd;
	const char *label = lcd->controller->name;

	if (lcd->model->compatible)
		label = strchr(lcd->model->compatible, ',') + 1;

	if (device_property_present(lcd->dev, "label") &&
	    (device_property_read_string(lcd->dev, "label", &label) ||
	     !label_valid(label)))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "label must be 1 to %u of A-Z a-z 0-9 . _ -\n",
				     MONOLCD_LABEL_SIZE - 1);
	strscpy(panel->label, label, sizeof(panel->label));

	return 0;
}

static int read_rates(struct device *dev, struct monolcd_requests *requests)
{
	int ret;

	requests->refresh_ms = DEFAULT_REFRESH_MS;
	requests->frame_rate = DEFAULT_FRAME_RATE;
	ret = monolcd_read_u32(dev, "refresh-interval-ms", 0,
			       MONOLCD_MAX_REFRESH_MS, &requests->refresh_ms) ?:
	      monolcd_read_u32(dev, "monolcd,max-frame-rate", 0,
			       MONOLCD_MAX_FRAME_RATE, &requests->frame_rate);
	if (ret)
		return ret;

	if (!monolcd_refresh_valid(requests->refresh_ms))
		return dev_err_probe(dev, -EINVAL,
				     "refresh-interval-ms must be 0, or in the range %u to %u\n",
				     MONOLCD_MIN_REFRESH_MS,
				     MONOLCD_MAX_REFRESH_MS);

	return 0;
}

int monolcd_probe(struct device *dev,
		  const struct monolcd_controller *controller,
		  monolcd_bus_fn make_bus)
{
	struct monolcd_panel *panel;
	struct monolcd_lcd *lcd;
	int ret;

	panel = devm_monolcd_panel_alloc(dev);
	if (!panel)
		return -ENOMEM;
	dev_set_drvdata(dev, panel);
	lcd = &panel->lcd;

	ret = devm_monolcd_lcd_configure(lcd, dev, controller) ?:
	      read_label(panel) ?:
	      read_rates(dev, &panel->requests);
	if (ret)
		return ret;

	monolcd_clock_init(&panel->clock);
	lcd->bus = make_bus(dev, &lcd->interface, &panel->clock);
	if (IS_ERR(lcd->bus))
		return PTR_ERR(lcd->bus);

	memset(panel->frame.cells.codes, ' ',
	       lcd->glass.columns * lcd->glass.rows);

	return devm_monolcd_backlight_find(panel) ?:
	       devm_monolcd_worker_start(panel) ?:
	       devm_monolcd_sysfs_add(panel) ?:
	       devm_monolcd_debugfs_add(panel) ?:
	       (lcd->glass.width ? devm_monolcd_fb_add(panel) : 0) ?:
	       devm_monolcd_text_add(panel);
}
EXPORT_SYMBOL_GPL(monolcd_probe);

void monolcd_shutdown(struct device *dev)
{
	struct monolcd_panel *panel = dev_get_drvdata(dev);

	monolcd_worker_stop(panel, !READ_ONCE(panel->keep_at_shutdown));
}
EXPORT_SYMBOL_GPL(monolcd_shutdown);

int monolcd_platform_probe(struct platform_device *pdev,
			   const struct monolcd_controller *controller)
{
	return monolcd_probe(&pdev->dev, controller, devm_monolcd_gpio_bus);
}
EXPORT_SYMBOL_GPL(monolcd_platform_probe);

void monolcd_platform_shutdown(struct platform_device *pdev)
{
	monolcd_shutdown(&pdev->dev);
}
EXPORT_SYMBOL_GPL(monolcd_platform_shutdown);

/* A dead panel is no reason to keep the system awake. */
static int monolcd_suspend(struct device *dev)
{
	monolcd_worker_stop(dev_get_drvdata(dev), true);

	return 0;
}

static int monolcd_resume(struct device *dev)
{
	monolcd_worker_resume(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops monolcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(monolcd_suspend, monolcd_resume)
};
EXPORT_SYMBOL_GPL(monolcd_pm_ops);

static int __init monolcd_init(void)
{
	monolcd_debugfs_init();

	return 0;
}
module_init(monolcd_init);

static void __exit monolcd_exit(void)
{
	monolcd_debugfs_exit();
}
module_exit(monolcd_exit);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("Core of the monochrome LCD drivers");
MODULE_LICENSE("GPL");
