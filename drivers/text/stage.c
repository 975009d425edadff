// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write goes to the panel at once, unless it looks unfinished. Scripts send
 * a clear and each row in separate writes, and the glass should not flicker.
 */
#include <linux/jiffies.h>
#include <linux/string.h>

#include "text/parser.h"
#include "text/stage.h"

/* There is nothing new to show: wait long enough for a script's next step. */
#define LONG_HOLD_MS	100

/* There is: wait only for the next rows of the same printf. */
#define SHORT_HOLD_MS	5

static void show(struct monolcd_stage *stage)
{
	stage->holding = false;
	monolcd_output_show(&stage->output, &stage->screen);
}

static void end_hold(struct work_struct *work)
{
	struct monolcd_stage *stage =
		container_of(work, struct monolcd_stage, hold_work.work);

	spin_lock(&stage->lock);
	if (stage->holding && time_after_eq(jiffies, stage->hold_until))
		show(stage);
	spin_unlock(&stage->lock);
}

/* Further writes can shorten a hold, but never prolong it. */
static void hold(struct monolcd_stage *stage, unsigned int ms)
{
	unsigned long delay = msecs_to_jiffies(ms);
	unsigned long until = jiffies + delay;

	if (stage->holding && !time_before(until, stage->hold_until))
		return;

	stage->holding = true;
	stage->hold_until = until;
	mod_delayed_work(system_power_efficient_wq, &stage->hold_work, delay);
}

/* For how long a screen that was cleared should wait to be filled again. */
static unsigned int refill_ms(const struct monolcd_screen *screen,
			      const struct monolcd_screen *shown)
{
	unsigned int i, size = monolcd_screen_size(screen);
	bool lost = false, new = false;

	for (i = 0; i < size; i++) {
		if (screen->cells[i] == shown->cells[i])
			continue;
		if (screen->cells[i] == MONOLCD_CELL_BLANK)
			lost = true;
		else
			new = true;
	}

	if (!lost)
		return 0;

	return new ? SHORT_HOLD_MS : LONG_HOLD_MS;
}

static bool is_blank(const struct monolcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < monolcd_screen_size(screen); i++)
		if (screen->cells[i] != MONOLCD_CELL_BLANK)
			return false;

	return true;
}

static void submit(struct monolcd_stage *stage, struct monolcd_screen *draft,
		   struct monolcd_decoder *unfinished)
{
	struct monolcd_screen *screen = &stage->screen;
	unsigned int ms = 0;

	/* The next picture has begun, so the one held back was complete. */
	if (stage->holding && draft->events & MONOLCD_EVENT_CLEAR &&
	    !is_blank(screen))
		show(stage);

	monolcd_screen_take(screen, draft);
	stage->used = true;

	/*
	 * A last byte such as 0xdf may be half a letter or a whole ROM code.
	 * It is printed as the latter here, but not in the draft, so the rest
	 * of a letter can still take its place.
	 */
	if (monolcd_decoder_pending(unfinished)) {
		monolcd_decoder_flush(unfinished, screen);
		ms = LONG_HOLD_MS;
	} else if (screen->events & MONOLCD_EVENT_CLEAR) {
		/* Only show() changes these cells, and under our lock. */
		ms = refill_ms(screen, &stage->output.shown);
	}

	if (ms)
		hold(stage, ms);
	else
		show(stage);
}

/* Takes the screen that a write has left, and its writer's half character. */
void monolcd_stage_submit(struct monolcd_stage *stage,
			  struct monolcd_screen *draft,
			  struct monolcd_decoder unfinished)
{
	spin_lock(&stage->lock);
	if (!stage->closed)
		submit(stage, draft, &unfinished);
	spin_unlock(&stage->lock);
}

/* On return, the panel's next frame has all that was submitted. */
void monolcd_stage_flush(struct monolcd_stage *stage)
{
	spin_lock(&stage->lock);
	if (stage->holding)
		show(stage);
	spin_unlock(&stage->lock);

	monolcd_output_flush(&stage->output);
}

/*
 * Takes no more writes, and shows a last message without waiting for a writer.
 * Returns false if there is none to see: a framebuffer that has never had text
 * is left alone.
 */
bool monolcd_stage_close(struct monolcd_stage *stage, const char *message)
{
	struct monolcd_screen *screen = &stage->screen;
	struct monolcd_parser parser = {};
	bool wanted;

	spin_lock(&stage->lock);
	wanted = !stage->closed && (stage->used || !screen->layout.graphic);
	WRITE_ONCE(stage->closed, true);
	if (wanted) {
		monolcd_parser_feed(&parser, screen, message, strlen(message));
		show(stage);
	}
	spin_unlock(&stage->lock);

	monolcd_output_flush(&stage->output);

	return wanted;
}

void monolcd_stage_copy(struct monolcd_stage *stage,
			struct monolcd_screen *copy)
{
	spin_lock(&stage->lock);
	*copy = stage->screen;
	spin_unlock(&stage->lock);
}

void monolcd_stage_start(struct monolcd_stage *stage,
			 struct monolcd_panel *panel)
{
	spin_lock_init(&stage->lock);
	INIT_DELAYED_WORK(&stage->hold_work, end_hold);
	monolcd_output_start(&stage->output, panel);
	stage->screen = stage->output.shown;
}

void monolcd_stage_stop(struct monolcd_stage *stage)
{
	spin_lock(&stage->lock);
	WRITE_ONCE(stage->closed, true);
	stage->holding = false;
	spin_unlock(&stage->lock);

	cancel_delayed_work_sync(&stage->hold_work);
	monolcd_output_stop(&stage->output);
}
