// SPDX-License-Identifier: GPL-2.0-only
/* The drivers' own limits, applied before the reboot instead of after it. */
#include <string.h>

#include "monolcd/wiring/limits.h"

#define LABEL_MAX	31
#define LABEL_CHARACTERS \
	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._-"

/* The least values are by enum controller. */
static const struct range {
	const char *param;
	const char *property;
	unsigned int min[4];
	unsigned int max;
} ranges[] = {
	{ "max_frame_rate", "monolcd,max-frame-rate", { 0 }, 1000 },
	{ "exec_time_us", "monolcd,exec-time-us", { 62, 12, 10, 83 }, 10000 },
	{ "clear_time_us", "monolcd,clear-time-us",
	  { 3000, 0, 0, 10000 }, 100000 },
	{ "address_setup_ns", "monolcd,address-setup-ns",
	  { 60, 140, 90, 10 }, 100000 },
	{ "address_hold_ns", "monolcd,address-hold-ns",
	  { 20, 10, 10, 20 }, 100000 },
	{ "data_setup_ns", "monolcd,data-setup-ns",
	  { 195, 200, 220, 40 }, 100000 },
	{ "data_hold_ns", "monolcd,data-hold-ns", { 20, 10, 20, 20 }, 100000 },
	{ "enable_high_ns", "monolcd,enable-high-ns",
	  { 450, 450, 450, 320 }, 100000 },
	{ "enable_low_ns", "monolcd,enable-low-ns",
	  { 450, 450, 450, 320 }, 100000 },
	{ "cycle_ns", "monolcd,cycle-ns", { 1200, 1000, 1000, 1800 }, 100000 },
	{ "read_delay_ns", "monolcd,read-delay-ns",
	  { 360, 320, 140, 260 }, 100000 },
	{ "text_number", "monolcd,text-number", { 0 }, 63 },
	{ "fb_number", "monolcd,fb-number", { 0 }, 31 },
	{ "threshold", "monolcd,threshold", { 1, 1, 1, 1 }, 255 },
	{ "width_mm", "width-mm", { 0 }, 1000 },
	{ "height_mm", "height-mm", { 0 }, 1000 },
	{ "display_height", "display-height-chars", { 1, 1, 1, 1 }, 4 },
	{ "speed", "spi-max-frequency", { 1, 1, 1, 1 }, 1600000 },
};

static const struct choice {
	const char *param;
	const char *property;
	const char *values;
	bool number;
} choices[] = {
	{ "rotation", "rotation", " 0 90 180 270 ", true },
	{ "bits_per_pixel", "bits-per-pixel", " 1 16 32 ", true },
	{ "rom", "monolcd,rom", " a00 a02 ", false },
	{ "charset", "monolcd,charset", " auto utf-8 raw ", false },
	{ "backpack", "monolcd,backpack", " ywrobot lcm1602 mjkdz lcdxio ",
	  false },
};

int in_steps(const char *param, unsigned int value, unsigned int min,
	     unsigned int max, unsigned int step)
{
	if (min == max && value != min)
		return fail(STATUS_USAGE, "%s=%u: it must be %u", param, value,
			    min);
	if (value < min || value > max)
		return fail(STATUS_USAGE, "%s=%u: it must be from %u to %u",
			    param, value, min, max);
	if (value % step)
		return fail(STATUS_USAGE, "%s=%u: it must be a multiple of %u",
			    param, value, step);
	return STATUS_OK;
}

int in_range(const struct wiring *wiring, const char *param,
	     const char *property, unsigned int min, unsigned int max)
{
	return in_steps(param, wiring_number(wiring, property, min), min, max,
			1);
}

static int check_choice(const struct wiring *wiring, const struct choice *c)
{
	char word[64] = "";

	if (!wiring_has(wiring, c->property))
		return STATUS_OK;

	if (c->number)
		append(word, sizeof(word), " %u ",
		       wiring_number(wiring, c->property, 0));
	else
		append(word, sizeof(word), " %.40s ",
		       wiring_string(wiring, c->property) ?: "");
	if (strstr(c->values, word) && !strchr(word + 1, ' ')[1])
		return STATUS_OK;
	return fail(STATUS_USAGE, "%s=%.*s: it must be one of%.*s", c->param,
		    (int)strlen(word) - 2, word + 1,
		    (int)strlen(c->values) - 1, c->values);
}

static int check_pins(const struct wiring *wiring)
{
	const struct dt_pin *end = wiring->pins + wiring->pin_count;

	for (const struct dt_pin *b = wiring->pins; b < end; b++)
		for (const struct dt_pin *a = wiring->pins; a < b; a++)
			if (a->chip == b->chip && a->number == b->number)
				return fail(STATUS_USAGE,
					    "GPIO %u is both %s and %s",
					    a->number, a->signal, b->signal);

	if (wiring_has(wiring, "monolcd,busy-flag") &&
	    !wiring_pin(wiring, "RW"))
		return fail(STATUS_USAGE, "busy_flag needs pin_rw");
	return STATUS_OK;
}

static int check_backpack(const struct wiring *wiring)
{
	static const char *const names[] = {
		"d4", "d5", "d6", "d7", "enable", "rs", "rw", "backlight"
	};
	const char *preset = wiring_string(wiring, "monolcd,backpack") ?: "";
	const char *usual = !strcmp(preset, "mjkdz") ? "01234657" :
			    !strcmp(preset, "lcdxio") ? "01236457" : "45672013";
	const char *user[8] = { };

	if (wiring->module->transport != I2C)
		return STATUS_OK;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		char property[32] = "";
		unsigned int bit;

		append(property, sizeof(property), "monolcd,%s-bit", names[i]);
		bit = wiring_number(wiring, property, usual[i] - '0');
		if (bit > 7)
			return fail(STATUS_USAGE,
				    "%s is on bit %u, but a backpack has bits 0 to 7",
				    names[i], bit);
		if (user[bit])
			return fail(STATUS_USAGE, "bit %u is both %s and %s",
				    bit, user[bit], names[i]);
		user[bit] = names[i];
	}
	return in_range(wiring, "addr", "reg", 0x08, 0x77);
}

int wiring_check(const struct wiring *wiring)
{
	const char *label = wiring_string(wiring, "label");
	int status = STATUS_OK;

	for (size_t i = 0; i < ARRAY_SIZE(ranges) && !status; i++)
		status = in_range(wiring, ranges[i].param, ranges[i].property,
				  ranges[i].min[wiring->module->controller],
				  ranges[i].max);
	for (size_t i = 0; i < ARRAY_SIZE(choices) && !status; i++)
		status = check_choice(wiring, &choices[i]);
	if (!status && wiring_number(wiring, "refresh-interval-ms", 0))
		status = in_range(wiring, "refresh_interval_ms",
				  "refresh-interval-ms", 100, 3600000);
	if (!status && label && (!*label || strlen(label) > LABEL_MAX ||
				 label[strspn(label, LABEL_CHARACTERS)]))
		status = fail(STATUS_USAGE,
			      "label=%s: it must be 1 to %d of A-Z a-z 0-9 . _ -",
			      label, LABEL_MAX);
	return status ?: check_size(wiring) ?: check_pins(wiring) ?:
	       check_backpack(wiring);
}
