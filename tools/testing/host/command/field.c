// SPDX-License-Identifier: GPL-2.0-only
/* The host that plays a driver from the field. */
#include "field.h"

#define STEP_NS		500
#define POWER_ON_NS	100000000
#define MAX_POLLS	40000
#define BUSY		0x80

#define E	SIM_BIT(SIM_E)
#define RS	SIM_BIT(SIM_RS)
#define RW	SIM_BIT(SIM_RW)

static bool is_probed(const struct field *f, unsigned int pin)
{
	return pin <= SIM_CS2 && f->config.wired & SIM_BIT(pin);
}

static void record(struct field *f, u32 changed)
{
	fprintf(f->capture, "#%llu", f->now);
	for (unsigned int pin = 0; pin < SIM_PINS; pin++)
		if (is_probed(f, pin) && changed & SIM_BIT(pin))
			fprintf(f->capture, " %u%c", f->levels >> pin & 1,
				'a' + pin);
	putc('\n', f->capture);
}

static void start_capture(struct field *f)
{
	f->capture = fopen("field.vcd", "w");
	fputs("$timescale 1 ns $end\n", f->capture);
	for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
		const char *name = sim_pin_name(pin);

		if (f->config.serial)
			name = pin == SIM_SCLK ? "sclk" :
			       pin == SIM_SID ? "sid" : "scs";
		if (is_probed(f, pin))
			fprintf(f->capture, "$var wire 1 %c %s $end\n",
				'a' + pin, name);
	}
	fputs("$enddefinitions $end\n", f->capture);
	record(f, SIM_ALL);
}

void field_set(struct field *f, u32 pins, u32 levels)
{
	u32 changed = (f->levels ^ levels) & pins;

	f->levels ^= changed;
	sim_panel_drive(f->panel, f->now, f->levels, f->driven);
	if (changed)
		record(f, changed);
	f->now += STEP_NS;
}

static bool four_bit(const struct field *f)
{
	return !(f->config.wired & SIM_BIT(SIM_D0));
}

static void turn(struct field *f, bool data, bool read)
{
	bool reversed = f->config.controller == SIM_LC7981;

	f->driven = read ? SIM_ALL & ~SIM_DATA : SIM_ALL;
	field_set(f, RS | RW, (data != reversed ? RS : 0) | (read ? RW : 0));
}

static void pulse(struct field *f, bool data, u8 bus)
{
	turn(f, data, false);
	field_set(f, SIM_DATA, bus);
	field_set(f, E, E);
	field_set(f, E, 0);
}

static u8 read_pulse(struct field *f, bool until_ready)
{
	unsigned int polls = 0;
	u8 bus;

	field_set(f, E, E);
	do {
		f->now += STEP_NS;
		bus = sim_panel_sense(f->panel, f->now, SIM_DATA);
		CHECK(polls++ < MAX_POLLS);
	} while (until_ready && bus & BUSY);
	field_set(f, E, 0);
	f->now += STEP_NS;
	return bus;
}

static u8 read_byte(struct field *f, bool data, bool until_ready)
{
	u8 byte;

	turn(f, data, true);
	byte = read_pulse(f, until_ready);
	return four_bit(f) ? byte | read_pulse(f, false) >> 4 : byte;
}

static void wait_after(struct field *f, bool data, u8 byte)
{
	const struct field_driver *driver = f->driver;
	bool slow = driver->pace.clear_us && !data && byte && byte <= 3;
	unsigned int polls = 0;

	f->now += 1000 * (slow ? driver->pace.clear_us : driver->pace.byte_us);
	while (driver->pace.waits != TIMED &&
	       read_byte(f, false, driver->pace.waits == HOLDS_E) & BUSY)
		CHECK(polls++ < MAX_POLLS);
}

u8 field_read(struct field *f, bool data)
{
	u8 byte = read_byte(f, data, false);

	wait_after(f, true, 0);
	return byte;
}

static void shift_out(struct field *f, u8 byte)
{
	for (int bit = 7; bit >= 0; bit--) {
		field_set(f, E | RW, byte >> bit & 1 ? RW : 0);
		field_set(f, E, E);
	}
}

