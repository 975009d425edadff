// SPDX-License-Identifier: GPL-2.0-only
#include "host.h"

static const struct sim_config *parse(struct kunit *test, const char *text)
{
	return sim_panel_config(host_new(test, text)->panel);
}

static void modules_have_their_sizes(struct kunit *test)
{
	static const struct {
		const char *name, *controller;
		unsigned int width, height;
	} modules[] = {
		{ "cfah2004a", "hd44780", 20, 4 },
		{ "agm12864a", "ks0108", 128, 64 },
		{ "wg12864b", "ks0108", 128, 64 },
		{ "cfag16080a", "lc7981", 160, 80 },
		{ "cfag14432c", "st7920", 144, 32 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		const struct sim_config *config = parse(test, modules[i].name);

		KUNIT_EXPECT_STREQ(test, sim_controller_name(config->controller),
				   modules[i].controller);
		KUNIT_EXPECT_EQ(test, config->width, modules[i].width);
		KUNIT_EXPECT_EQ(test, config->height, modules[i].height);
	}
}

static void wiring_names_the_wired_pins(struct kunit *test)
{
	const struct sim_config *config =
		parse(test, " cfah2004a\tdata=6,13-14,255 EN=21 rs=0\n");

	KUNIT_EXPECT_EQ(test, config->wired,
			0xf0 | SIM_BIT(SIM_E) | SIM_BIT(SIM_RS));
	KUNIT_EXPECT_EQ(test, config->line[SIM_D0], SIM_NO_LINE);
	KUNIT_EXPECT_EQ(test, config->line[SIM_D4], 6);
	KUNIT_EXPECT_EQ(test, config->line[SIM_D6], 14);
	KUNIT_EXPECT_EQ(test, config->line[SIM_D7], 255);
	KUNIT_EXPECT_EQ(test, config->line[SIM_E], 21);
	KUNIT_EXPECT_EQ(test, sim_pin_by_name("DB7"), SIM_D7);
	KUNIT_EXPECT_EQ(test, sim_pin_by_name("DB8"), -EINVAL);
}

static void refusals_name_the_word(struct kunit *test)
{
	static const char *const refusals[][2] = {
		{ "", "\"\": no module" },
		{ "20x4", "\"20x4\": not a module" },
		{ "hd44780 fast", "\"fast\": unknown word" },
		{ "hd44780 serial", "\"serial\": unknown word" },
		{ "hd44780 41x2", "\"41x2\": an HD44780" },
		{ "hd44780 0x1", "\"0x1\": an HD44780" },
		{ "hd44780 16x", "\"16x\": bad number" },
		{ "hd44780 split", "\"16x2\": split needs" },
		{ "hd44780 5x10", "\"16x2\": 5x10 needs" },
		{ "hd44780 e=256", "\"e=256\": a line is" },
		{ "hd44780 e2=1", "\"e2\": this panel has no such pin" },
		{ "hd44780 data=1-5", "\"data=1-5\": needs 4 or 8" },
		{ "hd44780 data=0-8", "\"data=0-8\": needs 4 or 8" },
		{ "hd44780 data=1,2,3,4,", "\"data=1,2,3,4,\": needs 4 or 8" },
		{ "hd44780 osc=0", "\"osc=0\": bad number" },
		{ "hd44780 seed=4294967296", "\"seed=4294967296\": bad" },
		{ "hd44780 drift=-51", "\"drift=-51\": a drift is" },
		{ "hd44780 lit=either", "\"lit=either\": unknown word" },
		{ "hd44780 supply=5000", "\"supply=5000\": unknown word" },
		{ "st7032 supply=5", "\"supply=5\": bad number" },
		{ "st7032 40x4", "\"40x4\": a controller with I2C" },
		{ "aip31068 e=1", "\"e\": this panel has no such pin" },
		{ "ks0108 4bit", "\"4bit\": this controller" },
		{ "ks0108 256x64", "\"256x64\": a KS0108" },
		{ "ks0108 cs-codes=1,8", "\"cs-codes=1,8\": needs" },
		{ "lc7981 ram=1024", "\"160x80\": ram is" },
		{ "lc7981 100x80", "\"100x80\": an LC7981" },
		{ "st7920 144x64", "\"144x64\": an ST7920" },
	};
	struct sim_config config;
	char error[SIM_TEXT_SIZE];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(refusals); i++) {
		KUNIT_ASSERT_EQ_MSG(test,
				    sim_config_parse(&config, refusals[i][0],
						     error, sizeof(error)),
				    -EINVAL, "%s", refusals[i][0]);
		error[strlen(refusals[i][1])] = '\0';
		KUNIT_EXPECT_STREQ(test, error, refusals[i][1]);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(modules_have_their_sizes),
	KUNIT_CASE(wiring_names_the_wired_pins),
	KUNIT_CASE(refusals_name_the_word),
	{}
};

static struct kunit_suite suite = { .name = "sim-config", .test_cases = cases };

kunit_test_suite(suite);
