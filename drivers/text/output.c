// SPDX-License-Identifier: GPL-2.0-only
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "core/panel.h"
#include "fb/fb.h"
#include "text/cells.h"
#include "text/output.h"

#define FLASH_MS	4000
#define BLINK_MS	400	/* each phase, as on an HD44780 */

/* The least time between two draws, unless a writer waits for one. */
#define DRAW_GAP_MS	10

/* Lets a write return before drawing takes its CPU, if ticks are short. */
#define DRAW_DELAY	(HZ / 250UL)

static void snapshot(void *face, struct monolcd_frame *frame)
{
	struct monolcd_output *output = face;

	spin_lock(&output->lock);
	output->copy = output->shown;
	spin_unlock(&output->lock);

	monolcd_cells_render(&frame->cells, &output->slots, &output->copy);
}

static void draw(struct work_struct *work)
{
	struct monolcd_output *output =
		container_of(work, struct monolcd_output, draw_work.work);
	unsigned long phase = msecs_to_jiffies(BLINK_MS);
	unsigned long age;

	monolcd_screen_forget(&output->copy);

	spin_lock(&output->lock);
	monolcd_screen_take(&output->copy, &output->shown);
	output->draw_due = false;
	output->drawn_at = jiffies;
	age = output->drawn_at - output->shown_at;
	if (output->copy.blink)
		queue_delayed_work(system_power_efficient_wq,
				   &output->draw_work, phase - age % phase);
	spin_unlock(&output->lock);

	monolcd_canvas_draw(&output->canvas, &output->copy,
			    age / phase % 2 == 0);
}

static void draw_soon(struct monolcd_output *output)
{
	unsigned long gap = msecs_to_jiffies(DRAW_GAP_MS);
	unsigned long since;

	output->shown_at = jiffies;
	if (output->draw_due)
		return;

	output->draw_due = true;
	since = min(output->shown_at - output->drawn_at, gap);
	mod_delayed_work(system_power_efficient_wq, &output->draw_work,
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
		monolcd_panel_request_repair(panel);
}

/* Never sleeps. Calls must not overlap, nor follow monolcd_output_stop(). */
void monolcd_output_show(struct monolcd_output *output,
			 struct monolcd_screen *screen)
{
	unsigned int events = screen->events;

	spin_lock(&output->lock);
	monolcd_screen_take(&output->shown, screen);
	if (output->canvas.fb)
		draw_soon(output);
	else
		monolcd_panel_changed(output->panel);
	spin_unlock(&output->lock);

	pass_events_on(output->panel, screen, events);
}

/* Waits until the framebuffer, if there is one, has all that was shown. */
void monolcd_output_flush(struct monolcd_output *output)
{
	flush_delayed_work(&output->draw_work);
}

/* Leaves a blank screen of the panel's size in @output->shown. */
void monolcd_output_start(struct monolcd_output *output,
			  struct monolcd_panel *panel)
{
	struct monolcd_fb *fb = monolcd_fb_get(panel);
	struct monolcd_layout layout;

	output->panel = panel;
	output->canvas.fb = fb;
	spin_lock_init(&output->lock);
	INIT_DELAYED_WORK(&output->draw_work, draw);

	if (fb)
		monolcd_layout_for_dots(&layout, monolcd_fb_width(fb),
					monolcd_fb_height(fb));
	else
		monolcd_layout_for_cells(&layout, monolcd_panel_glass(panel));

	/* The controller's driver has checked it. */
	if (layout.fold)
		device_property_read_u32(monolcd_panel_device(panel),
					 "internal-buffer-width", &layout.fold);
	monolcd_screen_init(&output->shown, &layout);

	if (!fb)
		monolcd_panel_set_source(panel, snapshot, output);
}

void monolcd_output_stop(struct monolcd_output *output)
{
	if (!output->canvas.fb) {
		monolcd_panel_set_source(output->panel, NULL, NULL);
		return;
	}

	cancel_delayed_work_sync(&output->draw_work);
	monolcd_fb_put(output->canvas.fb);
}
