// SPDX-License-Identifier: GPL-2.0-only
/* One to three KS0108 or NT7108 column drivers of 64x64 dots each. */
#include "panel.h"

#define SIDE		64
#define PAGES		8
#define STATUS_OFF	0x20
#define STATUS_RESET	0x10
#define RARE		256

enum { COLUMN, PAGE, START_LINE, DISPLAY };

static const struct instruction {
	u8 code, operand, reg;
	const char *name;
} instructions[] = {
	{ 0x3e, 0x01, DISPLAY, "display on/off" },
	{ 0x40, 0x3f, COLUMN, "set column" },
	{ 0xb8, 0x07, PAGE, "set page" },
	{ 0xc0, 0x3f, START_LINE, "set start line" },
};

static const struct instruction *decode(u8 value)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(instructions); i++)
		if ((value & ~instructions[i].operand) == instructions[i].code)
			return &instructions[i];
	return NULL;
}

static unsigned int ks_chips(const struct sim_config *config)
{
	return config->width / SIDE;
}

static const char *ks_complete(struct sim_config *config, u32 *pins)
{
	unsigned int chips = ks_chips(config), i;
	u32 selects = 0;

	if (config->height != SIDE || config->width % SIDE || !chips ||
	    chips > SIM_MAX_CHIPS)
		return "a KS0108 panel is 64x64, 128x64 or 192x64";

	for (i = 0; i < chips; i++)
		selects |= config->cs_coded ? config->cs_code[i] : SIM_BIT(i);
	/* A coded select that is never high may still have a wire. */
	if (config->cs_coded)
		selects |= (config->wired & SIM_SELECTS) >> SIM_CS1;
	*pins = SIM_BUS | SIM_BIT(SIM_RESET) | selects << SIM_CS1;
	return NULL;
}

static size_t ks_ram_size(const struct sim_config *config)
{
	return SIDE * PAGES;
}

static u32 ks_selected(const struct sim_panel *panel, unsigned int e)
{
	const struct sim_config *config = &panel->config;
	u32 wired = (config->wired & SIM_SELECTS) >> SIM_CS1;
	u32 levels = panel->pins >> SIM_CS1, chips = 0;
	unsigned int i;

	if (!config->cs_coded)
		return (config->cs_low ? ~levels : levels) &
		       (SIM_BIT(panel->chips) - 1);

	for (i = 0; i < panel->chips; i++)
		if (!((levels ^ config->cs_code[i]) & wired))
			chips |= SIM_BIT(i);
	return chips;
}

/* Nothing is promised of the page and the column. */
static void ks_reset(struct sim_panel *panel, struct sim_chip *chip)
{
	chip->reg[DISPLAY] = 0;
	chip->reg[START_LINE] = 0;
}

static void ks_set_up(struct sim_panel *panel, struct sim_chip *chip)
{
	memset(chip->ram, 0, SIDE * PAGES);
	memset(chip->reg, 0, sizeof(chip->reg));
	chip->reg[DISPLAY] = 1;
}

static void ks_describe(const struct sim_panel *panel,
			const struct sim_chip *chip, struct sim_event *event)
{
	const struct instruction *instruction;

	if (event->data)
		return;
	instruction = decode(event->value);
	event->name = instruction ? instruction->name : "undefined";
}

/* The column wraps; the page never moves by itself. */
static u8 *next_byte(struct sim_chip *chip)
{
	u8 *byte = &chip->ram[chip->reg[PAGE] * SIDE + chip->reg[COLUMN]];

	chip->reg[COLUMN] = (chip->reg[COLUMN] + 1) % SIDE;
	return byte;
}

/* The sheet allows anything from one clock to three. */
static void start_busy(struct sim_panel *panel, struct sim_chip *chip)
{
	enum sim_busy_time time = panel->config.busy_time;
	u32 longest = sim_duration(panel, 0), ns = (longest + 2) / 3;

	if (time == SIM_BUSY_RANDOM)
		ns += sim_random(&panel->random) % (longest - ns + 1);
	else if (time == SIM_BUSY_LONGEST ||
		 (time == SIM_BUSY_RARE && !(sim_random(&panel->random) % RARE)))
		ns = longest;
	sim_set_busy(panel, chip, ns, "execution time");
}

static void ks_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		     u8 value)
{
	const struct instruction *instruction = data ? NULL : decode(value);

	if (data)
		sim_store(panel, next_byte(chip), value, 1);
	else if (instruction)
		chip->reg[instruction->reg] = value & instruction->operand;
	else
		sim_report(panel, SIM_PROTOCOL, "undefined instruction");
	start_busy(panel, chip);
}

static u8 ks_status(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return (chip->reg[DISPLAY] ? 0 : STATUS_OFF) |
	       (sim_pin(panel, SIM_RESET) ? 0 : STATUS_RESET);
}

static void ks_read(struct sim_panel *panel, struct sim_chip *chip)
{
	chip->read_latch = *next_byte(chip);
	start_busy(panel, chip);
}

static bool ks_lit(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return chip->reg[DISPLAY];
}

static u32 ks_unseen(const struct sim_chip *chip)
{
	return SIM_BIT(COLUMN) | SIM_BIT(PAGE);
}

static void ks_state(const struct sim_panel *panel, struct sim_state *state)
{
	state->graphic = true;
	state->start = sim_scroll(panel, panel->chip[0].reg[START_LINE]);
}

static bool ks_dot(const struct sim_panel *panel, unsigned int x,
		   unsigned int y)
{
	const struct sim_chip *chip = &panel->chip[x / SIDE];

	y = (y + sim_scroll(panel, chip->reg[START_LINE])) % SIDE;
	return chip->reg[DISPLAY] &&
	       chip->ram[y / 8 * SIDE + x % SIDE] & SIM_BIT(y % 8);
}

const struct sim_model sim_ks0108 = {
	.name = "ks0108",
	.controller = SIM_KS0108,
	.width = 128,
	.height = 64,
	.slowest_hz = 150000,
	.typical_hz = 250000,
	.fastest_hz = 400000,
	.limit_ns = {
		[SIM_T_AS] = 140,	[SIM_T_AH] = 10,
		[SIM_T_DSW] = 200,	[SIM_T_DHW] = 10,
		[SIM_T_HIGH] = 450,	[SIM_T_HIGH_READ] = 450,
		[SIM_T_LOW] = 450,	[SIM_T_CYCLE] = 1000,
		[SIM_T_DDR] = 320,	[SIM_T_RESET] = 1000,
	},
	.duration = { SIM_CLOCKS(3) },
	.register_bits = {
		[COLUMN] = 6, [PAGE] = 3, [START_LINE] = 6, [DISPLAY] = 1,
	},
	.complete = ks_complete,
	.chips = ks_chips,
	.ram_size = ks_ram_size,
	.selected = ks_selected,
	.reset = ks_reset,
	.set_up = ks_set_up,
	.describe = ks_describe,
	.write = ks_write,
	.status = ks_status,
	.read = ks_read,
	.lit = ks_lit,
	.unseen = ks_unseen,
	.state = ks_state,
	.dot = ks_dot,
};
