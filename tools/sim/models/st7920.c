// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's basic and extended instruction sets. */
#include "st7920.h"

#define CLEAR_NS	10000000
#define STARTUP_NS	100000

#define SET_DL		0x10
#define SET_RE		0x04
#define SET_G		0x02

enum { INSTRUCTION_TIME, CLEAR_TIME };
enum {
	CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, MOVE, FUNCTION_SET,
	SET_CGRAM, SET_DDRAM
};

enum { STAND_BY, SELECT_SCROLL, REVERSE, SLEEP, SET_SCROLL = 6, SET_GDRAM };
/* Bits of chip->startup */
enum { AWAIT_FUNCTION_SET = 1, AWAIT_DISPLAY_CONTROL = 2, AWAIT_NIBBLE = 4 };

static const char *st_complete(struct sim_config *config, u32 *pins)
{
	static const u32 serial_limits[SIM_LIMITS] = {
		[SIM_T_AS] = 60,	[SIM_T_AH] = 60,
		[SIM_T_DSW] = 40,	[SIM_T_DHW] = 40,
		[SIM_T_CYCLE] = 600,	[SIM_T_RESET] = 10000,
	};

	if (!config->width || config->width % 16 ||
	    (config->height != 32 && config->height != 64) ||
	    config->width * config->height > 256 * 32)
		return "an ST7920 panel is up to 256x32 or 128x64, by 16";

	*pins = SIM_BUS | SIM_BIT(SIM_RESET);
	if (config->serial) {
		*pins &= ~(SIM_DATA | SIM_BIT(SIM_DIR));
		memcpy(config->limit_ns, serial_limits, sizeof(serial_limits));
	}
	return NULL;
}

static size_t st_ram_size(const struct sim_config *config)
{
	return RAM_SIZE;
}

/* Drivers that never clear the text show clean pictures. */
static void st_power_on(struct sim_panel *panel, struct sim_chip *chip)
{
	if (!panel->config.junk_text)
		memset(chip->ram + DDRAM, ' ', CGRAM - DDRAM);
}

static void st_reset(struct sim_panel *panel, struct sim_chip *chip)
{
	memset(chip->reg, 0, sizeof(chip->reg));
	chip->reg[INCREMENT] = 1;
	chip->half_written = false;
	chip->startup = AWAIT_FUNCTION_SET | AWAIT_DISPLAY_CONTROL;
}

static void st_set_up(struct sim_panel *panel, struct sim_chip *chip)
{
	memset(chip->ram, 0, RAM_SIZE);
	memset(chip->ram + DDRAM, ' ', CGRAM - DDRAM);
	chip->four_bit = !panel->config.serial &&
			 !(panel->config.wired & SIM_BIT(SIM_D0));
	chip->startup = 0;
	chip->reg[DISPLAY] = 1;
}

static void st_describe(const struct sim_panel *panel,
			const struct sim_chip *chip, struct sim_event *event)
{
	static const char *const names[][8] = {
		{ "clear", "home", "entry mode set", "display control",
		  "cursor or display shift", "function set",
		  "set CGRAM address", "set DDRAM address" },
		{ "standby", "scroll or RAM address select", "reverse", "sleep",
		  "undefined", "extended function set",
		  "set scroll or icon address", "set GDRAM address" },
	};
	const char *const *set = names[chip->reg[EXTENDED]];

	if (!event->data)
		event->name = event->value ? set[sim_opcode(event->value)] :
					     "no operation";
}

static void set_address(struct sim_panel *panel, struct sim_chip *chip,
			unsigned int target, unsigned int address)
{
	if (chip->half_written)
		sim_report(panel, SIM_PROTOCOL, "only half a word was written");
	chip->half_written = false;
	chip->reg[TARGET] = target;
	chip->reg[AC] = address;
	chip->reg[PHASE] = DUMMY_NEXT;
}

static void move_cursor(u16 *reg, bool right)
{
	reg[AC] = (reg[AC] + (right ? 1 : -1)) &
		  (reg[TARGET] >= TO_GDRAM ? LINE_WORDS - 1 : 0x3f);
}

static void shift_display(u16 *reg, bool left)
{
	reg[SHIFT] = (reg[SHIFT] + (left ? 1 : -1)) & (LINE_WORDS - 1);
}

/*
 * DL and RE may not change together, but the nibbles of a start-up or a resync
 * cannot help it: with DB0-3 open they arrive as 0x3f and 0x2f, and in 4-bit
 * mode two of them make 0x33.
 */
static void function_set(struct sim_panel *panel, struct sim_chip *chip,
			 u8 value)
{
	bool four_bit = !(value & SET_DL) && !panel->config.serial;
	bool pulled_up = !chip->four_bit && (value & 0x0f) == 0x0f;
	bool extended = value & SET_RE, was_extended = chip->reg[EXTENDED];
	u16 *reg = chip->reg;

	if (four_bit == chip->four_bit || pulled_up)
		reg[EXTENDED] = extended;
	else if (extended != reg[EXTENDED] && value != 0x33)
		sim_report(panel, SIM_PROTOCOL, "DL and RE changed together");
	if (extended &&
	    (panel->config.graphic_twice ? was_extended : reg[EXTENDED]))
		reg[GRAPHIC] = !!(value & SET_G);
	chip->four_bit = four_bit;
}

