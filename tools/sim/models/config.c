// SPDX-License-Identifier: GPL-2.0-only
/* Reads the one-line description of a panel. */
#include "panel.h"

#define WORD_SIZE	64
#define SPACES		" \t\r\n"
#define MAX_DRIFT	50

#define UNKNOWN_WORD	"unknown word"
#define BAD_NUMBER	"bad number"

struct parser {
	struct sim_config *config;
	u32 limit_ns[SIM_LIMITS];	/* overrides */
	u32 limits_given;
	bool four_bit;
	char word[WORD_SIZE];
};

static const struct alias {
	const char *name, *meaning;
} aliases[] = {
	{ "cfah2004a", "hd44780 20x4" },
	{ "agm12864a", "ks0108 128x64 cs=high" },
	{ "wg12864b", "ks0108 128x64 cs=low" },
	{ "cfag16080a", "lc7981 160x80" },
	{ "cfag14432c", "st7920 144x32" },
	{ "a02", "rom=a02" },
	{ "ywrobot", "rs=0 rw=1 e=2 bl=3 data=4-7" },
	{ "sydz", "ywrobot bl-unloaded" },
	{ "joyit", "data=0-3 rs=4 rw=5 e=7" },
	{ "lcm1602", "rs=0 rw=1 e=2 bl=3 data=4-7 bl-low" },
	{ "mjkdz", "data=0-3 e=4 rw=5 rs=6 bl=7 bl-low" },
	{ "lcdxio", "data=0-3 rs=4 rw=5 e=6 bl=7 bl-low" },
	{ "adafruit", "rs=1 e=2 data=3-6 bl=7" },
	{ "widehk", "data=0-3 rs=4 rw=5 bl=6 e=7" },
	{ "jeelabs", "data=0-3 rs=4 e=6 bl=7" },
	{ "elecfreaks", "bl=1 data=5,4,3,2 e=6 rs=7" },
	{ "mlt", "bl=0 rs=1 e=3 data=4-7" },
	{ "adafruit-plate", "data=12,11,10,9 e=13 rw=14 rs=15 bl=6 bl-low" },
	{ "sainsmart", "data=12,11,10,9 e=13 rw=14 rs=15 bl=5 bl-low" },
	{ "adafruit-spi", "rs=1 e=2 data=6,5,4,3 bl=7" },
	{ "pifacecad", "data=8-11 e=12 rw=13 rs=14 bl=15" },
};

static const char *const pin_names[SIM_PINS] = {
	"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "e", "e2", "rs", "rw",
	"cs1", "cs2", "cs3", "reset", "disoff", "bl", "dir",
};

const char *sim_controller_name(enum sim_controller controller)
{
	return sim_models[controller]->name;
}
EXPORT_SYMBOL_GPL(sim_controller_name);

const char *sim_pin_name(enum sim_pin pin)
{
	return pin_names[pin];
}
EXPORT_SYMBOL_GPL(sim_pin_name);

int sim_pin_by_name(const char *name)
{
	static const struct {
		const char *name;
		enum sim_pin pin;
	} others[] = {
		{ "en", SIM_E }, { "e1", SIM_E }, { "r/w", SIM_RW },
		{ "di", SIM_RS }, { "d/i", SIM_RS }, { "cs", SIM_CS1 },
		{ "rst", SIM_RESET }, { "sclk", SIM_SCLK }, { "sid", SIM_SID },
		{ "scs", SIM_SCS },
	};
	unsigned int i;

	for (i = 0; i < SIM_PINS; i++)
		if (!strcasecmp(name, pin_names[i]))
			return i;
	for (i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcasecmp(name, others[i].name))
			return others[i].pin;
	if (!strncasecmp(name, "db", 2) && name[2] >= '0' && name[2] <= '7' &&
	    !name[3])
		return SIM_D0 + name[2] - '0';
	return -EINVAL;
}
EXPORT_SYMBOL_GPL(sim_pin_by_name);

