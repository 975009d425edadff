/* SPDX-License-Identifier: GPL-2.0-only */
/* Everything that can be holding a panel when it goes. */
#ifndef E2E_LIFETIME_USERS_H
#define E2E_LIFETIME_USERS_H

#include "fb/screen.h"

#define MAX_USERS	8

struct users {
	const char *alive;	/* a file that goes with the device */
	int text;
	int idle_fb;		/* opened and never used */
	struct screen *screen;	/* NULL on a character panel */
	uint8_t *memory;
	pid_t children[MAX_USERS];
	unsigned int count;
};

/* Opens and maps both faces, and starts writers and waiters on them. */
struct users *users_start(struct panel *panel);
/* Every file must now give ENODEV, and the mapping must do no harm. */
void users_check_cut_off(struct users *users);
void users_close(struct users *users);

/* Shows something new through each face, and checks the glass. */
void check_works(struct panel *panel);
void unload(const char *module);
/* No module, file or thread of the drivers is in use, and all unload. */
void check_unloads(void);

#endif
