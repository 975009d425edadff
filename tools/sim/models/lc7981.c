// SPDX-License-Identifier: GPL-2.0-only
/* The LC7981 or HD61830, with its external RAM. */
#include "panel.h"

#define MAX_RAM		65536

#define MODE_ON		0x20
#define MODE_MASTER	0x10
#define MODE_BLINK	0x08
#define MODE_CURSOR	0x04
#define MODE_GRAPHIC	0x02
#define MODE_EXTERNAL	0x01

/* The first five are also their instruction codes. */
enum { MODE, PITCH, ROW_BYTES, DUTY, CURSOR_LINE, START, CURSOR, INSTRUCTION };
enum {
	START_LOW = 8, START_HIGH, CURSOR_LOW, CURSOR_HIGH, WRITE_RAM,
	READ_RAM, CLEAR_BIT, SET_BIT
};

enum { ACCESS_TIME, BIT_TIME };

static const char *const names[] = {
	[MODE] = "set mode",
	[PITCH] = "set character pitch",
	[ROW_BYTES] = "set number of characters",
	[DUTY] = "set duty",
	[CURSOR_LINE] = "set cursor position",
	[START_LOW] = "set start address, low",
	[START_HIGH] = "set start address, high",
	[CURSOR_LOW] = "set cursor address, low",
	[CURSOR_HIGH] = "set cursor address, high",
	[WRITE_RAM] = "write data",
	[CLEAR_BIT] = "clear bit",
	[SET_BIT] = "set bit",
};

static const char *lc_complete(struct sim_config *config, u32 *pins)
{
	u32 frame = config->width / 8 * config->height;

	if (!config->width || config->width > 640 || config->width % 16 ||
	    !config->height || config->height > 256 ||
	    (config->dual_scan && config->height % 2))
		return "an LC7981 panel is 16-640 by 16, x 1-256 dots";
	if (!config->ram_size)
		for (config->ram_size = 1; config->ram_size < frame;)
			config->ram_size *= 2;
	if (config->ram_size < frame || config->ram_size > MAX_RAM ||
	    config->ram_size & (config->ram_size - 1))
		return "ram is a power of two, from one frame to 65536";

	config->cs_low = true;
	*pins = SIM_BUS | SIM_BIT(SIM_CS1) | SIM_BIT(SIM_RESET) |
		SIM_BIT(SIM_DISOFF);
	return NULL;
}

static size_t lc_ram_size(const struct sim_config *config)
{
	return config->ram_size;
}

static u32 lc_selected(const struct sim_panel *panel, unsigned int e)
{
	return !sim_pin(panel, SIM_CS1);
}

/* Display off, slave mode and a pitch of six; the rest is left as it is. */
static void lc_reset(struct sim_panel *panel, struct sim_chip *chip)
{
	chip->reg[MODE] &= ~(MODE_ON | MODE_MASTER);
	chip->reg[PITCH] = (chip->reg[PITCH] & 0xf0) | 5;
}

static unsigned int glass_duty(const struct sim_config *config)
{
	return config->dual_scan ? config->height / 2 : config->height;
}

static void lc_set_up(struct sim_panel *panel, struct sim_chip *chip)
{
	memset(chip->ram, 0, panel->ram_size);
	memset(chip->reg, 0, sizeof(chip->reg));
	chip->reg[MODE] = MODE_ON | MODE_MASTER | MODE_GRAPHIC;
	chip->reg[PITCH] = 7;
	chip->reg[ROW_BYTES] = panel->config.width / 8 - 1;
	chip->reg[DUTY] = glass_duty(&panel->config) - 1;
}

static void lc_describe(const struct sim_panel *panel,
			const struct sim_chip *chip, struct sim_event *event)
{
	unsigned int code = chip->reg[INSTRUCTION];

	if (!event->data)
		event->name = "select register";
	else
		event->name = names[code] ? names[code] : "undefined";
	event->data &= code == WRITE_RAM;
}

/* Address lines beyond the RAM's own are not connected. */
static unsigned int wrap(const struct sim_panel *panel, unsigned int address)
{
	return address & (panel->ram_size - 1);
}

static u8 *next_byte(struct sim_panel *panel, struct sim_chip *chip)
{
	return &chip->ram[wrap(panel, chip->reg[CURSOR]++)];
}