/* Takes a decimal number up to @max from the front of @text. */
static bool take_number(const char **text, u32 max, u32 *number)
{
	const char *start = *text;
	u64 value = 0;

	for (; **text >= '0' && **text <= '9' && value <= max; ++*text)
		value = value * 10 + **text - '0';
	*number = value;
	return *text != start && value <= max;
}

static const char *set_number(u32 *number, const char *text, u32 min, u32 max)
{
	return take_number(&text, max, number) && !*text && *number >= min ?
	       NULL : BAD_NUMBER;
}

/* Reads "1,4-6" into up to 8 numbers. Returns how many, or 0 if it is bad. */
static unsigned int read_list(const char *text, u32 max, u32 *list)
{
	unsigned int count = 0;
	u32 first, last;

	do {
		if (!take_number(&text, max, &first))
			return 0;
		last = first;
		if (*text == '-') {
			text++;
			if (!take_number(&text, max, &last))
				return 0;
		}
		if (last < first || count + last - first >= 8)
			return 0;
		while (first <= last)
			list[count++] = first++;
	} while (*text++ == ',');
	return text[-1] ? 0 : count;
}

static const char *wire(struct sim_config *config, unsigned int pin,
			const char *text, unsigned int count)
{
	unsigned int i;
	u32 lines[8];

	if (read_list(text, SIM_MAX_LINES - 1, lines) != count)
		return count == 1 ? "a line is 0-255" : "needs 4 or 8 lines";
	for (i = 0; i < count; i++) {
		config->line[pin + i] = lines[i];
		config->wired |= SIM_BIT(pin + i);
	}
	return NULL;
}

static const char *set_cs_codes(struct sim_config *config, const char *text)
{
	unsigned int count, i;
	u32 codes[8];

	count = read_list(text, 7, codes);
	if (!count || count > SIM_MAX_CHIPS)
		return "needs up to 3 codes of 0-7";
	for (i = 0; i < count; i++)
		config->cs_code[i] = codes[i];
	config->cs_coded = true;
	return NULL;
}

static const char *set_drift(struct sim_config *config, const char *text)
{
	bool slower = *text == '-';
	u32 percent;

	if (set_number(&percent, text + (slower || *text == '+'), 0, MAX_DRIFT))
		return "a drift is -50 to +50 per cent";
	config->drift = slower ? -(int)percent : (int)percent;
	return NULL;
}

static const char *read_setting(struct parser *parser, const char *key,
				const char *value)
{
	struct sim_config *config = parser->config;
	int i = sim_pin_by_name(key);

	if (i >= 0)
		return wire(config, i, value, 1);
	if (!strcmp(key, "data"))
		return wire(config, SIM_D0, value, 8) ?
		       wire(config, SIM_D4, value, 4) : NULL;
	if (!strcmp(key, "osc"))
		return set_number(&config->osc_hz, value, SIM_MIN_OSC_HZ,
				  SIM_MAX_OSC_HZ);
	if (!strcmp(key, "drift"))
		return set_drift(config, value);
	if (!strcmp(key, "seed"))
		return set_number(&config->seed, value, 0, ~0U);
	if (!strcmp(key, "sample"))
		return set_number(&config->sample_ns, value, 0, ~0U);
	if (!strcmp(key, "ram") && config->controller == SIM_LC7981)
		return set_number(&config->ram_size, value, 1, ~0U);
	if (!strcmp(key, "supply") && config->built_in == SIM_ST7032)
		return set_number(&config->supply_mv, value, 2700, 5500);
	if (!strcmp(key, "glyphs") && config->built_in == SIM_ST7032)
		return set_number(&config->glyphs, value, 0, 16);
	if (!strcmp(key, "cs-codes") && config->controller == SIM_KS0108)
		return set_cs_codes(config, value);

	for (i = 0; i < SIM_LIMITS; i++) {
		if (strcasecmp(key, sim_limit_name(i)))
			continue;
		parser->limits_given |= SIM_BIT(i);
		return set_number(&parser->limit_ns[i], value, 0, ~0U);
	}
	return UNKNOWN_WORD;
}

#define ONLY(controller)	SIM_BIT(SIM_##controller)
#define ANY			0xf
#define FLAG(name)		offsetof(struct sim_config, name)

