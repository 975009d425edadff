/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin-level models of LCD modules: levels and times in; picture, read data and
 * broken limits out. See Documentation/simulator.md.
 *
 * The models never allocate, lock, sleep or read a clock. Times are in ns and
 * levels are electrical, one bit for each enum sim_pin.
 */
#ifndef MONOLCD_SIM_H
#define MONOLCD_SIM_H

#include "types.h"

enum sim_pin {
	SIM_D0, SIM_D1, SIM_D2, SIM_D3, SIM_D4, SIM_D5, SIM_D6, SIM_D7,
	SIM_E, SIM_E2, SIM_RS, SIM_RW, SIM_CS1, SIM_CS2, SIM_CS3,
	SIM_RESET, SIM_DISOFF, SIM_BL,
	SIM_DIR,		/* of a level shifter in the data lines */
	SIM_PINS,

	/* The ST7920's serial mode reuses three pins. */
	SIM_SCLK = SIM_E,
	SIM_SID = SIM_RW,
	SIM_SCS = SIM_RS,
};

#define SIM_BIT(pin)	(1U << (pin))
#define SIM_DATA	0xffU
#define SIM_ALL		(SIM_BIT(SIM_PINS) - 1)

enum sim_controller { SIM_HD44780, SIM_KS0108, SIM_LC7981, SIM_ST7920 };

/* Kinds of HD44780 that have I2C built in, and no pins. */
enum sim_built_in { SIM_NO_I2C, SIM_AIP31068, SIM_ST7032 };

/* A WS0010 has the last four, and a function set chooses among them. */
enum sim_rom {
	SIM_ROM_A00, SIM_ROM_A02, SIM_ROM_WESTERN, SIM_ROM_CYRILLIC,
	SIM_ROM_ST7032, SIM_ROM_ST7920, SIM_ROM_LC7981,
	SIM_ROM_WS0, SIM_ROM_WS1, SIM_ROM_WS2, SIM_ROM_WS3,
};

/* In serial mode the address limits apply to CS, and the cycle to SCLK. */
enum sim_limit {
	SIM_T_AS,		/* RS, R/W and CS before E rises */
	SIM_T_AH,		/* and after it falls */
	SIM_T_DSW,		/* data before E falls */
	SIM_T_DHW,		/* and after */
	SIM_T_HIGH,
	SIM_T_HIGH_READ,
	SIM_T_LOW,
	SIM_T_CYCLE,		/* rise to rise */
	SIM_T_DDR,		/* E rising to valid read data */
	SIM_T_RESET,		/* width of a reset pulse */
	SIM_LIMITS
};

enum sim_start {
	SIM_COLD,		/* power has just come on */
	SIM_WARM,		/* the same, but the power-on wait is over */
	SIM_RUNNING,		/* set up for its glass, on and blank */
};

/* Where chips or their datasheets differ. The first of each is the default. */
enum sim_lit_by { SIM_LIT_EITHER, SIM_LIT_LAYERS, SIM_LIT_DISPLAY };
enum sim_restart {
	SIM_RESTART_RANDOM, SIM_RESTART_SWAP, SIM_RESTART_GARBLE,
	SIM_RESTART_CLEAN
};

enum sim_busy_time {
	SIM_BUSY_LONGEST, SIM_BUSY_SHORTEST, SIM_BUSY_RANDOM, SIM_BUSY_RARE
};

#define SIM_MAX_CHIPS	3
#define SIM_MAX_LINES	256
#define SIM_NO_LINE	(-1)

/* Fill it with sim_config_parse(); fields may be changed before use. */
struct sim_config {
	enum sim_controller controller;
	enum sim_built_in built_in;
	unsigned int width, height;	/* HD44780: cells; others: dots */
	u32 wired;			/* pins that go to the host */
	s16 line[SIM_PINS];		/* the host's line for each pin */
	u32 osc_hz;
	int drift;			/* of the oscillator, % in a minute */
	u32 limit_ns[SIM_LIMITS];
	u32 sample_ns;			/* how uncertain every time is */
	u32 seed;			/* of the junk in RAM */
	enum sim_start start;
	bool forgiving;			/* obey writes that come while busy */
	bool early_counted;		/* a nibble while busy is still one */
	bool flag_latched;		/* the status is fixed as E rises */
	bool open_low;			/* unwired data pins are grounded */
	bool no_scroll;			/* the glass ignores the start line */
	bool blinked;			/* the picture is taken in mid-blink */
	bool backlight_low, dir_low;	/* these pins are active low */
	bool backlight_unloaded;	/* no transistor's base holds it low */

