/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_TEXT_TEXT_H
#define MONOLCD_TEXT_TEXT_H

struct monolcd_panel;

/* Gives a panel its /dev/lcd. A graphic one must have its framebuffer. */
int devm_monolcd_text_add(struct monolcd_panel *panel);

#endif
