/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the models share. A pin change passes through
 *
 *   wires.c -> parallel.c or serial.c -> access.c -> a controller's file
 *   levels     edges and their limits    bytes, busy   instructions
 */
#ifndef MONOLCD_SIM_PANEL_H
#define MONOLCD_SIM_PANEL_H

#include "../sim.h"
#include "port.h"

/* Intervals are unsigned differences, so this is long before any time. */
#define SIM_LONG_AGO	(3ULL << 62)

#define SIM_SELECTS (SIM_BIT(SIM_CS1) | SIM_BIT(SIM_CS2) | SIM_BIT(SIM_CS3))
#define SIM_ADDRESS (SIM_BIT(SIM_RS) | SIM_BIT(SIM_RW) | SIM_SELECTS)
#define SIM_BUS (SIM_DATA | SIM_BIT(SIM_E) | SIM_BIT(SIM_RS) | \
		 SIM_BIT(SIM_RW) | SIM_BIT(SIM_BL) | SIM_BIT(SIM_DIR))

#define SIM_REGISTERS	20
#define SIM_DURATIONS	4
#define SIM_MIN_OSC_HZ	10000
#define SIM_MAX_OSC_HZ	100000000

struct sim_chip {
	unsigned int index;
	u8 *ram;
	u16 reg[SIM_REGISTERS];
	u8 read_latch;

	u64 busy_from;
	u32 busy_ns;
	enum sim_kind busy_kind;
	const char *busy_name;
	u8 startup;		/* progress through the start-up waits */

	bool four_bit;
	struct sim_nibble {
		bool pending;
		bool spoiled;	/* it came while busy */
		bool stray;	/* a fault put it there */
		bool data, read;
		u8 byte;
	} nibble;

	u8 zero_nibbles;	/* WS0010 */
	bool live, rows_swapped, out_of_step;
	u64 follower_began;	/* ST7032 */
	bool half_written;	/* ST7920 */
	u64 address_moved;	/* HD44780: when a RAM access last moved AC, */
	u8 old_address;		/* and from where */
};

/* An execution time, which scales inversely with the oscillator. */
struct sim_duration {
	u32 ns, at_hz;
};

#define SIM_CLOCKS(n)	{ 1000 * (n), 1000000 }

struct sim_model {
	const char *name;
	enum sim_controller controller;
	enum sim_built_in built_in;
	unsigned int width, height;
	u32 slowest_hz, typical_hz, fastest_hz;
	u32 power_on_ns;
	u32 limit_ns[SIM_LIMITS];
	struct sim_duration duration[SIM_DURATIONS];
	u32 pull_ups;
	enum sim_rom rom;
	bool has_nibbles;
	bool rs_low_for_data;
	bool address_is_live;	/* RS and R/W count while E is high */
	bool deaf_for_a_clock;	/* after a write, however forgiving */
	/* Widths; a fault may touch these registers and no others. */
	u8 register_bits[SIM_REGISTERS];
	/* Where CGRAM starts in a chip's RAM; 0 if it has none. */
	unsigned int glyph_offset;

	/* Fills in what depends on the options. Returns a complaint or NULL. */
	const char *(*complete)(struct sim_config *config, u32 *pins);
	unsigned int (*chips)(const struct sim_config *config);
	size_t (*ram_size)(const struct sim_config *config);
	/* A bit for each chip that listens to strobe @e (0 or 1). */
	u32 (*selected)(const struct sim_panel *panel, unsigned int e);

	/* Optional. Sees the junk in a chip before its power-on reset. */
	void (*power_on)(struct sim_panel *panel, struct sim_chip *chip);
	/* At power-on, when registers hold junk, and on the reset pin. */
	void (*reset)(struct sim_panel *panel, struct sim_chip *chip);
	void (*set_up)(struct sim_panel *panel, struct sim_chip *chip);
	/* Optional. Sees each write pulse first, and may swallow it. */
	bool (*swallow)(struct sim_panel *panel, struct sim_chip *chip,
			bool data, u8 bus);
	/* Names a write, and corrects event->data if RS does not tell. */
	void (*describe)(const struct sim_panel *panel,
			 const struct sim_chip *chip, struct sim_event *event);
	void (*write)(struct sim_panel *panel, struct sim_chip *chip,
		      bool data, u8 value);
	/* Bits 0-6 of the status byte. */
	u8 (*status)(const struct sim_panel *panel,
		     const struct sim_chip *chip);
	/* The host has taken chip->read_latch. */
	void (*read)(struct sim_panel *panel, struct sim_chip *chip);

	bool (*lit)(const struct sim_panel *panel, const struct sim_chip *chip);
	/* A bit for each register that no dot depends on at present. */
	u32 (*unseen)(const struct sim_chip *chip);
	void (*state)(const struct sim_panel *panel, struct sim_state *state);
	bool (*dot)(const struct sim_panel *panel, unsigned int x,
		    unsigned int y);
	int (*cell)(const struct sim_panel *panel, unsigned int col,
		    unsigned int row);
	/* Optional, for cells that may show more than the ROM's code. */
	u16 (*character)(const struct sim_panel *panel, unsigned int col,
			 unsigned int row, u8 code);
};

struct sim_strobe {
	u64 rose, fell;
	bool high;		/* and its rising edge was seen */
	u32 chips;
	bool data, read;
	u8 bus;			/* as it rose */
};