static bool read_flag(struct sim_config *config, const char *word)
{
	static const struct {
		u8 controllers;
		size_t offset;
		const char *set, *clear;
	} flags[] = {
		{ ANY, FLAG(forgiving), "forgiving" },
		{ ANY, FLAG(backlight_low), "bl-low" },
		{ ANY, FLAG(backlight_unloaded), "bl-unloaded" },
		{ ANY, FLAG(dir_low), "dir-low" },
		{ ANY, FLAG(blinked), "blinked" },
		{ ANY, FLAG(flag_latched), "flag=latched", "flag=live" },
		{ ANY, FLAG(early_counted), "early=counted", "early=ignored" },
		{ ANY, FLAG(open_low), "open=low", "open=high" },
		{ ANY & ~ONLY(HD44780), FLAG(no_scroll), "no-scroll" },
		{ ONLY(HD44780), FLAG(split), "split" },
		{ ONLY(HD44780), FLAG(font_5x10), "5x10" },
		{ ONLY(HD44780), FLAG(ws0010), "ws0010" },
		{ ONLY(HD44780), FLAG(needs_power), "needs-power" },
		{ ONLY(HD44780), FLAG(clear_homes), "clear-homes" },
		{ ONLY(KS0108), FLAG(cs_low), "cs=low", "cs=high" },
		{ ONLY(LC7981), FLAG(dual_scan), "dual-scan" },
		{ ONLY(LC7981), FLAG(address_latched), "address=latched",
		  "address=live" },
		{ ONLY(ST7920), FLAG(serial), "serial" },
		{ ONLY(ST7920), FLAG(graphic_twice), "graphic=twice",
		  "graphic=once" },
		{ ONLY(ST7920), FLAG(reverse_each), "reverse=each",
		  "reverse=one" },
		{ ONLY(ST7920), FLAG(no_sleep), "no-sleep" },
		{ ONLY(ST7920), FLAG(junk_text), "junk-text" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++) {
		bool set = !strcmp(word, flags[i].set);

		if (!(flags[i].controllers & SIM_BIT(config->controller)))
			continue;
		if (set || (flags[i].clear && !strcmp(word, flags[i].clear))) {
			*(bool *)((char *)config + flags[i].offset) = set;
			return true;
		}
	}
	return false;
}

/* The place of @word, counted from 1, among the words of @list; or 0. */
static unsigned int among(const char *word, const char *list)
{
	unsigned int place = 1;
	size_t length;

	for (; *list; list += length + !!list[length], place++) {
		length = strcspn(list, " ");
		if (length == strlen(word) && !strncmp(word, list, length))
			return place;
	}
	return 0;
}

/* Each list is in the order of its enum. */
static bool read_choice(struct sim_config *config, const char *word)
{
	const struct sim_model *model = sim_model_of(config);
	const u32 speeds[] = { model->slowest_hz / 2, model->slowest_hz,
			       model->typical_hz, model->fastest_hz };
	unsigned int start = among(word, "cold warm running");
	unsigned int osc = among(word,
				 "osc=half osc=slowest osc=typical osc=fastest");
	unsigned int lit = among(word, "lit=either lit=layers lit=display");
	unsigned int busy = among(word,
				  "busy=longest busy=shortest busy=random busy=rare");
	unsigned int restart = among(word,
				     "restart=random restart=swap restart=garble restart=clean");
	unsigned int rom = among(word,
				 "rom=a00 rom=a02 rom=western rom=cyrillic rom=st7032");

	if (start)
		config->start = start - 1;
	else if (osc)
		config->osc_hz = speeds[osc - 1];
	else if (lit && config->controller == SIM_ST7920)
		config->lit_by = lit - 1;
	else if (busy && config->controller == SIM_KS0108)
		config->busy_time = busy - 1;
	else if (restart && config->controller == SIM_HD44780)
		config->restart = restart - 1;
	else if (rom && config->controller == SIM_HD44780)
		config->rom = rom - 1;
	else
		return false;
	return true;
}

static const char *read_controller(struct sim_config *config, const char *word)
{
	const struct sim_model *model;
	unsigned int i;

	for (i = 0; (model = sim_models[i]); i++) {
		if (strcmp(word, model->name))
			continue;
		config->controller = model->controller;
		config->built_in = model->built_in;
		config->rom = model->rom;
		config->supply_mv = 3300;
		config->glyphs = model->built_in == SIM_ST7032 ? 8 : 16;
		config->width = model->width;
		config->height = model->height;
		config->osc_hz = model->slowest_hz;
		memcpy(config->limit_ns, model->limit_ns,
		       sizeof(config->limit_ns));
		return NULL;
	}
	return "not a module or a controller";
}

static const char *read_word(struct parser *parser)
{
	struct sim_config *config = parser->config;
	const char *text = parser->word, *complaint;
	char *equals = strchr(parser->word, '=');

	if (!config->osc_hz)
		return read_controller(config, text);
	if (!strcmp(text, "4bit")) {
		parser->four_bit = true;
		return NULL;
	}
	if (read_flag(config, text) || read_choice(config, text))
		return NULL;
	if (equals) {
		*equals = '\0';
		complaint = read_setting(parser, text, equals + 1);
		*equals = '=';
		return complaint;
	}
	if (take_number(&text, 9999, &config->width) && *text == 'x')
		return set_number(&config->height, text + 1, 0, 9999);
	return UNKNOWN_WORD;
}

static const char *expand(const char *word)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(aliases); i++)
		if (!strcmp(word, aliases[i].name))
			return aliases[i].meaning;
	return NULL;
}

