// SPDX-License-Identifier: GPL-2.0-only
/* Hands a screen to the worker of its panel, or has it drawn. */
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "core/panel.h"
#include "settings/settings.h"
#include "text/render/cells.h"
#include "text/render/sender.h"

#define FLASH_MS	4000
#define BLINK_MS	400	/* each phase, as on an HD44780 */

/* The least time between two draws, unless a writer waits for one. */
#define DRAW_GAP_MS	10

/* Lets a write return before drawing takes its CPU, if ticks are short. */
#define DRAW_DELAY	(HZ / 250UL)

static void snapshot(void *face, struct monolcd_frame *frame)
{
	struct monolcd_sender *sender = face;

	spin_lock(&sender->lock);
	sender->copy = sender->shown;
	spin_unlock(&sender->lock);

	monolcd_cells_render(&frame->cells, &sender->slots, &sender->copy);
}

static void draw(struct work_struct *work)
{
	struct monolcd_sender *sender =
		container_of(work, struct monolcd_sender, draw_work.work);
	unsigned long phase = msecs_to_jiffies(BLINK_MS);
	unsigned long age;

	monolcd_screen_forget(&sender->copy);

	spin_lock(&sender->lock);
	monolcd_screen_take(&sender->copy, &sender->shown);
	sender->draw_due = false;
	sender->drawn_at = jiffies;
	age = sender->drawn_at - sender->shown_at;
	if (sender->copy.blink)
		queue_delayed_work(system_power_efficient_wq,
				   &sender->draw_work, phase - age % phase);
	spin_unlock(&sender->lock);

	monolcd_fbtext_draw(&sender->fbtext, &sender->copy,
			    age / phase % 2 == 0);
}

static void draw_soon(struct monolcd_sender *sender)
{
	unsigned long gap = msecs_to_jiffies(DRAW_GAP_MS);
	unsigned long since;

	sender->shown_at = jiffies;
	if (sender->draw_due)
		return;

	sender->draw_due = true;
	since = min(sender->shown_at - sender->drawn_at, gap);
	mod_delayed_work(system_power_efficient_wq, &sender->draw_work,
			 max(gap - since, DRAW_DELAY));
}

static void pass_events_on(struct monolcd_panel *panel,
			   const struct monolcd_screen *screen,
			   unsigned int events)
{
	if (events & MONOLCD_EVENT_DISPLAY)
		monolcd_panel_set_off(panel, MONOLCD_OFF_ESCAPE,
				      !screen->display);
	if (events & MONOLCD_EVENT_FLASH)
		monolcd_panel_flash_backlight(panel, FLASH_MS);
	if (events & MONOLCD_EVENT_BACKLIGHT)
		monolcd_panel_set_backlight(panel, screen->backlight);
	if (events & MONOLCD_EVENT_REPAIR)
		monolcd_panel_suggest_repair(panel);
}

/* Never sleeps. Calls must not overlap, nor follow monolcd_sender_stop(). */
void monolcd_sender_show(struct monolcd_sender *sender,
			 struct monolcd_screen *screen)
{
	unsigned int events = screen->events;

	spin_lock(&sender->lock);
	monolcd_screen_take(&sender->shown, screen);
	if (sender->fbtext.fb)
		draw_soon(sender);
	else
		monolcd_panel_changed(sender->panel);
	spin_unlock(&sender->lock);

	pass_events_on(sender->panel, screen, events);
}

/* Waits until the framebuffer, if there is one, has all that was shown. */
void monolcd_sender_flush(struct monolcd_sender *sender)
{
	flush_delayed_work(&sender->draw_work);
}

/* Leaves a blank screen of the panel's size in @sender->shown. */
void monolcd_sender_start(struct monolcd_sender *sender,
			  struct monolcd_panel *panel,
			  struct monolcd_surface *fb)
{
	struct monolcd_layout layout;

	sender->panel = panel;
	sender->fbtext.fb = fb;
	spin_lock_init(&sender->lock);
	INIT_DELAYED_WORK(&sender->draw_work, draw);

	if (fb)
		monolcd_layout_for_dots(&layout, fb->width, fb->height);
	else
		monolcd_layout_for_cells(&layout, monolcd_panel_glass(panel));

	/* The controller's driver has checked it. */
	if (layout.fold)
		device_property_read_u32(monolcd_panel_device(panel),
					 SETTING(internal_buffer_width)->property,
					 &layout.fold);
	monolcd_screen_init(&sender->shown, &layout);

	if (!fb)
		monolcd_panel_set_source(panel, snapshot, sender);
}

void monolcd_sender_stop(struct monolcd_sender *sender)
{
	if (sender->fbtext.fb)
		cancel_delayed_work_sync(&sender->draw_work);
	else
		monolcd_panel_set_source(sender->panel, NULL, NULL);
}