struct sim_serial {
	u8 ones;		/* in a row */
	u8 count;
	u16 bits;
	enum { SIM_HUNTING, SIM_HEADER, SIM_PAYLOAD } phase;
	bool data;
};

struct sim_faults {
	u32 cut, stuck, stuck_levels, shorted;
	u32 extra_in, lost_in;	/* pulses to go; 0 if not armed */
	bool stuck_busy;
	bool unplugged;
	bool injecting;		/* this pulse is not the host's doing */
	bool excused;		/* nor is the first half of this byte */
};

struct sim_panel {
	struct sim_config config;
	const struct sim_model *model;
	u32 duration_ns[SIM_DURATIONS];
	unsigned int width, height;
	u64 began, now;
	u32 random;
	u32 ram_changes;

	u32 host_levels, host_driven, host_weak;
	u32 idle_levels;	/* of pins that nobody drives */
	u32 pins;		/* as the module sees them */
	bool contending;

	struct sim_strobe strobe[2];
	struct sim_serial serial;
	u64 address_changed, data_changed, reset_fell;
	u64 access_ended, write_ended;
	u8 output;		/* valid while a strobe reads */

	struct sim_faults faults;
	bool was_lit;
	struct sim_counters counters;
	struct sim_violation kept[SIM_KEPT_VIOLATIONS];
	struct sim_listener listener;

	unsigned int chips;
	struct sim_chip chip[SIM_MAX_CHIPS];
	size_t ram_size;	/* of all chips */
	u8 ram[];
};

extern const struct sim_model sim_hd44780, sim_ks0108, sim_lc7981, sim_st7920,
	sim_aip31068, sim_st7032;

/* panel.c */
/* The first four are in the order of their enum; NULL ends the list. */
extern const struct sim_model *const sim_models[];

const struct sim_model *sim_model_of(const struct sim_config *config);
u32 sim_random(u32 *state);
void sim_advance(struct sim_panel *panel, u64 now);
void sim_set_oscillator(struct sim_panel *panel, u32 hz);
u32 sim_duration(const struct sim_panel *panel, unsigned int which);
void sim_store(struct sim_panel *panel, u8 *ram, u8 value, size_t count);
void sim_fill_with_junk(struct sim_panel *panel, u32 *random);
void sim_power_on(struct sim_panel *panel);
bool sim_lit(const struct sim_panel *panel);
void sim_watch_glass(struct sim_panel *panel);

/* wires.c */
u32 sim_idle_levels(const struct sim_config *config);
void sim_update_pins(struct sim_panel *panel);
void sim_count_changes(struct sim_panel *panel, u64 now, u32 changed);

/* parallel.c and serial.c; @old is panel->pins before the change */
void sim_parallel_edges(struct sim_panel *panel, u32 old);
void sim_parallel_extra_pulse(struct sim_panel *panel, unsigned int e);
void sim_parallel_follow_status(struct sim_panel *panel);
void sim_serial_edges(struct sim_panel *panel, u32 old);
void sim_serial_bit(struct sim_panel *panel);

/* access.c */
void sim_set_busy(struct sim_panel *panel, struct sim_chip *chip, u32 ns,
		  const char *name);
void sim_set_startup_wait(struct sim_panel *panel, struct sim_chip *chip,
			  u32 ns, const char *name);
void sim_write_pulse(struct sim_panel *panel, struct sim_chip *chip, bool data,
		     u8 bus);
u8 sim_read_begins(struct sim_panel *panel, struct sim_chip *chip, bool data);
void sim_read_ends(struct sim_panel *panel, struct sim_chip *chip, bool data);

/* faults.c */
void sim_extra_pulse(struct sim_panel *panel, unsigned int e);

/* report.c */
void sim_report(struct sim_panel *panel, enum sim_kind kind, const char *name);
/* Returns false if the interval is too short to blame on sampling. */
bool sim_report_short(struct sim_panel *panel, enum sim_kind kind,
		      const char *name, u64 needed, u64 measured);
bool sim_report_limit(struct sim_panel *panel, enum sim_limit limit,
		      u64 measured);

/* shapes.c: rows of five dots, bit 4 leftmost */
u8 sim_rom_row(enum sim_rom rom, u8 code, unsigned int row);

/* Checks the time from @since to now; true if the limit is kept. */
static inline bool sim_check(struct sim_panel *panel, enum sim_limit limit,
			     u64 since)
{
	u64 measured = panel->now - since;

	return measured >= panel->config.limit_ns[limit] ||
	       sim_report_limit(panel, limit, measured);
}

static inline bool sim_pin(const struct sim_panel *panel, enum sim_pin pin)
{
	return panel->pins & SIM_BIT(pin);
}

static inline bool sim_busy(const struct sim_panel *panel,
			    const struct sim_chip *chip)
{
	return panel->now - chip->busy_from < chip->busy_ns;
}

/* The start line or address that the glass follows. */
static inline u16 sim_scroll(const struct sim_panel *panel, u16 start)
{
	return panel->config.no_scroll ? 0 : start;
}

/* Counts an armed pulse fault down; true when its turn has come. */
static inline bool sim_due(u32 *countdown)
{
	return *countdown && !--*countdown;
}

/* The position of the highest set bit, which tells instructions apart. */
static inline unsigned int sim_opcode(u8 value)
{
	return 31 - __builtin_clz(value | 1);
}

#endif
