/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Replays what other people's drivers send, into a model and into a capture.
 * The bytes are model-transcribed from each driver, and the waits approximate.
 * What is expected is what its users get on real glass, as read or inferred.
 */
#ifndef MONOLCD_TESTS_FIELD_H
#define MONOLCD_TESTS_FIELD_H

#include "command.h"
#undef SIM_DIR	/* a path in the guest, and a pin of the models */
#include "sim/sim.h"

struct field;

struct field_driver {
	const char *label;
	const char *module;	/* all that monolcd decode is told */
	const char *chip;	/* more words for the model */
	struct {
		unsigned int byte_us, clear_us;
		unsigned int nibble_us;	/* within a byte */
		enum { TIMED, POLLS, HOLDS_E } waits;
	} pace;
	const char *start_up;	/* for field_send() */
	void (*play)(struct field *f);
};

struct field {
	const struct field_driver *driver;
	struct sim_config config;
	struct sim_panel *panel;
	FILE *capture;
	u64 now;
	u32 levels, driven;
	int framed;		/* serial: RS of the last start byte */
};

void field_replay(const struct field_driver *driver);

/*
 * Words: "28" is an instruction, "=1f" a data byte, "'Hi" text, "n3" a lone
 * nibble, "+150" a wait in us, and "0a:ff" an LC7981's register and value.
 */
void __printf(2, 3) field_send(struct field *f, const char *words, ...);
void field_write(struct field *f, bool data, u8 byte);
u8 field_read(struct field *f, bool data);
/* Changes @pins, and lets 500 ns pass. */
void field_set(struct field *f, u32 pins, u32 levels);

/* These check the model, and that monolcd decode draws the same. */
void field_shows_text(struct field *f, const char *rows);
/* @dot gives 1, 0, or -1 for either. */
void field_shows(struct field *f, int (*dot)(unsigned int x, unsigned int y));

int field_pattern(unsigned int x, unsigned int y);
int field_blank(unsigned int x, unsigned int y);

#endif
