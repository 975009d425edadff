/* SPDX-License-Identifier: GPL-2.0-only */
/* Processes that a test leaves stuck in a call, or loads with open files. */
#ifndef E2E_STUCK_H
#define E2E_STUCK_H

#include "e2e.h"

/*
 * Starts a process that calls @use with memory whose first page is there and
 * whose second never arrives. Returns once the call waits for that page.
 */
pid_t spawn_stuck(void (*use)(int fd, char *memory, size_t size), int fd);

/* Sends SIGKILL; the process must have been alive, and must then go. */
void kill_and_reap(pid_t child);

/* Fills the descriptor table up to @count, and returns @fd's copy at its end. */
int bury_descriptor(int fd, unsigned int count);

#endif
