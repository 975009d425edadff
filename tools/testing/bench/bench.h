/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include "e2e.h"

#define MAX_PANELS	10
#define COLUMNS		20
#define ROWS		4

enum work { FULL, TICK, SCROLL, ONE_DOT, SAME };

/* A driver, and the panels that it is measured on. */
struct subject {
	const char *name;
	const char *device;	/* a number is added where there are several */
	const char *board;
	const char *model;
	unsigned int panels;
	unsigned int chips;
	bool peer;
	/* For a full change: a time, a multiple of the floor, and CPU time. */
	double target_ms, target_ratio, target_cpu_ms;
};

struct screen {
	struct panel *panel;
	int fd;
	bool graphic, rgb565;
	char text[ROWS][COLUMNS];
	struct glass glass;
	size_t size;
	uint8_t bytes[2 * 128 * 64];
};

/* Means over some rounds, in ms; the last two are the worst seen. */
struct figures {
	double bus, floor, cpu, broken;
	double write, first_pin;
};

struct screen *screens_open(const struct subject *subject);
void screens_close(const struct subject *subject, struct screen *screens);
void screen_change(struct screen *screen, enum work work);
double screen_write(struct screen *screen);
void screen_check(const struct screen *screen);

void judge(const char *what, double got, double most, const char *unit);
double cpu_ms(void);
double cpu_ms_asleep(unsigned int ms);
struct figures measure(const struct subject *subject, struct screen *screens,
		       enum work work);
struct figures measure_alone(const struct subject *subject, enum work work);

#endif