void field_write(struct field *f, bool data, u8 byte)
{
	if (f->config.serial) {
		if (f->framed != data)
			shift_out(f, data ? 0xfa : 0xf8);
		f->framed = data;
		shift_out(f, byte & 0xf0);
		shift_out(f, byte << 4);
	} else {
		pulse(f, data, byte);
		f->now += 1000 * f->driver->pace.nibble_us;
		if (four_bit(f))
			pulse(f, data, byte << 4);
	}
	wait_after(f, data, byte);
}

void field_send(struct field *f, const char *words, ...)
{
	char *line = FORMATTED(words), *rest = line, *word, *end;

	while ((word = strsep(&rest, " ")) && *word) {
		if (*word == '\'') {
			while (*++word)
				field_write(f, true, *word);
		} else if (*word == '+') {
			f->now += 1000ULL * atoi(word);
		} else if (*word == 'n') {
			pulse(f, false, strtoul(word + 1, NULL, 16) << 4);
			f->now += 1000 * f->driver->pace.byte_us;
		} else {
			field_write(f, *word == '=',
				    strtoul(word + (*word == '='), &end, 16));
			if (*end == ':')
				field_write(f, true, strtoul(end + 1, NULL, 16));
		}
	}
	free(line);
}

static void decode_agrees(struct field *f)
{
	struct sim_state state;
	struct result result;
	char *picture, *dot;

	sim_panel_state(f->panel, &state);
	picture = calloc(state.width + 2, state.height);
	dot = picture;
	for (unsigned int y = 0; y < state.height; y++) {
		for (unsigned int x = 0; x < state.width; x++)
			*dot++ = sim_panel_dot(f->panel, x, y) ? '#' : '.';
		*dot++ = '\n';
	}

	fflush(f->capture);
	result = shell("monolcd decode -qa -m '%s' field.vcd", f->driver->module);
	CHECK(result.status <= 1);
	CHECK_HAS(result.out, picture);
	free(picture);
}

void field_shows_text(struct field *f, const char *rows)
{
	struct sim_state state;
	char text[1024], *end = text;

	sim_panel_state(f->panel, &state);
	CHECK(state.on);
	for (unsigned int row = 0; row < state.rows; row++) {
		for (unsigned int col = 0; col < state.cols; col++) {
			u16 c = sim_panel_character(f->panel, col, row);

			*end++ = c <= '~' ? c : '?';
		}
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	*end = '\0';
	CHECK_STR(text, rows);
	decode_agrees(f);
}

void field_shows(struct field *f, int (*dot)(unsigned int x, unsigned int y))
{
	unsigned int wrong = 0;
	struct sim_state state;

	sim_panel_state(f->panel, &state);
	for (unsigned int y = 0; y < state.height; y++)
		for (unsigned int x = 0; x < state.width; x++)
			wrong += dot(x, y) == !sim_panel_dot(f->panel, x, y);
	CHECK_EQ(wrong, 0);
	decode_agrees(f);
}

/* No shift or mirroring maps it onto itself. */
int field_pattern(unsigned int x, unsigned int y)
{
	return (x * x * 7 + y * y * 3 + x * y) % 251 % 2;
}

int field_blank(unsigned int x, unsigned int y)
{
	return 0;
}

void field_replay(const struct field_driver *driver)
{
	struct field f = { .driver = driver, .driven = SIM_ALL, .framed = -1 };
	char error[SIM_TEXT_SIZE] = "";

	sim_config_parse(&f.config, str("%s %s", driver->module, driver->chip),
			 error, sizeof(error));
	CHECK_STR(error, "");
	f.panel = sim_panel_init(malloc(sim_panel_size(&f.config)), &f.config, 0);
	f.levels = SIM_BIT(SIM_RESET) | SIM_BIT(SIM_DISOFF) |
		   (f.config.serial ? SIM_BIT(SIM_SCS) : 0);
	sim_panel_settle(f.panel, f.levels, f.driven);
	start_capture(&f);
	f.now = POWER_ON_NS;

	field_send(&f, "%s", driver->start_up);
	driver->play(&f);
	fclose(f.capture);
	free(f.panel);
}
