/* SPDX-License-Identifier: GPL-2.0-only */
/* What a plate has beside its module. A kernel may lack either class. */
#ifndef MONOLCD_BACKPACK_PLATE_H
#define MONOLCD_BACKPACK_PLATE_H

#include "backpack/expander.h"
#include "core/life.h"
#include "core/panel.h"

int devm_monolcd_buttons_add(struct monolcd_panel *panel,
			     struct monolcd_expander *ex);
int devm_monolcd_leds_add(struct monolcd_panel *panel,
			  struct monolcd_expander *ex);

/* For a running panel on an expander. */
static inline int devm_monolcd_plate_add(struct device *dev)
{
	struct monolcd_panel *panel = dev_get_drvdata(dev);
	struct monolcd_expander *ex = to_expander(monolcd_panel_lcd(panel)->bus);
	int ret = 0;

	if (IS_REACHABLE(CONFIG_INPUT) && ex->board.buttons)
		ret = devm_monolcd_buttons_add(panel, ex);
	if (IS_REACHABLE(CONFIG_LEDS_CLASS) && ex->board.colours && !ret)
		ret = devm_monolcd_leds_add(panel, ex);

	return ret;
}

#endif
