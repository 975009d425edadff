/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a Value Change Dump (IEEE 1364), a time step at a time. */
#ifndef MONOLCD_VCD_H
#define MONOLCD_VCD_H

#include <stdio.h>

#include "monolcd/base/status.h"

#define VCD_WORD_MAX		256
#define VCD_CHANNELS_MAX	256

/* Of a wider vector, only the lowest 32 bits are kept. */
struct vcd_channel {
	char name[64];
	char code[16];
	unsigned int width;
	uint32_t levels;
	uint32_t known;		/* the bits that are neither x nor z */
};

struct vcd {
	FILE *file;
	const char *name;
	unsigned long line;
	char word[VCD_WORD_MAX];
	uint64_t tick_fs;
	uint64_t sample_hz;	/* 0 if the file does not say */
	uint64_t next_tick;
	uint64_t time_ns;
	bool utf16, line_ended, timed, ended;
	struct vcd_channel channels[VCD_CHANNELS_MAX];
	unsigned int count;
};

/* Reads the declarations. */
int vcd_start(struct vcd *vcd, FILE *file, const char *name);

/* Sets time_ns and the channels for the next step; the last one sets ended. */
int vcd_step(struct vcd *vcd);

/* Reads "200 kHz", "24M" or "1000000"; 0 if it is not a rate. */
uint64_t vcd_parse_rate(const char *text);

#endif
