/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands of Documentation/framebuffer.md, run as they stand there. */
#ifndef E2E_FB_TOOLS_MANUAL_H
#define E2E_FB_TOOLS_MANUAL_H

#include "fb/screen.h"

/* The panel that the manual assumes, beside a display that has the console. */
struct panel *manual_panel(void);
/* The first command that begins with @start. It must succeed. */
void manual_run(const char *start);

#endif
