/* SPDX-License-Identifier: GPL-2.0-only */
/* Finished writes, and the choice of when the glass gets them. */
#ifndef MONOLCD_TEXT_PACER_H
#define MONOLCD_TEXT_PACER_H

#include "text/parser/charset.h"
#include "text/render/sender.h"

/**
 * struct monolcd_pacer - between the writers and the panel
 * @lock: guards the rest; taken before the lock of @sender
 * @screen: the screen after the last write
 * @sender: has @screen too, unless that is being held back
 * @hold_work: ends the hold
 * @hold_until: jiffies at which it does
 * @holding: @screen is held back, since more is expected in a moment
 * @used: something has been written
 * @closed: nothing more is taken; may be read without the lock
 */
struct monolcd_pacer {
	spinlock_t lock; /* see above */
	struct monolcd_screen screen;
	struct monolcd_sender sender;
	struct delayed_work hold_work;
	unsigned long hold_until;
	bool holding;
	bool used;
	bool closed;
};

static inline bool monolcd_pacer_closed(const struct monolcd_pacer *pacer)
{
	return READ_ONCE(pacer->closed);
}

void monolcd_pacer_start(struct monolcd_pacer *pacer,
			 struct monolcd_panel *panel,
			 struct monolcd_surface *fb);
void monolcd_pacer_stop(struct monolcd_pacer *pacer);
void monolcd_pacer_submit(struct monolcd_pacer *pacer,
			  struct monolcd_screen *draft,
			  struct monolcd_decoder unfinished);
void monolcd_pacer_flush(struct monolcd_pacer *pacer);
bool monolcd_pacer_close(struct monolcd_pacer *pacer, const char *message);
void monolcd_pacer_copy(struct monolcd_pacer *pacer,
			struct monolcd_screen *copy);

#endif
