/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a logic analyser's capture, as VCD or CSV, a time step at a time. */
#ifndef MONOLCD_CAPTURE_H
#define MONOLCD_CAPTURE_H

#include <stdio.h>

#include "monolcd/base/status.h"

#define CAPTURE_CHANNELS_MAX	256
#define CAPTURE_LINE_MAX	4096
#define CAPTURE_TIME_MAX_NS	(UINT64_MAX / 4)
#define VCD_WORD_MAX		256
#define FS_PER_NS		1000000
#define NS_PER_S		1000000000ULL

/* Of a wider vector, only the lowest 32 bits are kept. */
struct channel {
	char name[64];
	char code[16];		/* VCD */
	unsigned int column;	/* CSV */
	unsigned int width;
	uint32_t levels;
	uint32_t known;		/* the bits that are neither x nor z */
	bool probed;		/* CSV: any other may hold anything */
};

struct vcd {
	char word[VCD_WORD_MAX];
	uint64_t next_tick;
	bool line_ended, timed;
};

struct csv {
	char separator;
	int time_column;	/* -1 if each row is a sample */
	double unit_ns;		/* 0 if the column counts samples */
	double per_sample;	/* and by how much it counts */
	double origin_ns;
	int64_t first_second;	/* of times that are dates */
	uint64_t rows;
};

struct capture {
	FILE *file;
	const char *name;
	unsigned long line;
	char text[CAPTURE_LINE_MAX];	/* the last line read */
	enum { BYTES, UTF16_LE, UTF16_BE } units;
	const char *unread;	/* comes before the rest of the file */
	int peeked;		/* and so does this, after a lone CR */

	uint64_t tick_fs;	/* 0 if times have no unit of their own */
	uint64_t sample_hz;	/* 0 if the file does not say */
	uint64_t time_ns;
	bool ended;
	struct channel channels[CAPTURE_CHANNELS_MAX];
	unsigned int count;

	/* Sets time_ns and the channels; the last step sets ended. */
	int (*step)(struct capture *capture);
	struct vcd vcd;
	struct csv csv;
};

/* Reads the declarations, or the heading. */
int capture_start(struct capture *capture, FILE *file, const char *name);

/* Reads "200 kHz", "24m", "1 GS/s" or "1e6"; 0 if it is not a rate. */
uint64_t parse_rate(const char *text);

/* For the readers, which find the first line in capture->text */

int vcd_start(struct capture *capture);
int csv_start(struct capture *capture);

int capture_char(struct capture *capture);
/* False at the end of the file. Of a long line, the rest is the next. */
bool capture_line(struct capture *capture);
/* Fails, naming the line. */
int capture_bad(const struct capture *capture, const char *problem,
		const char *text);

#endif
