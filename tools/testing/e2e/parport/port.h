/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef E2E_PARPORT_PORT_H
#define E2E_PARPORT_PORT_H

#include "e2e/wiring/content.h"

/* Unloads monolcd-parport, and makes the simulator's port anew. */
void fresh_port(bool bidirectional);
/* Loads monolcd-parport; returns 0 or -errno. */
int __printf(1, 2) load(const char *parameters, ...);

#endif
