// SPDX-License-Identifier: GPL-2.0-only
/* The instructions of the HD44780 and its clones. */
#include "hd44780.h"

#define FIRST_WAIT_NS	4100000
#define SECOND_WAIT_NS	100000
#define WS_CLEAR_NS	6200000

enum { INSTRUCTION_TIME, DATA_TIME, HOME_TIME, ADDRESS_DELAY };
enum { AWAIT_FIRST, AWAIT_SECOND, STARTED };

/* Where the address counter points in RAM, or -1 in a hole of DDRAM. */
static int ram_index(const struct sim_chip *chip)
{
	if (chip->reg[IN_CGRAM])
		return DDRAM_SIZE + chip->reg[AC] % CGRAM_SIZE;
	return ddram_index(chip);
}

static unsigned int hd_chips(const struct sim_config *config)
{
	return config->width * config->height > DDRAM_SIZE ? 2 : 1;
}

static const char *hd_complete(struct sim_config *config, u32 *pins)
{
	if (!config->width || !config->height || config->height > 4 ||
	    config->width > (config->height == 1 ? DDRAM_SIZE : LINE_SIZE) ||
	    (config->height == 3 && config->width > LINE_SIZE / 2))
		return "an HD44780 has up to 80x1, 40x2, 20x3 or 40x4 cells";
	if (config->split && (config->height != 1 || config->width % 2))
		return "split needs one row of even width";
	if (config->font_5x10 && (config->height != 1 || config->split))
		return "5x10 needs one row that is not split";

	if (config->built_in) {
		*pins = 0;
		return config->ws0010 || hd_chips(config) > 1 ?
		       "a controller with I2C is one chip, and no WS0010" : NULL;
	}
	if (config->needs_power && !config->ws0010)
		return "needs-power is for a ws0010";
	if (config->ws0010 && config->rom)
		return "a function set chooses a WS0010's ROM";
	if (config->ws0010)
		config->limit_ns[SIM_T_DHW] = 20;
	*pins = SIM_BUS | (hd_chips(config) == 2 ? SIM_BIT(SIM_E2) : 0);
	return NULL;
}

static size_t hd_ram_size(const struct sim_config *config)
{
	return DDRAM_SIZE + CGRAM_SIZE + (config->ws0010 ? 2 * WS_COLUMNS : 0);
}

static u32 hd_selected(const struct sim_panel *panel, unsigned int e)
{
	return SIM_BIT(e);
}

static void hd_reset(struct sim_panel *panel, struct sim_chip *chip)
{
	memset(chip->reg, 0, sizeof(chip->reg));
	chip->reg[INCREMENT] = 1;
	chip->startup = panel->config.ws0010 || panel->config.built_in ?
			STARTED : AWAIT_FIRST;
	if (is_st7032(panel))
		sim_st7032_reset(chip);
}

static void hd_set_up(struct sim_panel *panel, struct sim_chip *chip)
{
	const struct sim_config *config = &panel->config;

	memset(chip->ram, ' ', DDRAM_SIZE);
	memset(chip->ram + DDRAM_SIZE, 0, hd_ram_size(config) - DDRAM_SIZE);
	chip->four_bit = !config->built_in && !(config->wired & SIM_BIT(SIM_D0));
	chip->startup = STARTED;
	chip->reg[DISPLAY] = 1;
	chip->reg[TWO_LINES] = config->height > 1 || config->split;
	chip->reg[TALL_FONT] = config->font_5x10;
	chip->live = true;
	if (is_st7032(panel))
		sim_st7032_set_up(panel, chip);
	else
		chip->reg[WS_POWER] = 1;
}

static void move_cursor(struct sim_chip *chip, bool right)
{
	int step = right ? 1 : -1, index = ram_index(chip);
	u16 *reg = chip->reg;

	if (reg[IN_CGRAM] || index < 0) {
		reg[AC] = (reg[AC] + step) & (reg[IN_CGRAM] ? 0x3f : 0x7f);
		return;
	}
	reg[AC] = (index + DDRAM_SIZE + step) % DDRAM_SIZE;
	if (reg[TWO_LINES] && reg[AC] >= LINE_SIZE)
		reg[AC] += SECOND_LINE - LINE_SIZE;
}

static void shift_display(struct sim_chip *chip, bool left)
{
	chip->reg[SHIFT] += left ? 1 : DDRAM_SIZE - 1;
	chip->reg[SHIFT] %= DDRAM_SIZE;
}

/* Setting or moving the address fetches the next byte: no dummy read. */
static void read_ahead(struct sim_chip *chip)
{
	int index = ram_index(chip);

	if (index >= 0)
		chip->read_latch = chip->ram[index];
}

