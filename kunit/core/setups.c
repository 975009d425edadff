// SPDX-License-Identifier: GPL-2.0-only
/* The panels and wirings that the controller suites go through. */

#include "board.h"

#define HD44780	(&monolcd_hd44780)
#define KS0108	(&monolcd_ks0108)
#define LC7981	(&monolcd_lc7981)
#define ST7920	(&monolcd_st7920)

#define IS(name)	PROPERTY_ENTRY_STRING("compatible", name)
#define FLAG(name)	PROPERTY_ENTRY_BOOL("monolcd," name)
#define SET(name, n)	PROPERTY_ENTRY_U32("monolcd," name, n)
#define COLUMNS(n)	PROPERTY_ENTRY_U32("display-width-chars", n)
#define ROWS(n)		PROPERTY_ENTRY_U32("display-height-chars", n)
#define WIDTH(n)	SET("width", n)
#define HEIGHT(n)	SET("height", n)

#define CFAH2004A	IS("crystalfontz,cfah2004a")
#define CFAG14432C	IS("crystalfontz,cfag14432c")

static const u32 jhd19264a_codes[] = { 0, 1, 2 };

static const struct setup buses[] = {
	{ HD44780, "cfah2004a", WRITE_ONLY, 0, { CFAH2004A } },
	{ HD44780, "cfah2004a 4bit", WRITE_ONLY, 0, { CFAH2004A } },
	{ HD44780, "cfah2004a", BUSY_FLAG, 0, { CFAH2004A } },
	{ HD44780, "cfah2004a 4bit", BUSY_FLAG, 0, { CFAH2004A } },
	{ HD44780, "cfah2004a ywrobot", ON_I2C, 400000, { CFAH2004A } },
	{ KS0108, "agm12864a", WRITE_ONLY, 0, { IS("agt,agm12864a") } },
	{ KS0108, "wg12864b", BUSY_FLAG, 0, { IS("winstar,wg12864b") } },
	{ LC7981, "cfag16080a", WRITE_ONLY, 0, {
		IS("crystalfontz,cfag16080a") } },
	{ LC7981, "cfag16080a", BUSY_FLAG },
	{ ST7920, "cfag14432c", WRITE_ONLY, 0, { CFAG14432C } },
	{ ST7920, "cfag14432c 4bit", WRITE_ONLY, 0, { CFAG14432C } },
	{ ST7920, "cfag14432c", BUSY_FLAG, 0, { CFAG14432C } },
	{ ST7920, "cfag14432c 4bit", BUSY_FLAG, 0, { CFAG14432C } },
	{ ST7920, "st7920 144x32 serial", ON_SPI, 1600000, { CFAG14432C } },
};

static const struct setup variants[] = {
	{ HD44780, "hd44780 8x1", WRITE_ONLY, 0, { COLUMNS(8), ROWS(1) } },
	{ HD44780, "hd44780 16x1 split", BUSY_FLAG, 0, {
		ROWS(1), FLAG("split-row") } },
	{ HD44780, "hd44780 16x1 5x10", WRITE_ONLY, 0, {
		ROWS(1), FLAG("font-5x10") } },
	{ HD44780, "hd44780 16x2 4bit", WRITE_ONLY },
	{ HD44780, "hd44780 16x4", WRITE_ONLY, 0, { ROWS(4) } },
	{ HD44780, "hd44780 40x2", WRITE_ONLY, 0, { COLUMNS(40) } },
	{ HD44780, "hd44780 40x4 4bit", WRITE_ONLY, 0, { COLUMNS(40), ROWS(4) } },
	{ HD44780, "hd44780 40x4", BUSY_FLAG, 0, { COLUMNS(40), ROWS(4) } },
	{ HD44780, "hd44780 16x2 ws0010", WRITE_ONLY, 0, { FLAG("ws0010") } },
	{ HD44780, "hd44780 20x4 ws0010 4bit", WRITE_ONLY, 0, {
		CFAH2004A, FLAG("ws0010") } },
	{ HD44780, "hd44780 16x2 mjkdz", ON_I2C, 100000, {
		PROPERTY_ENTRY_STRING("monolcd,backpack", "mjkdz") } },
	{ HD44780, "hd44780 16x2 ywrobot PWEH=30000", ON_I2C, 1000000, {
		SET("enable-high-ns", 30000) } },
	{ HD44780, "hd44780 16x2 osc=100000", BUSY_FLAG, 0, {
		SET("exec-time-us", 120) } },
	{ KS0108, "wg12864b", WRITE_ONLY },
	{ KS0108, "ks0108 64x64", WRITE_ONLY, 0, { WIDTH(64) } },
	{ KS0108, "ks0108 192x64 cs=low", WRITE_ONLY, 0, { WIDTH(192) } },
	{ KS0108, "ks0108 192x64 cs-codes=0,1,2", BUSY_FLAG, 0, {
		WIDTH(192),
		PROPERTY_ENTRY_U32_ARRAY("monolcd,cs-codes", jhd19264a_codes) } },
	{ KS0108, "ks0108 cs-codes=2,1", WRITE_ONLY, 0, { FLAG("swap-halves") } },
	{ KS0108, "ks0108 osc=50000 tAS=3000", WRITE_ONLY, 0, {
		SET("exec-time-us", 60), SET("address-setup-ns", 3000) } },
	{ KS0108, "ks0108 osc=50000", BUSY_FLAG },
	{ LC7981, "lc7981 240x128", WRITE_ONLY, 0, { WIDTH(240), HEIGHT(128) } },
	{ LC7981, "lc7981 240x128 dual-scan ram=8192", WRITE_ONLY, 0, {
		WIDTH(240), HEIGHT(128), FLAG("dual-scan"),
		SET("ram-size", 8192) } },
	{ LC7981, "lc7981 ram=2048", BUSY_FLAG, 0, { SET("ram-size", 65536) } },
	{ LC7981, "lc7981 160x80", BUSY_FLAG, 0, { FLAG("character-mode") } },
	{ ST7920, "st7920 128x64", BUSY_FLAG },
	{ ST7920, "st7920 128x64 serial", ON_SPI, 100000 },
	{ ST7920, "st7920 256x32 4bit", WRITE_ONLY, 0, {
		WIDTH(256), HEIGHT(32) } },
	{ ST7920, "st7920 128x32", WRITE_ONLY, 0, { HEIGHT(32) } },
	{ ST7920, "st7920 144x32 4bit", WRITE_ONLY, 0, {
		CFAG14432C, FLAG("character-mode") } },
	{ ST7920, "st7920 128x64 4bit", BUSY_FLAG, 0, {
		FLAG("character-mode") } },
};

static const void *describe(const struct setup *setup, char *description)
{
	static const char *const wirings[] = {
		"write-only", "busy flag", "I2C", "SPI",
	};

	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s, %s", setup->model,
		 wirings[setup->wiring]);

	return setup;
}

const void *bus_gen_params(const void *previous, char *description)
{
	const struct setup *setup = previous;

	if (setup == &buses[ARRAY_SIZE(buses) - 1])
		return NULL;

	return describe(setup ? setup + 1 : buses, description);
}

const void *setup_gen_params(const void *previous, char *description)
{
	if (previous == &variants[ARRAY_SIZE(variants) - 1])
		return NULL;

	return bus_gen_params(previous, description) ?:
	       describe(variants, description);
}