	bool split, font_5x10, ws0010;		/* HD44780 */
	enum sim_rom rom;
	bool needs_power, clear_homes;		/* WS0010 */
	enum sim_restart restart;
	u32 supply_mv, glyphs;			/* ST7032 */
	bool cs_low, cs_coded;			/* KS0108 */
	u8 cs_code[SIM_MAX_CHIPS];		/* levels; bit 0 is CS1 */
	enum sim_busy_time busy_time;
	bool dual_scan, address_latched;	/* LC7981 */
	u32 ram_size;
	bool serial, graphic_twice, reverse_each;	/* ST7920 */
	bool no_sleep, junk_text;
	enum sim_lit_by lit_by;
};

/*
 * Reads a line such as "cfah2004a 4bit osc=typical" or
 * "ks0108 192x64 cs=low data=0-7 e=8 rs=9 cs1=10 cs2=11 cs3=12".
 * Returns 0, or -EINVAL with the reason in @error.
 */
int sim_config_parse(struct sim_config *config, const char *text,
		     char *error, size_t error_size);
const char *sim_controller_name(enum sim_controller controller);
const char *sim_pin_name(enum sim_pin pin);
/* Either case; also takes db0, en, r/w, sclk and the like. -EINVAL if none. */
int sim_pin_by_name(const char *name);

struct sim_panel;

/* The caller owns the memory: sim_panel_size() bytes, aligned like a u64. */
size_t sim_panel_size(const struct sim_config *config);
struct sim_panel *sim_panel_init(void *memory, const struct sim_config *config,
				 u64 now);
const struct sim_config *sim_panel_config(const struct sim_panel *panel);

/* The host's pins: those in @driven are outputs at @levels, the rest float. */
void sim_panel_drive(struct sim_panel *panel, u64 now, u32 levels, u32 driven);
/* The same, with the pins in @weak pulled up by the host. */
void sim_panel_drive_weak(struct sim_panel *panel, u64 now, u32 levels,
			  u32 driven, u32 weak);
/* The same for levels that have always been there: no edge is seen. */
void sim_panel_settle(struct sim_panel *panel, u32 levels, u32 driven);
void sim_panel_settle_weak(struct sim_panel *panel, u32 levels, u32 driven,
			   u32 weak);
/* A whole byte, from the I2C interface of a chip that has one. */
void sim_panel_send(struct sim_panel *panel, u64 now, bool data, u8 byte);
/* The host reads @pins. Data read before tDDR is reported, and wrong. */
u32 sim_panel_sense(struct sim_panel *panel, u64 now, u32 pins);
/* The levels at the module's end of the wires, with no side effect. */
u32 sim_panel_pins(const struct sim_panel *panel);

/* What the glass shows */

struct sim_state {
	unsigned int width, height;	/* of the picture, in dots */
	bool on;			/* powered, enabled and awake */
	bool backlight;
	bool four_bit, nibble_pending;
	bool graphic;			/* graphic RAM is shown */
	unsigned int cols, rows;	/* 0 if no character layer is shown */
	unsigned int cell_width, cell_height;	/* pitch, in dots */
	bool cursor, blink;
	int cursor_col, cursor_row;	/* -1 if off the glass */
	unsigned int shift;		/* display shift to the left */
	unsigned int start;		/* start line, address or scroll */
	unsigned int reversed;		/* ST7920: a bit for each text line */
	unsigned int contrast, v0_mv;	/* ST7032: C5-0, the glass's voltage */
	bool booster;
};

#define SIM_GLYPH_BYTES	128	/* ST7920; the HD44780 uses the first 64 */
#define SIM_GLYPH	0xe000
#define SIM_NAMELESS	0xfffd

void sim_panel_state(const struct sim_panel *panel, struct sim_state *state);
/* True if the dot is on. Shows the cursor's line; a blink only if blinked. */
bool sim_panel_dot(const struct sim_panel *panel, unsigned int x,
		   unsigned int y);
/* All dots as in a raw PBM: rows of (width + 7) / 8 bytes, bit 7 leftmost. */
void sim_panel_picture(const struct sim_panel *panel, u8 *bits);
/*
 * A fingerprint, far cheaper than a picture: while it stays the same, so do
 * all dots. It may change when they do not.
 */
u64 sim_panel_look(const struct sim_panel *panel);
/* The code in a cell, even with the display off; -1 if it is not scanned. */
int sim_panel_cell(const struct sim_panel *panel, unsigned int col,
		   unsigned int row);
