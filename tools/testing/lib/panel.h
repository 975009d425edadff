/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A device in the guest and the simulated panel on its pins. Include e2e.h.
 *
 * When a test ends, its devices are unbound, its panels are detached and the
 * boards go back to normal. A panel that has a broken limit on record then
 * fails the test. A test that expects one calls panel_detach() itself.
 */
#ifndef E2E_PANEL_H
#define E2E_PANEL_H

#define SIM_DIR	"/sys/kernel/debug/monolcd-sim"

struct panel {
	char name[64];		/* of the device, and of the simulated panel */
	char bus[16];		/* platform, i2c or spi */
	char sysfs[128];	/* the device's directory */
	char board[32];		/* the simulator's, once attached */
	char text[32], fb[32];	/* /dev nodes while bound, or empty */
	bool was_bound;		/* before the test, and so left bound */
	bool added_expander;
};

/* By device name (auxdisplay, 1-0027, spi0.0) or by the node's label. */
struct panel *panel_find(const char *device);

/*
 * @model is a description for the simulator, such as "cfah2004a warm". If it
 * has no "e=", the wiring is taken from the device's node. A backpack gets
 * its chip, wired as the overlay's default if @model says nothing else.
 */
void __printf(2, 3) panel_attach(struct panel *panel, const char *model, ...);
/* The same on a board of one's choice, with nothing added to @model. */
void panel_attach_to(struct panel *panel, const char *board, const char *model);
void panel_detach(struct panel *panel);

/* Loads the driver by modalias and probes; returns 0 or the probe's -errno. */
int panel_bind(struct panel *panel);
bool panel_is_bound(const struct panel *panel);
void panel_unbind(struct panel *panel);
/* Fills in text and fb; panel_bind() does this. */
void panel_find_nodes(struct panel *panel);

/* Find, attach and bind; unbind, check for broken limits and detach. */
struct panel *__printf(2, 3)
panel_start(const char *device, const char *model, ...);
void panel_stop(struct panel *panel);

/* Opens the text device, writes, waits for the glass and closes. */
void panel_print(struct panel *panel, const char *text, ...) __printf(2, 3);

/* The driver's sysfs files. The first drops the newline; -errno on refusal. */
char *panel_get(const struct panel *panel, const char *attribute);
long long panel_get_number(const struct panel *panel, const char *attribute);
int panel_set(const struct panel *panel, const char *attribute,
	      const char *value, ...) __printf(3, 4);
/* A file of the panel's thread in /proc, and its CPU time. */
char *panel_thread_file(const struct panel *panel, const char *file);
uint64_t panel_thread_ns(const struct panel *panel);

/* The simulator's files: "text", "cells", "glyphs", "log", ... */
char *sim_read(const struct panel *panel, const char *file);
long long sim_counter(const struct panel *panel, const char *name);
long long sim_state(const struct panel *panel, const char *name);
/* The code in a cell, or -1 if it is not scanned. */
int sim_cell(const struct panel *panel, unsigned int col, unsigned int row);
void __printf(2, 3)
sim_control(const struct panel *panel, const char *command, ...);
#define CHECK_NO_VIOLATION(panel) CHECK_STR(sim_read(panel, "violations"), "")

/* The boards are gpio0 (&gpio), gpio1 (&gpio_sleeping), i2c1 and spi0. */
void __printf(2, 3) board_control(const char *board, const char *command, ...);
long long board_counter(const char *board, const char *name);

/* For the library itself */
void panels_init(void);
void panels_clean_up(void);
void boards_restore(void);
const char *wiring_chip(const struct panel *panel);
const char *wiring_board(const struct panel *panel);
char *wiring_words(const struct panel *panel);

#endif
