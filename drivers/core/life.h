/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's start, suspend and shutdown. Its removal is device-managed. */
#ifndef MONOLCD_CORE_LIFE_H
#define MONOLCD_CORE_LIFE_H

#include <linux/pm.h>

#include "core/lcd.h"

struct monolcd_panel;

extern const struct dev_pm_ops monolcd_pm_ops;

int devm_monolcd_panel_start(struct device *dev,
			     const struct monolcd_controller *controller,
			     monolcd_bus_fn make_bus);
void monolcd_shutdown(struct device *dev);

/* For a driver's own additions. The worker may be using it at any time. */
struct monolcd_lcd *monolcd_panel_lcd(struct monolcd_panel *panel);

#endif