static void execute_basic(struct sim_panel *panel, struct sim_chip *chip,
			  u8 value)
{
	u16 *reg = chip->reg;

	if (sim_opcode(value) == CLEAR) {
		sim_store(panel, chip->ram + DDRAM, ' ', CGRAM - DDRAM);
		reg[INCREMENT] = 1;
		panel->counters.clears++;
	}

	switch (sim_opcode(value)) {
	case CLEAR:
	case HOME:
		set_address(panel, chip, TO_DDRAM, 0);
		reg[SHIFT] = 0;
		break;
	case ENTRY_MODE:
		reg[INCREMENT] = value >> 1 & 1;
		reg[AUTO_SHIFT] = value & 1;
		break;
	case DISPLAY_CONTROL:
		reg[DISPLAY] = value >> 2 & 1;
		reg[CURSOR_BLINK] = value & (CURSOR | BLINK);
		break;
	case MOVE:
		if (value & 8)
			shift_display(reg, !(value & 4));
		else
			move_cursor(reg, value & 4);
		break;
	case SET_CGRAM:
		if (reg[SCROLL_SELECT])
			sim_report(panel, SIM_PROTOCOL,
				   "CGRAM address while SR is set");
		else
			set_address(panel, chip, TO_CGRAM, value & 0x3f);
		break;
	default:
		if (value & 0x40)
			sim_report(panel, SIM_PROTOCOL,
				   "no DDRAM at this address");
		set_address(panel, chip, TO_DDRAM, value & 0x3f);
	}
}

static void execute_extended(struct sim_panel *panel, struct sim_chip *chip,
			     u8 value, bool column_next)
{
	u16 *reg = chip->reg;

	switch (sim_opcode(value)) {
	case STAND_BY:
		reg[DOZE] |= STANDBY;
		break;
	case SELECT_SCROLL:
		reg[SCROLL_SELECT] = value & 1;
		break;
	case REVERSE:
		if (reg[REVERSED] && !panel->config.reverse_each)
			reg[REVERSED] = 0;
		else
			reg[REVERSED] ^= SIM_BIT(value & 3);
		break;
	case SLEEP:
		reg[DOZE] = value & 4 ? 0 : ASLEEP;
		if (value & 4 && panel->config.lit_by == SIM_LIT_DISPLAY)
			reg[DISPLAY] = 1;
		break;
	case SET_SCROLL:
		if (reg[SCROLL_SELECT])
			reg[SCROLL] = value & 0x3f;
		else
			set_address(panel, chip, TO_ICONS, value & 0x0f);
		break;
	case SET_GDRAM:
		if (value & (column_next ? 0x70 : 0x40))
			sim_report(panel, SIM_PROTOCOL,
				   "no GDRAM at this address");
		if (column_next) {
			set_address(panel, chip, TO_GDRAM, value & 0x0f);
		} else {
			reg[ROW] = value & 0x3f;
			reg[PHASE] |= COLUMN_NEXT;
		}
		break;
	default:
		sim_report(panel, SIM_PROTOCOL, "undefined instruction");
	}
}

static void start_busy(struct sim_panel *panel, struct sim_chip *chip)
{
	sim_set_busy(panel, chip, sim_duration(panel, INSTRUCTION_TIME),
		     "execution time");
}

/* The start-up flow asks for longer waits than the instruction table. */
static void lengthen_busy(struct sim_panel *panel, struct sim_chip *chip,
			  unsigned int opcode, bool basic)
{
	u32 clear_ns = sim_duration(panel, CLEAR_TIME);
	u8 step = 0;

	if (basic && opcode == CLEAR) {
		panel->counters.busy_ns -= chip->busy_ns;
		sim_set_busy(panel, chip, clear_ns > CLEAR_NS ? clear_ns :
			     CLEAR_NS, "clear time");
	} else if (basic && opcode == DISPLAY_CONTROL) {
		step = chip->startup & AWAIT_DISPLAY_CONTROL;
	} else if (opcode == FUNCTION_SET) {
		step = chip->startup & AWAIT_FUNCTION_SET;
	}

	chip->startup &= ~step;
	if (step == AWAIT_FUNCTION_SET && chip->four_bit)
		chip->startup |= AWAIT_NIBBLE;
	if (step && chip->busy_ns < STARTUP_NS)
		sim_set_startup_wait(panel, chip, STARTUP_NS, "start-up wait");
}

/*
 * The 4-bit start-up sends 0x20 as a pair of nibbles to a chip that is still in
 * 8-bit mode. It relies on the second nibble being lost.
 */
static bool st_swallow(struct sim_panel *panel, struct sim_chip *chip,
		       bool data, u8 bus)
{
	bool awaited = chip->startup & AWAIT_NIBBLE;

	chip->startup &= ~AWAIT_NIBBLE;
	return awaited && !data && !(bus >> 4) && sim_busy(panel, chip);
}

