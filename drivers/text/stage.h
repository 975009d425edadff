/* SPDX-License-Identifier: GPL-2.0-only */
/* Finished writes, and the choice of when the glass gets them. */
#ifndef MONOLCD_TEXT_STAGE_H
#define MONOLCD_TEXT_STAGE_H

#include "text/charset.h"
#include "text/output.h"

/**
 * struct monolcd_stage - between the writers and the panel
 * @lock: guards the rest; taken before the lock of @output
 * @screen: the screen after the last write
 * @output: has @screen too, unless that is being held back
 * @hold_work: ends the hold
 * @hold_until: jiffies at which it does
 * @holding: @screen is held back, since more is expected in a moment
 * @used: something has been written
 * @closed: nothing more is taken; may be read without the lock
 */
struct monolcd_stage {
	spinlock_t lock; /* see above */
	struct monolcd_screen screen;
	struct monolcd_output output;
	struct delayed_work hold_work;
	unsigned long hold_until;
	bool holding;
	bool used;
	bool closed;
};

static inline bool monolcd_stage_closed(const struct monolcd_stage *stage)
{
	return READ_ONCE(stage->closed);
}

void monolcd_stage_start(struct monolcd_stage *stage,
			 struct monolcd_panel *panel);
void monolcd_stage_stop(struct monolcd_stage *stage);
void monolcd_stage_submit(struct monolcd_stage *stage,
			  struct monolcd_screen *draft,
			  struct monolcd_decoder unfinished);
void monolcd_stage_flush(struct monolcd_stage *stage);
bool monolcd_stage_close(struct monolcd_stage *stage, const char *message);
void monolcd_stage_copy(struct monolcd_stage *stage,
			struct monolcd_screen *copy);

#endif
