/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel as its faces, /dev/lcd and /dev/fbN, see it.
 *
 * A face keeps the wanted picture and says when it has changed. The panel's
 * worker then asks for a copy and sends the difference. An open file holds a
 * reference, and all these calls stay safe after the device has gone. The
 * reference does not hold the struct device, whose overlay may be removed.
 */
#ifndef MONOLCD_CORE_PANEL_H
#define MONOLCD_CORE_PANEL_H

#include <linux/types.h>

#include "core/frame.h"

struct device;
struct monolcd_panel;

/* Why the display is off. It is on when there is no reason. */
enum monolcd_off_reason {
	MONOLCD_OFF_ESCAPE,	/* leaves the backlight as it is */
	MONOLCD_OFF_BLANKED,
	MONOLCD_OFF_STOPPED,
};

/* Fills in all of the frame that the glass uses. May sleep. */
typedef void monolcd_snapshot_fn(void *face, struct monolcd_frame *frame);

struct monolcd_panel *monolcd_panel_get(struct monolcd_panel *panel);
void monolcd_panel_put(struct monolcd_panel *panel);

struct device *monolcd_panel_device(const struct monolcd_panel *panel);
const char *monolcd_panel_label(const struct monolcd_panel *panel);
const struct monolcd_glass *
monolcd_panel_glass(const struct monolcd_panel *panel);

/* These sleep: hold no lock that the snapshot function takes. */
void monolcd_panel_set_source(struct monolcd_panel *panel,
			      monolcd_snapshot_fn *snapshot, void *face);
int monolcd_panel_sync(struct monolcd_panel *panel);
int monolcd_panel_wait_for_frame(struct monolcd_panel *panel);

/* These return at once, and are safe in atomic context. */
void monolcd_panel_changed(struct monolcd_panel *panel);
void monolcd_panel_request_repair(struct monolcd_panel *panel);
void monolcd_panel_suggest_repair(struct monolcd_panel *panel);
void monolcd_panel_set_off(struct monolcd_panel *panel,
			   enum monolcd_off_reason reason, bool off);
void monolcd_panel_set_backlight(struct monolcd_panel *panel, bool on);
void monolcd_panel_flash_backlight(struct monolcd_panel *panel,
				   unsigned int ms);
void monolcd_panel_keep_at_shutdown(struct monolcd_panel *panel);

/* For a face that has just registered /dev/@node. */
void monolcd_check_node(struct device *dev, const char *node);

#endif