/* Returns NULL for the icon RAM, which no glass here shows. */
static u8 *next_byte(struct sim_chip *chip)
{
	u16 *reg = chip->reg;
	u8 *byte = chip->ram + (reg[PHASE] & LOW_BYTE);

	if (reg[TARGET] == TO_GDRAM)
		byte += GDRAM +
			(reg[ROW] * LINE_WORDS + reg[AC] % LINE_WORDS) * 2;
	else
		byte += (reg[TARGET] == TO_CGRAM ? CGRAM : DDRAM) + reg[AC] * 2;

	if (reg[PHASE] & LOW_BYTE)
		move_cursor(reg, reg[INCREMENT]);
	reg[PHASE] ^= LOW_BYTE;
	return reg[TARGET] == TO_ICONS ? NULL : byte;
}

static void write_data(struct sim_panel *panel, struct sim_chip *chip, u8 value)
{
	u8 *byte = next_byte(chip);
	u16 *reg = chip->reg;

	if (byte)
		sim_store(panel, byte, value, 1);
	reg[PHASE] |= DUMMY_NEXT;
	chip->half_written = reg[PHASE] & LOW_BYTE;
	if (!chip->half_written && reg[AUTO_SHIFT] && reg[TARGET] == TO_DDRAM)
		shift_display(reg, reg[INCREMENT]);
}

static void st_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		     u8 value)
{
	bool column_next = chip->reg[PHASE] & COLUMN_NEXT;
	bool basic = !chip->reg[EXTENDED];

	if (!data && !value)
		return;

	chip->reg[PHASE] &= ~COLUMN_NEXT;
	chip->reg[DOZE] &= ~STANDBY;
	if (data)
		write_data(panel, chip, value);
	else if (sim_opcode(value) == FUNCTION_SET)
		function_set(panel, chip, value);
	else if (basic)
		execute_basic(panel, chip, value);
	else
		execute_extended(panel, chip, value, column_next);

	start_busy(panel, chip);
	if (!data)
		lengthen_busy(panel, chip, sim_opcode(value), basic);
}

static u8 st_status(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return chip->reg[AC];
}

/* The dummy read fetches the addressed byte and leaves the address alone. */
static void st_read(struct sim_panel *panel, struct sim_chip *chip)
{
	u16 *reg = chip->reg;
	u16 ac, phase;
	u8 *byte;

	if (!(reg[PHASE] & DUMMY_NEXT))
		next_byte(chip);
	ac = reg[AC];
	phase = reg[PHASE] & LOW_BYTE;
	byte = next_byte(chip);
	chip->read_latch = byte ? *byte : 0;
	reg[AC] = ac;
	reg[PHASE] = phase;
	start_busy(panel, chip);
}

const struct sim_model sim_st7920 = {
	.name = "st7920",
	.controller = SIM_ST7920,
	.width = 128,
	.height = 64,
	.slowest_hz = 470000,
	.typical_hz = 540000,
	.fastest_hz = 590000,
	.power_on_ns = 40000000,
	.limit_ns = {
		[SIM_T_AS] = 10,	[SIM_T_AH] = 20,
		[SIM_T_DSW] = 40,	[SIM_T_DHW] = 20,
		[SIM_T_HIGH] = 160,	[SIM_T_HIGH_READ] = 320,
		[SIM_T_CYCLE] = 1800,	[SIM_T_DDR] = 260,
		[SIM_T_RESET] = 10000,
	},
	.duration = {
		[INSTRUCTION_TIME] = { 72000, 540000 },
		[CLEAR_TIME] = { 1600000, 540000 },
	},
	.pull_ups = SIM_DATA | SIM_BIT(SIM_RS) | SIM_BIT(SIM_RW),
	.rom = SIM_ROM_ST7920,
	.has_nibbles = true,
	/* REVERSED is left out: no host can learn it or set it. */
	.register_bits = {
		[AC] = 6, [TARGET] = 2, [ROW] = 6, [INCREMENT] = 1,
		[AUTO_SHIFT] = 1, [DISPLAY] = 1, [CURSOR_BLINK] = 2,
		[SHIFT] = 4, [EXTENDED] = 1, [GRAPHIC] = 1, [SCROLL_SELECT] = 1,
		[SCROLL] = 6, [DOZE] = 2, [PHASE] = 3,
	},
	.glyph_offset = CGRAM,
	.complete = st_complete,
	.ram_size = st_ram_size,
	.power_on = st_power_on,
	.reset = st_reset,
	.set_up = st_set_up,
	.swallow = st_swallow,
	.describe = st_describe,
	.write = st_write,
	.status = st_status,
	.read = st_read,
	.lit = sim_st7920_lit,
	.unseen = sim_st7920_unseen,
	.state = sim_st7920_state,
	.dot = sim_st7920_dot,
	.cell = sim_st7920_cell,
	.character = sim_st7920_character,
};