static void write_register(struct sim_panel *panel, struct sim_chip *chip,
			   unsigned int code, u8 value)
{
	u8 *byte, bit = SIM_BIT(value & 7);
	u16 *reg = chip->reg;

	switch (code) {
	case MODE:
		reg[MODE] = value & 0x3f;
		break;
	case PITCH:
		if ((value & 7) < 5)
			sim_report(panel, SIM_PROTOCOL, "pitch is not 6-8");
		reg[PITCH] = value;
		break;
	case ROW_BYTES:
		if (!(value & 1))
			sim_report(panel, SIM_PROTOCOL, "odd bytes in a row");
		reg[ROW_BYTES] = value;
		break;
	case DUTY:
		reg[DUTY] = value;
		break;
	case CURSOR_LINE:
		reg[CURSOR_LINE] = value & 0x0f;
		break;
	case START_LOW:
		reg[START] = (reg[START] & 0xff00) | value;
		break;
	case START_HIGH:
		reg[START] = (reg[START] & 0xff) | value << 8;
		break;
	case CURSOR_LOW:
		/* It is a ripple counter: bit 7 falling carries. */
		if (reg[CURSOR] & ~value & 0x80)
			reg[CURSOR] += 0x100;
		reg[CURSOR] = (reg[CURSOR] & 0xff00) | value;
		break;
	case CURSOR_HIGH:
		reg[CURSOR] = (reg[CURSOR] & 0xff) | value << 8;
		break;
	case WRITE_RAM:
		sim_store(panel, next_byte(panel, chip), value, 1);
		break;
	case CLEAR_BIT:
	case SET_BIT:
		byte = next_byte(panel, chip);
		sim_store(panel, byte,
			  code == SET_BIT ? *byte | bit : *byte & ~bit, 1);
		break;
	default:
		sim_report(panel, SIM_PROTOCOL, "no such register to write");
	}
}

static void start_busy(struct sim_panel *panel, struct sim_chip *chip)
{
	bool bit = chip->reg[INSTRUCTION] >= CLEAR_BIT;

	sim_set_busy(panel, chip,
		     sim_duration(panel, bit ? BIT_TIME : ACCESS_TIME),
		     "execution time");
}

static void lc_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		     u8 value)
{
	if (data) {
		write_register(panel, chip, chip->reg[INSTRUCTION], value);
		start_busy(panel, chip);
	} else {
		chip->reg[INSTRUCTION] = value & 0x0f;
	}
}

/* Undefined, so not the zeros that a careless host would like. */
static u8 lc_status(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return 0x55;
}

static void lc_read(struct sim_panel *panel, struct sim_chip *chip)
{
	if (chip->reg[INSTRUCTION] != READ_RAM) {
		sim_report(panel, SIM_PROTOCOL, "read without instruction 0x0d");
		return;
	}
	chip->read_latch = *next_byte(panel, chip);
	start_busy(panel, chip);
}

/* Alone on its module, a slave has no clock to scan with. */
static bool lc_lit(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return chip->reg[MODE] & MODE_ON && chip->reg[MODE] & MODE_MASTER &&
	       sim_pin(panel, SIM_DISOFF);
}

static u32 lc_unseen(const struct sim_chip *chip)
{
	bool cursor = chip->reg[MODE] & (MODE_CURSOR | MODE_BLINK);

	return SIM_BIT(INSTRUCTION) | (cursor ? 0 : SIM_BIT(CURSOR));
}

static unsigned int cell_width(const u16 *reg)
{
	return (reg[PITCH] & 7) + 1;
}

static unsigned int cell_height(const u16 *reg)
{
	return reg[MODE] & MODE_GRAPHIC ? 1 : (reg[PITCH] >> 4) + 1;
}

/* The address behind a dot, or -1; turns @y into the line within its cell. */
static int locate(const struct sim_panel *panel, unsigned int x,
		  unsigned int *y)
{
	const u16 *reg = panel->chip[0].reg;
	unsigned int half = glass_duty(&panel->config), duty = reg[DUTY] + 1;
	unsigned int line = *y / half * duty + *y % half;
	unsigned int col = x / cell_width(reg);

	if (*y % half >= duty || col > reg[ROW_BYTES])
		return -1;
	*y = line % cell_height(reg);
	return (u16)(sim_scroll(panel, reg[START]) + col +
		     line / cell_height(reg) * (reg[ROW_BYTES] + 1));
}