static void hd_describe(const struct sim_panel *panel,
			const struct sim_chip *chip, struct sim_event *event)
{
	static const char *const names[] = {
		"clear display", "return home", "entry mode set",
		"display control", "cursor or display shift", "function set",
		"set CGRAM address", "set DDRAM address",
	};

	if (event->data)
		return;
	event->name = event->value ? NULL : "no operation";
	if (event->value && panel->config.ws0010)
		event->name = sim_ws0010_name(chip, event->value);
	else if (event->value && is_st7032(panel))
		event->name = sim_st7032_name(chip, event->value);
	if (!event->name)
		event->name = names[sim_opcode(event->value)];
}

static void go_home(struct sim_chip *chip)
{
	chip->reg[AC] = 0;
	chip->reg[IN_CGRAM] = 0;
}

/* A real chip was seen to take 0x28 as the start of the second line. */
static void leave_hole(struct sim_panel *panel, struct sim_chip *chip)
{
	u16 *reg = chip->reg;

	if (ram_index(chip) >= 0)
		return;
	sim_report(panel, SIM_PROTOCOL, "no DDRAM at this address");
	reg[AC] = reg[AC] < SECOND_LINE ? SECOND_LINE : 0;
}

static void execute(struct sim_panel *panel, struct sim_chip *chip, u8 value)
{
	u16 *reg = chip->reg;

	switch (sim_opcode(value)) {
	case CLEAR:
		sim_store(panel, chip->ram, ' ', DDRAM_SIZE);
		reg[INCREMENT] = 1;
		reg[SHIFT] = 0;
		if (!panel->config.ws0010 || panel->config.clear_homes)
			go_home(chip);
		panel->counters.clears++;
		break;
	case HOME:
		reg[SHIFT] = 0;
		go_home(chip);
		break;
	case ENTRY_MODE:
		reg[INCREMENT] = value >> 1 & 1;
		reg[AUTO_SHIFT] = value & 1;
		break;
	case DISPLAY_CONTROL:
		reg[DISPLAY] = value >> 2 & 1;
		reg[CURSOR] = value >> 1 & 1;
		reg[BLINK] = value & 1;
		break;
	case MOVE:
		if (value & 8) {
			shift_display(chip, !(value & 4));
		} else {
			move_cursor(chip, value & 4);
			read_ahead(chip);
		}
		break;
	case FUNCTION_SET:
		chip->four_bit = !(value & 0x10) && !panel->config.built_in;
		reg[TWO_LINES] = value >> 3 & 1;
		reg[TALL_FONT] = value >> 2 & 1;
		break;
	default:
		reg[IN_CGRAM] = !(value & 0x80);
		reg[AC] = value & (reg[IN_CGRAM] ? 0x3f : 0x7f);
		leave_hole(panel, chip);
		read_ahead(chip);
	}
}

static u32 time_of(const struct sim_panel *panel, unsigned int which)
{
	u32 ns = sim_duration(panel, which);

	return is_st7032(panel) ? sim_st7032_stretch(panel->chip, ns) : ns;
}

static void start_busy(struct sim_panel *panel, struct sim_chip *chip, u8 value)
{
	bool wakes = (value & 0xf0) == 0x30 && chip->startup != STARTED;

	if (panel->config.ws0010)
		sim_set_busy(panel, chip, value == 1 ? WS_CLEAR_NS : 0,
			     "clear time");
	else if (wakes)
		sim_set_startup_wait(panel, chip, chip->startup == AWAIT_FIRST ?
				     FIRST_WAIT_NS : SECOND_WAIT_NS,
				     "start-up wait");
	else if (sim_opcode(value) <= HOME)
		sim_set_busy(panel, chip, time_of(panel, HOME_TIME),
			     "clear or home time");
	else
		sim_set_busy(panel, chip, time_of(panel, INSTRUCTION_TIME),
			     "instruction time");
	chip->startup = wakes ? chip->startup + 1 : STARTED;
}

static void finish_ram_access(struct sim_panel *panel, struct sim_chip *chip)
{
	if (ram_index(chip) < 0)
		sim_report(panel, SIM_PROTOCOL, "no DDRAM at this address");
	chip->old_address = chip->reg[AC];
	move_cursor(chip, chip->reg[INCREMENT]);
	if (panel->config.ws0010)
		return;
	chip->address_moved = panel->now;
	sim_set_busy(panel, chip, time_of(panel, DATA_TIME), "data time");
}

static void hd_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		     u8 value)
{
	int index = ram_index(chip);

	if (panel->config.ws0010 && sim_ws0010_write(panel, chip, data, value))
		return;
	if (is_st7032(panel) && sim_st7032_write(panel, chip, data, value)) {
		sim_set_busy(panel, chip, time_of(panel, INSTRUCTION_TIME),
			     "instruction time");
		return;
	}

	if (data) {
		if (index >= 0)
			sim_store(panel, chip->ram + index, value, 1);
		if (chip->reg[AUTO_SHIFT] && !chip->reg[IN_CGRAM])
			shift_display(chip, chip->reg[INCREMENT]);
		chip->read_latch = value;
		finish_ram_access(panel, chip);
	} else if (value) {
		chip->address_moved = SIM_LONG_AGO;
		execute(panel, chip, value);
		start_busy(panel, chip, value);
	}
}

