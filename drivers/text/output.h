/* SPDX-License-Identifier: GPL-2.0-only */
/* Takes a screen to a panel: as cells, or drawn into its framebuffer. */
#ifndef MONOLCD_TEXT_OUTPUT_H
#define MONOLCD_TEXT_OUTPUT_H

#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "text/canvas.h"
#include "text/slots.h"

struct monolcd_panel;

/**
 * struct monolcd_output - the panel's end of a text device
 * @panel: the panel
 * @lock: guards @shown, @shown_at, @drawn_at and @draw_due
 * @shown: what the glass should show
 * @copy: @shown while it is rendered, so that no writer waits for that
 * @slots: on a character panel, the glyph memory
 * @canvas: on a graphic panel, the framebuffer
 * @draw_work: draws on @canvas
 * @shown_at: jiffies when @shown changed, which restarts the blink
 * @drawn_at: jiffies when @draw_work last ran
 * @draw_due: @draw_work is queued for a change, not just for a blink
 */
struct monolcd_output {
	struct monolcd_panel *panel;
	spinlock_t lock; /* see above */
	struct monolcd_screen shown;
	struct monolcd_screen copy;
	struct monolcd_slots slots;
	struct monolcd_canvas canvas;
	struct delayed_work draw_work;
	unsigned long shown_at;
	unsigned long drawn_at;
	bool draw_due;
};

void monolcd_output_start(struct monolcd_output *output,
			  struct monolcd_panel *panel);
void monolcd_output_stop(struct monolcd_output *output);
void monolcd_output_show(struct monolcd_output *output,
			 struct monolcd_screen *screen);
void monolcd_output_flush(struct monolcd_output *output);

#endif
