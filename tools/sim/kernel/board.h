/* SPDX-License-Identifier: GPL-2.0-only */
/* A board: numbered lines, written by a host device and wired to panels. */
#ifndef MONOLCD_SIM_BOARD_H
#define MONOLCD_SIM_BOARD_H

#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "../sim.h"
#include "command.h"

#define SIM_NAME_SIZE		40
#define SIM_BOARD_COUNTERS	3
#define SIM_MAX_DEVICES		16

struct seq_file;
struct sim_board;

/* All optional. Commands get the board as their context. */
struct sim_board_type {
	const struct sim_command *commands;
	const char *counter_names[SIM_BOARD_COUNTERS];
	void (*show_more)(struct sim_board *board, struct seq_file *file);
	void (*input_changed)(struct sim_board *board, unsigned int line,
			      bool level);
	bool weak_out;		/* a line that is pulled up is an output */
};

/* Up to 32 neighbouring lines that change together; bit 0 is line @first. */
struct sim_change {
	u64 time;
	u32 first, mask, levels, driven;
	u16 weak;	/* inputs that the host pulls up */
	u16 byte;	/* with no mask: for a panel with I2C; RS is bit 8 */
};

struct sim_board {
	/* Set by the owner. An empty name becomes the first free PREFIXn. */
	char name[SIM_NAME_SIZE];
	const struct sim_board_type *type;
	unsigned int lines;
	u64 counter[SIM_BOARD_COUNTERS];

	struct list_head node;
	struct dentry *dir;
	spinlock_t lock;	/* all below, and the panels' models */
	struct list_head sockets;
	struct sim_line {
		bool level, driven, weak;	/* as the host last wrote them */
		bool pull;
	} line[SIM_MAX_LINES];

	/* Changes that have yet to reach the panels */
	struct sim_change *queue;
	unsigned int queued;
	bool deferred;
	u32 posted_ns;
};

int sim_board_add(struct sim_board *board, const char *prefix);
void sim_board_remove(struct sim_board *board);
/* Takes the name from the device's label, if it has one. */
int devm_sim_board_add(struct device *dev, struct sim_board *board,
		       const char *prefix);

void sim_board_write(struct sim_board *board, const struct sim_change *change);
bool sim_board_read(struct sim_board *board, u64 now, unsigned int line);
u8 sim_board_read_byte(struct sim_board *board, u64 now, unsigned int first);
/* Puts a violation on the record of each of the board's panels. */
void sim_board_report(struct sim_board *board, u64 now, enum sim_kind kind,
		      const char *name);
/* 0 lets writes through at once. */
int sim_board_post(struct sim_board *board, u32 ns);
/* Sets the level of an input on the board called @name. */
int sim_board_pull(const char *name, unsigned int line, bool level);

static inline void sim_board_write_line(struct sim_board *board, u64 now,
					unsigned int line, bool level,
					bool driven)
{
	struct sim_change change = { now, line, 1, level, driven };

	sim_board_write(board, &change);
}

/* What the host devices share */

/* A platform driver, with devices of its own where there is no device tree. */
struct sim_driver {
	struct platform_driver platform;
	const unsigned int *count;
	struct platform_device *devices[SIM_MAX_DEVICES];
};

/* Unregisters the driver if it fails. */
int sim_driver_add_devices(struct sim_driver *driver);
void sim_driver_unregister(struct sim_driver *driver);

/* Inline, so that the driver belongs to the calling module. */
static inline int sim_driver_register(struct sim_driver *driver)
{
	return platform_driver_register(&driver->platform) ?:
	       sim_driver_add_devices(driver);
}

#define module_sim_driver(driver) \
	module_driver(driver, sim_driver_register, sim_driver_unregister)

/* The counters and injected errors of a serial bus */
enum { SIM_TRANSFERS, SIM_BYTES, SIM_ERRORS };

#define SIM_BUS_COUNTERS	{ "transfers", "bytes", "errors" }

struct sim_failures {
	u32 count, after_bytes;
};

/* Counts a byte on the wire, or returns -EIO if the transfer breaks off. */
int sim_count_byte(struct sim_board *board, struct sim_failures *failures);
void sim_wait_until(u64 time);

#endif
