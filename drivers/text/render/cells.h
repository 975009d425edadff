/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen as codes and glyphs for a controller's character mode. */
#ifndef MONOLCD_TEXT_CELLS_H
#define MONOLCD_TEXT_CELLS_H

#include "text/render/slots.h"

void monolcd_cells_render(struct monolcd_cells *cells,
			  struct monolcd_slots *slots,
			  const struct monolcd_screen *screen);
void monolcd_cells_characters(u32 *characters,
			      const struct monolcd_screen *screen);

#endif
