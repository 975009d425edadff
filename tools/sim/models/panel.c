// SPDX-License-Identifier: GPL-2.0-only
/* A panel's power-on, and what its glass shows. */
#include "panel.h"

#define MINUTE_MS	60000

const struct sim_model *const sim_models[] = {
	&sim_hd44780, &sim_ks0108, &sim_lc7981, &sim_st7920, &sim_aip31068,
	&sim_st7032, NULL
};

const struct sim_model *sim_model_of(const struct sim_config *config)
{
	const struct sim_model *const *model = sim_models;

	while (model[1] && ((*model)->controller != config->controller ||
			    (*model)->built_in != config->built_in))
		model++;
	return *model;
}

/* A counter through a mixer, so that neighbouring seeds are unrelated. */
u32 sim_random(u32 *state)
{
	u32 x = *state += 0x9e3779b9;

	x = (x ^ x >> 16) * 0x85ebca6b;
	x = (x ^ x >> 13) * 0xc2b2ae35;
	return x ^ x >> 16;
}

/* Time never runs backwards, whatever order callers arrive in. */
void sim_advance(struct sim_panel *panel, u64 now)
{
	if (now > panel->now)
		panel->now = now;
}

void sim_set_oscillator(struct sim_panel *panel, u32 hz)
{
	const struct sim_duration *duration = panel->model->duration;
	unsigned int i;

	panel->config.osc_hz = hz;
	for (i = 0; i < SIM_DURATIONS; i++, duration++)
		panel->duration_ns[i] =
			div_u64((u64)duration->ns * duration->at_hz + hz - 1,
				hz);
}

/* A drifting clock goes one way for a minute, and comes back in the next. */
u32 sim_duration(const struct sim_panel *panel, unsigned int which)
{
	int ms, speed;

	if (!panel->config.drift)
		return panel->duration_ns[which];

	ms = (u32)div_u64(panel->now - panel->began, 1000000) % (2 * MINUTE_MS);
	if (ms > MINUTE_MS)
		ms = 2 * MINUTE_MS - ms;
	speed = 100 * MINUTE_MS + panel->config.drift * ms;
	return div_u64((u64)panel->duration_ns[which] * 100 * MINUTE_MS, speed);
}

/* Every write to RAM comes through here, for sim_panel_look()'s sake. */
void sim_store(struct sim_panel *panel, u8 *ram, u8 value, size_t count)
{
	for (; count--; ram++) {
		panel->ram_changes += *ram != value;
		*ram = value;
	}
}

void sim_fill_with_junk(struct sim_panel *panel, u32 *random)
{
	const u8 *bits = panel->model->register_bits;
	unsigned int i, r;

	panel->ram_changes++;
	for (i = 0; i < panel->ram_size; i++)
		panel->ram[i] = sim_random(random);
	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];

		chip->read_latch = sim_random(random);
		for (r = 0; r < SIM_REGISTERS; r++)
			if (bits[r])
				chip->reg[r] = sim_random(random) &
					       (SIM_BIT(bits[r]) - 1);
	}
}

void sim_power_on(struct sim_panel *panel)
{
	size_t chip_ram = panel->model->ram_size(&panel->config);
	unsigned int i;

	memset(panel->chip, 0, sizeof(panel->chip));
	memset(&panel->serial, 0, sizeof(panel->serial));
	sim_fill_with_junk(panel, &panel->random);
	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];

		chip->index = i;
		chip->ram = panel->ram + i * chip_ram;
		chip->address_moved = SIM_LONG_AGO;
		chip->follower_began = SIM_LONG_AGO;
		if (panel->model->power_on)
			panel->model->power_on(panel, chip);
		panel->model->reset(panel, chip);
		sim_set_startup_wait(panel, chip, panel->model->power_on_ns,
				     "power-on wait");
	}
	sim_panel_settle_weak(panel, panel->host_levels, panel->host_driven,
			      panel->host_weak);
}

static unsigned int chips_of(const struct sim_config *config)
{
	const struct sim_model *model = sim_model_of(config);

	return model->chips ? model->chips(config) : 1;
}

size_t sim_panel_size(const struct sim_config *config)
{
	return sizeof(struct sim_panel) + chips_of(config) *
	       sim_model_of(config)->ram_size(config);
}
EXPORT_SYMBOL_GPL(sim_panel_size);

