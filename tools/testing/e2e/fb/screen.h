/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's framebuffer, as a program uses it. */
#ifndef E2E_FB_SCREEN_H
#define E2E_FB_SCREEN_H

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "e2e.h"

#define MAX_FRAME	(240 * 128 * 4)
#define SYSTEM_DIR	"/sys/kernel/debug/monolcd-sim-system"

struct screen {
	struct panel *panel;
	int fd;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	size_t size;
};

struct screen *screen_open(struct panel *panel);
/* Starts the panel too. */
struct screen *screen_start(const char *device, const char *model);
void screen_set_depth(struct screen *screen, unsigned int depth);
uint8_t *screen_map(const struct screen *screen);

/* Random dots, in the size that programs see. */
void screen_random(const struct screen *screen, struct glass *picture);
/* In black and white, at the screen's depth. */
uint8_t *screen_encode(const struct screen *screen,
		       const struct glass *picture);
void screen_write(const struct screen *screen, const struct glass *picture);
/* Writes a random picture and waits for it. */
void screen_show(const struct screen *screen, struct glass *picture);
/* Fills a screen of 16 or 32 bpp and waits for it. */
void screen_fill(const struct screen *screen, uint32_t colour);

void glass_turn(struct glass *glass, unsigned int degrees_clockwise);
void glass_invert(struct glass *glass);
unsigned int dots_on(const struct panel *panel);

/* Adds or takes away another display. It also goes when the test ends. */
void monitor_plug(bool in);

/* Suspends every device and resumes it. */
void system_sleep(void);

#endif
