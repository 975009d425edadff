/* SPDX-License-Identifier: GPL-2.0-only */
/* Takes a screen to a panel: as cells, or drawn into its framebuffer. */
#ifndef MONOLCD_TEXT_SENDER_H
#define MONOLCD_TEXT_SENDER_H

#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "text/render/fbtext.h"
#include "text/render/slots.h"

struct monolcd_panel;

/**
 * struct monolcd_sender - the panel's end of a text device
 * @panel: the panel
 * @lock: guards @shown, @shown_at, @drawn_at and @draw_due
 * @shown: what the glass should show
 * @copy: @shown while it is rendered, so that no writer waits for that
 * @slots: on a character panel, the glyph memory
 * @fbtext: on a graphic panel, the framebuffer
 * @draw_work: draws on @fbtext
 * @shown_at: jiffies when @shown changed, which restarts the blink
 * @drawn_at: jiffies when @draw_work last ran
 * @draw_due: @draw_work is queued for a change, not just for a blink
 */
struct monolcd_sender {
	struct monolcd_panel *panel;
	spinlock_t lock; /* see above */
	struct monolcd_screen shown;
	struct monolcd_screen copy;
	struct monolcd_slots slots;
	struct monolcd_fbtext fbtext;
	struct delayed_work draw_work;
	unsigned long shown_at;
	unsigned long drawn_at;
	bool draw_due;
};

void monolcd_sender_start(struct monolcd_sender *sender,
			  struct monolcd_panel *panel,
			  struct monolcd_surface *fb);
void monolcd_sender_stop(struct monolcd_sender *sender);
void monolcd_sender_show(struct monolcd_sender *sender,
			 struct monolcd_screen *screen);
void monolcd_sender_flush(struct monolcd_sender *sender);

#endif
