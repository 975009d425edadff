/* SPDX-License-Identifier: GPL-2.0-only */
/* Which channel of a capture was clipped to which pin of the module. */
#ifndef MONOLCD_PROBES_H
#define MONOLCD_PROBES_H

#include "monolcd/capture/capture.h"
#include "sim/sim.h"

struct probes {
	bool serial;
	uint32_t pins;		/* those that have a channel */
	struct channel *channel[SIM_PINS];
	unsigned int bit[SIM_PINS];
};

/* Goes by @map, as "e=D0,rs=D1,...", and then by the channels' names. */
int probes_find(struct probes *probes, struct capture *capture, const char *map,
		bool serial);

/* Fails unless there are enough for a module of this kind. */
int probes_check(const struct probes *probes, const struct capture *capture,
		 const struct sim_config *config);

void probes_read(const struct probes *probes, uint32_t *levels,
		 uint32_t *driven);

#endif
