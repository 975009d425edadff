/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip on a simulated I2C or SPI bus, as a board of its own. */
#ifndef MONOLCD_SIM_EXPANDER_H
#define MONOLCD_SIM_EXPANDER_H

#include <linux/mutex.h>

#include "board.h"

/* Its files never take the bus's lock, under which they are removed. */
struct sim_expander {
	struct sim_board board;
	struct sim_board_type type;
	struct list_head node;
	u8 address;		/* or select */
	struct mutex lock;	/* the device */
	struct sim_device device;
};

/* Joins @chips. The board is named after @bus and @address. */
int sim_expander_add(struct list_head *chips, const struct sim_board *bus,
		     const char *name, bool spi, u8 address);
struct sim_expander *sim_expander_find(struct list_head *chips, u32 address);
/* -ENXIO if @chip is NULL. */
int sim_expander_remove(struct sim_expander *chip);
/* A device-managed action. */
void sim_expanders_remove(void *chips);

#endif