static const char *read_words(struct parser *parser, const char *text)
{
	const char *complaint = NULL, *meaning;
	size_t length;

	for (; !complaint; text += length) {
		text += strspn(text, SPACES);
		length = strcspn(text, SPACES);
		if (!length)
			break;
		snprintf(parser->word, WORD_SIZE, "%.*s", (int)length, text);
		if (length >= WORD_SIZE)
			return "word too long";
		meaning = expand(parser->word);
		complaint = meaning ? read_words(parser, meaning) :
				      read_word(parser);
	}
	return complaint;
}

static const char *finish(struct parser *parser)
{
	struct sim_config *config = parser->config;
	const struct sim_model *model = sim_model_of(config);
	const char *complaint;
	unsigned int i;
	u32 pins;

	if (!config->osc_hz)
		return "no module or controller is named";
	snprintf(parser->word, WORD_SIZE, "%ux%u", config->width,
		 config->height);
	complaint = model->complete(config, &pins);
	if (complaint)
		return complaint;

	for (i = 0; i < SIM_PINS; i++) {
		snprintf(parser->word, WORD_SIZE, "%s", pin_names[i]);
		if (config->wired & ~pins & SIM_BIT(i))
			return "this panel has no such pin";
	}
	snprintf(parser->word, WORD_SIZE, "4bit");
	if (parser->four_bit && !model->has_nibbles)
		return "this controller has only an 8-bit bus";

	if (!config->wired)
		config->wired = pins & ~SIM_BIT(SIM_DIR);
	if (parser->four_bit)
		config->wired &= ~0x0f;
	for (i = 0; i < SIM_LIMITS; i++)
		if (parser->limits_given & SIM_BIT(i))
			config->limit_ns[i] = parser->limit_ns[i];
	return NULL;
}

int sim_config_parse(struct sim_config *config, const char *text,
		     char *error, size_t error_size)
{
	struct parser parser = { .config = config };
	const char *complaint;
	unsigned int pin;

	memset(config, 0, sizeof(*config));
	for (pin = 0; pin < SIM_PINS; pin++)
		config->line[pin] = SIM_NO_LINE;

	complaint = read_words(&parser, text);
	if (!complaint)
		complaint = finish(&parser);
	if (!complaint)
		return 0;
	snprintf(error, error_size, "\"%s\": %s", parser.word, complaint);
	return -EINVAL;
}
EXPORT_SYMBOL_GPL(sim_config_parse);
