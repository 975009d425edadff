/* SPDX-License-Identifier: GPL-2.0-only */
/* The virtual terminal that fbcon shows. */
#ifndef E2E_FB_TERMINAL_H
#define E2E_FB_TERMINAL_H

#include "e2e.h"

bool fbcon_is_bound(void);
/* Opens it cleared, with no cursor and no kernel messages. */
int terminal_open(void);
void terminal_show_kernel_messages(int terminal, bool show);
__printf(2, 3) void terminal_print(int terminal, const char *text, ...);
/* Its cells in its own font, on a picture of the given size. */
void terminal_draw(int terminal, unsigned int width, unsigned int height,
		   struct glass *picture);

#endif
