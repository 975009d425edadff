/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel attached to a board. Private to monolcd-sim.ko. */
#ifndef MONOLCD_SIM_SOCKET_H
#define MONOLCD_SIM_SOCKET_H

#include "board.h"

struct sim_trace;

struct sim_socket {
	struct list_head node;
	struct sim_board *board;
	struct sim_panel *panel;
	u32 levels, driven, weak;
	u32 pins_of[SIM_MAX_LINES];
	struct sim_trace *trace;	/* NULL until first used */
	char name[SIM_NAME_SIZE];
	struct dentry *dir;
};

/* board.c. Locking also brings the panels up to date. */
unsigned long sim_board_lock(struct sim_board *board);
void sim_board_unlock(struct sim_board *board, unsigned long flags);
void sim_board_plug(struct sim_board *board, struct sim_socket *socket);
int sim_board_set_pull(struct sim_board *board, unsigned int line, bool level);
void sim_board_create_files(struct sim_board *board, struct dentry *parent);

/* panel-files.c */
void sim_socket_create_files(struct sim_socket *socket, struct dentry *parent);

/* trace.c */
int sim_trace_switch(struct sim_socket *socket, bool on);
/* These two need the board's lock. */
void sim_trace_restart(struct sim_socket *socket);
void sim_trace_pins(struct sim_socket *socket, u64 now);
int sim_trace_show_log(struct seq_file *file, struct sim_socket *socket);
int sim_trace_show_vcd(struct seq_file *file, struct sim_socket *socket);

#endif