struct sim_panel *sim_panel_init(void *memory, const struct sim_config *config,
				 u64 now)
{
	const struct sim_model *model = sim_model_of(config);
	struct sim_panel *panel = memory;
	struct sim_state state;
	unsigned int i;

	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	panel->model = model;
	panel->began = now;
	panel->now = now;
	panel->random = config->seed;
	panel->chips = chips_of(config);
	panel->ram_size = panel->chips * model->ram_size(config);
	panel->idle_levels = sim_idle_levels(config);
	sim_set_oscillator(panel, config->osc_hz);

	sim_power_on(panel);
	for (i = 0; i < panel->chips; i++) {
		if (config->start != SIM_COLD)
			panel->chip[i].busy_ns = 0;
		if (config->start == SIM_RUNNING)
			model->set_up(panel, &panel->chip[i]);
	}

	sim_panel_state(panel, &state);
	panel->width = state.width;
	panel->height = state.height;
	panel->was_lit = state.on;
	return panel;
}
EXPORT_SYMBOL_GPL(sim_panel_init);

const struct sim_config *sim_panel_config(const struct sim_panel *panel)
{
	return &panel->config;
}
EXPORT_SYMBOL_GPL(sim_panel_config);

bool sim_lit(const struct sim_panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->chips; i++)
		if (!panel->model->lit(panel, &panel->chip[i]))
			return false;
	return !panel->faults.unplugged;
}

void sim_watch_glass(struct sim_panel *panel)
{
	bool lit = sim_lit(panel);

	if (panel->was_lit && !lit)
		panel->counters.display_offs++;
	panel->was_lit = lit;
}

void sim_panel_state(const struct sim_panel *panel, struct sim_state *state)
{
	unsigned int i;

	*state = (struct sim_state) {
		.width = panel->config.width,
		.height = panel->config.height,
		.on = sim_lit(panel),
		.backlight = !panel->faults.unplugged &&
			sim_pin(panel, SIM_BL) != panel->config.backlight_low,
		.cursor_col = -1,
		.cursor_row = -1,
	};
	for (i = 0; i < panel->chips; i++) {
		state->four_bit |= panel->chip[i].four_bit;
		state->nibble_pending |= panel->chip[i].nibble.pending;
	}
	panel->model->state(panel, state);
}
EXPORT_SYMBOL_GPL(sim_panel_state);

bool sim_panel_dot(const struct sim_panel *panel, unsigned int x,
		   unsigned int y)
{
	return x < panel->width && y < panel->height &&
	       !panel->faults.unplugged && panel->model->dot(panel, x, y);
}
EXPORT_SYMBOL_GPL(sim_panel_dot);

void sim_panel_picture(const struct sim_panel *panel, u8 *bits)
{
	size_t pitch = (panel->width + 7) / 8;
	unsigned int x, y;

	memset(bits, 0, pitch * panel->height);
	for (y = 0; y < panel->height; y++)
		for (x = 0; x < panel->width; x++)
			if (sim_panel_dot(panel, x, y))
				bits[y * pitch + x / 8] |= 0x80 >> x % 8;
}
EXPORT_SYMBOL_GPL(sim_panel_picture);

static u64 mix(u64 look, u32 value)
{
	look = (look ^ value) * 0x9e3779b97f4a7c15ULL;
	return look ^ look >> 32;
}

u64 sim_panel_look(const struct sim_panel *panel)
{
	u64 look = mix(mix(1, panel->ram_changes), panel->faults.unplugged);
	unsigned int i, r;

	for (i = 0; i < panel->chips; i++) {
		const struct sim_chip *chip = &panel->chip[i];
		u32 unseen = panel->model->unseen(chip);

		look = mix(look, panel->model->lit(panel, chip) +
				 2 * chip->rows_swapped);
		for (r = 0; r < SIM_REGISTERS; r++)
			look = mix(look, unseen >> r & 1 ? 0 : chip->reg[r]);
	}
	return look;
}
EXPORT_SYMBOL_GPL(sim_panel_look);

int sim_panel_cell(const struct sim_panel *panel, unsigned int col,
		   unsigned int row)
{
	return panel->model->cell ? panel->model->cell(panel, col, row) : -1;
}
EXPORT_SYMBOL_GPL(sim_panel_cell);

u16 sim_panel_character(const struct sim_panel *panel, unsigned int col,
			unsigned int row)
{
	int code = sim_panel_cell(panel, col, row);

	if (code < 0)
		return ' ';
	if (panel->model->character)
		return panel->model->character(panel, col, row, code);
	return sim_rom_character(panel->config.rom, code);
}
EXPORT_SYMBOL_GPL(sim_panel_character);

const u8 *sim_panel_glyphs(const struct sim_panel *panel, unsigned int chip)
{
	if (!panel->model->glyph_offset || chip >= panel->chips)
		return NULL;
	return panel->chip[chip].ram + panel->model->glyph_offset;
}
EXPORT_SYMBOL_GPL(sim_panel_glyphs);