static bool lc_dot(const struct sim_panel *panel, unsigned int x,
		   unsigned int y)
{
	const u16 *reg = panel->chip[0].reg;
	int address = locate(panel, x, &y);
	u8 byte;

	if (address < 0 || !lc_lit(panel, panel->chip))
		return false;
	byte = panel->ram[wrap(panel, address)];
	x %= cell_width(reg);
	if (reg[MODE] & MODE_GRAPHIC)
		return byte & SIM_BIT(x);
	if (panel->config.blinked && address == reg[CURSOR] &&
	    reg[MODE] & MODE_BLINK)
		return !(reg[MODE] & MODE_CURSOR) || y == reg[CURSOR_LINE];
	if (reg[MODE] & MODE_CURSOR && address == reg[CURSOR] &&
	    y == reg[CURSOR_LINE])
		return true;
	return !(reg[MODE] & MODE_EXTERNAL) &&
	       sim_rom_row(SIM_ROM_LC7981, byte, y) & 0x10 >> x;
}

static int cell_address(const struct sim_panel *panel, unsigned int col,
			unsigned int row)
{
	const u16 *reg = panel->chip[0].reg;
	unsigned int y = row * cell_height(reg);

	if (reg[MODE] & MODE_GRAPHIC ||
	    col >= panel->config.width / cell_width(reg) ||
	    row >= panel->config.height / cell_height(reg))
		return -1;
	return locate(panel, col * cell_width(reg), &y);
}

static int lc_cell(const struct sim_panel *panel, unsigned int col,
		   unsigned int row)
{
	int address = cell_address(panel, col, row);

	return address < 0 ? -1 : panel->ram[wrap(panel, address)];
}

static void lc_state(const struct sim_panel *panel, struct sim_state *state)
{
	const u16 *reg = panel->chip[0].reg;
	unsigned int i;

	state->start = sim_scroll(panel, reg[START]);
	state->graphic = reg[MODE] & MODE_GRAPHIC;
	if (state->graphic)
		return;

	state->cell_width = cell_width(reg);
	state->cell_height = cell_height(reg);
	state->cols = state->width / state->cell_width;
	if (state->cols > reg[ROW_BYTES])
		state->cols = reg[ROW_BYTES] + 1;
	state->rows = state->height / state->cell_height;
	state->cursor = reg[MODE] & MODE_CURSOR;
	state->blink = reg[MODE] & MODE_BLINK;
	for (i = 0; i < state->cols * state->rows; i++) {
		unsigned int col = i % state->cols, row = i / state->cols;

		if (cell_address(panel, col, row) == reg[CURSOR]) {
			state->cursor_col = col;
			state->cursor_row = row;
		}
	}
}

const struct sim_model sim_lc7981 = {
	.name = "lc7981",
	.controller = SIM_LC7981,
	.width = 160,
	.height = 80,
	.slowest_hz = 500000,
	.typical_hz = 1000000,
	.fastest_hz = 1666667,	/* Hitachi's 6 us */
	.limit_ns = {
		[SIM_T_AS] = 140,	[SIM_T_AH] = 10,
		[SIM_T_DSW] = 220,	[SIM_T_DHW] = 20,
		[SIM_T_HIGH] = 450,	[SIM_T_HIGH_READ] = 450,
		[SIM_T_LOW] = 450,	[SIM_T_CYCLE] = 1000,
		[SIM_T_DDR] = 140,	[SIM_T_RESET] = 1000,
	},
	.duration = {
		[ACCESS_TIME] = SIM_CLOCKS(10),
		[BIT_TIME] = SIM_CLOCKS(36),
	},
	.rom = SIM_ROM_LC7981,
	.rs_low_for_data = true,
	.address_is_live = true,
	.register_bits = {
		[MODE] = 6, [PITCH] = 8, [ROW_BYTES] = 8, [DUTY] = 8,
		[CURSOR_LINE] = 4, [START] = 16, [CURSOR] = 16,
		[INSTRUCTION] = 4,
	},
	.complete = lc_complete,
	.ram_size = lc_ram_size,
	.selected = lc_selected,
	.reset = lc_reset,
	.set_up = lc_set_up,
	.describe = lc_describe,
	.write = lc_write,
	.status = lc_status,
	.read = lc_read,
	.lit = lc_lit,
	.unseen = lc_unseen,
	.state = lc_state,
	.dot = lc_dot,
	.cell = lc_cell,
};