/*
 * The same as Unicode: a space if it is blank or not scanned, SIM_GLYPH + n for
 * glyph n of an HD44780's CGRAM, SIM_NAMELESS for any other shape.
 */
u16 sim_panel_character(const struct sim_panel *panel, unsigned int col,
			unsigned int row);
u16 sim_rom_character(enum sim_rom rom, u8 code);
/* CGRAM, or NULL if there is none. @chip 1 is the lower half of a 40x4. */
const u8 *sim_panel_glyphs(const struct sim_panel *panel, unsigned int chip);

/* Broken limits, counters and decoded instructions */

enum sim_kind {
	SIM_TIMING,		/* an enum sim_limit */
	SIM_BUSY,		/* an access before the last one had finished */
	SIM_POWER,		/* a power-on or start-up wait */
	SIM_PROTOCOL,		/* something that the datasheet forbids */
	SIM_CONTENTION,		/* two outputs on one wire */
	SIM_HARM,		/* beyond an absolute maximum rating */
	SIM_KINDS
};

struct sim_violation {
	u64 time;
	enum sim_kind kind;
	const char *name;
	u64 needed, measured;	/* ns; 0 where the rule is not about time */
};

struct sim_counters {
	u64 pulses;		/* of E or SCLK */
	u64 instructions;	/* a byte sent to two chips counts twice */
	u64 data_bytes;		/* written to RAM */
	u64 reads;		/* of RAM, dummy reads included */
	u64 status_reads;
	u64 pin_changes;
	u64 clears;
	u64 display_offs;	/* times the glass went from on to off */
	u64 busy_ns;		/* summed over all chips */
	u64 first_change, last_change;	/* of any pin; 0 if none */
	u64 violations;		/* of all kinds */
	u64 by_kind[SIM_KINDS];
	u64 by_limit[SIM_LIMITS];
	u64 unjudged;		/* too short, but by less than sample_ns */
};

/* One byte to or from one chip. */
struct sim_event {
	u64 time;
	const char *name;	/* "set DDRAM address", "write data", ... */
	u8 chip;
	u8 value;
	bool data;		/* RAM contents, not an instruction or status */
	bool read;
	bool dropped;
};

/* Either function may be NULL. They must not call back into the panel. */
struct sim_listener {
	void (*event)(void *context, const struct sim_event *event);
	void (*violation)(void *context, const struct sim_violation *violation);
	void *context;
};

#define SIM_KEPT_VIOLATIONS	32

const struct sim_counters *sim_panel_counters(const struct sim_panel *panel);
/* One of the first SIM_KEPT_VIOLATIONS, or NULL. */
const struct sim_violation *sim_panel_violation(const struct sim_panel *panel,
						unsigned int index);
/* Records what a chip in front of the panel has seen. Keeps @name. */
void sim_panel_report(struct sim_panel *panel, u64 now, enum sim_kind kind,
		      const char *name);
/* Forgets the violations too. */
void sim_panel_reset_counters(struct sim_panel *panel);
void sim_panel_listen(struct sim_panel *panel,
		      const struct sim_listener *listener);

#define SIM_TEXT_SIZE	128	/* enough for either of these; no newline */

void sim_violation_format(const struct sim_violation *violation, char *text,
			  size_t size);
void sim_event_format(const struct sim_event *event, char *text, size_t size);
const char *sim_kind_name(enum sim_kind kind);
const char *sim_limit_name(enum sim_limit limit);

/* Faults, with the meaning of their arguments */

enum sim_fault {
	SIM_SCRAMBLE,		/* seed: any bus state, registers and RAM */
	SIM_EXTRA_PULSE,	/* n: one more after n pulses; 0 is at once */
	SIM_LOST_PULSE,		/* n: the one after n pulses is not seen */
	SIM_FLIP_RAM,		/* seed: one bit */
	SIM_FLIP_REGISTER,	/* seed: one bit */
	SIM_POWER_CYCLE,
	SIM_UNPLUG,
	SIM_REPLUG,
	SIM_STUCK_BUSY,		/* 1 or 0: the flag stays set; the chip works */
	SIM_CUT,		/* pin */
	SIM_STUCK,		/* pin, level */
	SIM_SHORT,		/* pin, pin: low wins */
	SIM_MEND,		/* wires, flag and pulse faults still to come */
	SIM_OSCILLATOR,		/* Hz, from the next instruction on */
};

/* Returns 0, or -EINVAL for a pin, speed or fault that does not exist. */
int sim_panel_fault(struct sim_panel *panel, u64 now, enum sim_fault fault,
		    u32 a, u32 b);

/* The chips between a serial bus and a panel */

#include "device.h"

#endif
