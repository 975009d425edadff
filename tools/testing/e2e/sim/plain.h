/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated panel that belongs to no device. */
#ifndef E2E_SIM_PLAIN_H
#define E2E_SIM_PLAIN_H

#include "e2e.h"

/* Replaces the panel of that name, which a failed test may have left. */
static inline struct panel *plain_panel(const char *name, const char *board,
					const char *model)
{
	struct panel *panel = calloc(1, sizeof(*panel));

	snprintf(panel->name, sizeof(panel->name), "%s", name);
	if (exists(SIM_DIR "/panels/%s", name))
		panel_detach(panel);
	panel_attach_to(panel, board, model);
	return panel;
}

static inline char *top_row(const struct panel *panel)
{
	return strtok(sim_read(panel, "text"), "\n");
}

#endif