/* The address that the host can read lags the busy flag by tADD. */
static u8 hd_status(const struct sim_panel *panel, const struct sim_chip *chip)
{
	u32 lag = sim_duration(panel, DATA_TIME) +
		  sim_duration(panel, ADDRESS_DELAY);

	return panel->now - chip->address_moved < lag ? chip->old_address :
							chip->reg[AC];
}

static void hd_read(struct sim_panel *panel, struct sim_chip *chip)
{
	if (ws_graphic(panel, chip)) {
		sim_ws0010_read_graphic(chip);
		return;
	}
	finish_ram_access(panel, chip);
	read_ahead(chip);
}

#define HD_REGISTER_BITS						\
	[AC] = 7, [IN_CGRAM] = 1, [INCREMENT] = 1, [AUTO_SHIFT] = 1,	\
	[DISPLAY] = 1, [CURSOR] = 1, [BLINK] = 1, [TWO_LINES] = 1,	\
	[TALL_FONT] = 1, [SHIFT] = 6

#define HD_OPERATIONS							\
	.controller = SIM_HD44780, .width = 16, .height = 2,		\
	.glyph_offset = DDRAM_SIZE, .complete = hd_complete,		\
	.chips = hd_chips, .ram_size = hd_ram_size,			\
	.selected = hd_selected, .reset = hd_reset, .set_up = hd_set_up, \
	.swallow = sim_ws0010_swallow, .describe = hd_describe,		\
	.write = hd_write, .status = hd_status, .read = hd_read,	\
	.lit = sim_hd44780_lit, .unseen = sim_hd44780_unseen,		\
	.state = sim_hd44780_state, .dot = sim_hd44780_dot,		\
	.cell = sim_hd44780_cell, .character = sim_hd44780_character

const struct sim_model sim_hd44780 = {
	.name = "hd44780",
	.slowest_hz = 190000,
	.typical_hz = 270000,
	.fastest_hz = 350000,
	.power_on_ns = 40000000,
	.limit_ns = {
		[SIM_T_AS] = 60,	[SIM_T_AH] = 20,
		[SIM_T_DSW] = 195,	[SIM_T_DHW] = 10,
		[SIM_T_HIGH] = 450,	[SIM_T_HIGH_READ] = 450,
		[SIM_T_CYCLE] = 1000,	[SIM_T_DDR] = 360,
	},
	.duration = {
		[INSTRUCTION_TIME] = { 39000, 270000 },
		[DATA_TIME] = { 43000, 270000 },
		[HOME_TIME] = { 1530000, 270000 },
		[ADDRESS_DELAY] = { 1500, 1000000 },
	},
	.pull_ups = SIM_DATA | SIM_BIT(SIM_RS) | SIM_BIT(SIM_RW),
	.has_nibbles = true,
	.deaf_for_a_clock = true,
	.register_bits = {
		HD_REGISTER_BITS,
		[WS_POWER] = 1, [WS_GRAPHIC] = 1, [WS_TABLE] = 2,
	},
	HD_OPERATIONS,
};

const struct sim_model sim_aip31068 = {
	.name = "aip31068",
	.built_in = SIM_AIP31068,
	.slowest_hz = 190000,
	.typical_hz = 270000,
	.fastest_hz = 350000,
	.power_on_ns = 15000000,
	.duration = {
		[INSTRUCTION_TIME] = { 39000, 270000 },
		[DATA_TIME] = { 43000, 270000 },
		[HOME_TIME] = { 1530000, 270000 },
	},
	.register_bits = { HD_REGISTER_BITS },
	HD_OPERATIONS,
};

const struct sim_model sim_st7032 = {
	.name = "st7032",
	.built_in = SIM_ST7032,
	.rom = SIM_ROM_ST7032,
	.slowest_hz = 350000,
	.typical_hz = 540000,
	.fastest_hz = 1100000,
	.power_on_ns = 40000000,
	.duration = {
		[INSTRUCTION_TIME] = { 26300, 380000 },
		[DATA_TIME] = { 26300, 380000 },
		[HOME_TIME] = { 1080000, 380000 },
	},
	.register_bits = {
		HD_REGISTER_BITS,
		[ST_EXTENDED] = 1, [ST_BOOSTER] = 1, [ST_FOLLOWER] = 1,
		[ST_GAIN] = 3, [ST_CONTRAST] = 6, [ST_SPEED] = 3,
		[ST_IN_ICONS] = 1,
	},
	HD_OPERATIONS,
};
