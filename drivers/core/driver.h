/* SPDX-License-Identifier: GPL-2.0-only */
/* What a platform, I2C or SPI driver calls. All else is device-managed. */
#ifndef MONOLCD_CORE_DRIVER_H
#define MONOLCD_CORE_DRIVER_H

#include <linux/module.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "core/lcd.h"

extern const struct dev_pm_ops monolcd_pm_ops;

int monolcd_probe(struct device *dev,
		  const struct monolcd_controller *controller,
		  monolcd_bus_fn make_bus);
void monolcd_shutdown(struct device *dev);

int monolcd_platform_probe(struct platform_device *pdev,
			   const struct monolcd_controller *controller);
void monolcd_platform_shutdown(struct platform_device *pdev);

/* The driver for monolcd_<chip> on GPIO lines, named after its module. */
#define module_monolcd_driver(chip)					\
static int chip##_probe(struct platform_device *pdev)			\
{									\
	return monolcd_platform_probe(pdev, &monolcd_##chip);		\
}									\
									\
static const struct of_device_id chip##_of_match[] = {			\
	{ .compatible = "monolcd," #chip },				\
	{ }								\
};									\
MODULE_DEVICE_TABLE(of, chip##_of_match);				\
MODULE_ALIAS("platform:monolcd-" #chip);				\
									\
static struct platform_driver chip##_driver = {				\
	.probe = chip##_probe,						\
	.shutdown = monolcd_platform_shutdown,				\
	.driver = {							\
		.name = "monolcd-" #chip,				\
		.of_match_table = chip##_of_match,			\
		.pm = pm_sleep_ptr(&monolcd_pm_ops),			\
	},								\
};									\
module_platform_driver(chip##_driver)

#endif
