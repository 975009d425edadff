// SPDX-License-Identifier: GPL-2.0-only
/* The port as a GPIO chip, through the lines that a panel leaves free. */
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "port.h"

#define OUTPUT	GPIO_V2_LINE_FLAG_OUTPUT
#define INPUT	GPIO_V2_LINE_FLAG_INPUT

/* The chip outlives its panel, which leaves all its lines free. */
static int open_chip(bool bidirectional)
{
	char *chip;

	fresh_port(bidirectional);
	CHECK_EQ(load("panel=hd44780,wiring=panel"), 0);
	panel_unbind(panel_find("monolcd-hd44780.0"));
	chip = first_match("/sys/devices/platform/monolcd-parport*/gpiochip*");
	CHECK(chip);
	return MUST(open(str("/dev%s", strrchr(chip, '/')), O_RDWR));
}

/* Returns the line's descriptor, or -1. */
static int request(int chip, unsigned int pin, uint64_t direction)
{
	struct gpio_v2_line_request line = {
		.offsets = { pin },
		.config.flags = direction,
		.num_lines = 1,
	};

	return ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &line) ?: line.fd;
}

static int get(int line)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	return ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ?:
	       (int)values.bits;
}

static void set(int line, bool level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	MUST(ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values));
}

static char *connector(void)
{
	return read_file(SIM_DIR "/boards/parport/lines");
}

TEST(an_output_moves_its_pin_and_no_other)
{
	static const unsigned int pins[] = {
		1, 2, 3, 4, 5, 6, 7, 8, 9, 14, 16, 17,
	};
	int chip = open_chip(false);

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		int line = MUST(request(chip, pins[i], OUTPUT));
		char *wanted = connector();
		char *entry = strstr(wanted, str("\n%u out 0\n", pins[i]));

		CHECK(entry);
		CHECK_EQ(get(line), 0);
		strchr(entry + 1, '\n')[-1] = '1';
		set(line, true);
		CHECK_STR(connector(), wanted);
		CHECK_EQ(get(line), 1);
	}
}

TEST(an_input_gives_the_level_at_the_connector)
{
	static const unsigned int pins[] = { 10, 11, 12, 13, 15, 2, 9 };
	int chip = open_chip(true);

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		int line = MUST(request(chip, pins[i], INPUT));

		for (int level = 1; level >= 0; level--) {
			board_control("parport", "pull %u %d", pins[i], level);
			CHECK_EQ(get(line), level);
		}
	}
}

TEST(impossible_directions_are_refused)
{
	int chip = open_chip(false);

	CHECK_ERRNO(request(chip, 11, OUTPUT), EOPNOTSUPP);
	CHECK_HAS(klog(), "pin 11 of parport0 is an input only");
	CHECK_ERRNO(request(chip, 14, INPUT), EOPNOTSUPP);
	CHECK_ERRNO(request(chip, 2, INPUT), EOPNOTSUPP);
	CHECK_HAS(klog(), "pin 2 of parport0 is an output only");
	CHECK_ERRNO(request(chip, 0, OUTPUT), EINVAL);
}

TEST(the_data_pins_turn_together)
{
	int chip = open_chip(true), input;

	set(MUST(request(chip, 3, OUTPUT)), true);
	input = MUST(request(chip, 2, INPUT));
	CHECK_HAS(connector(), "\n3 in ");
	CHECK_ERRNO(get(input), EBUSY);
	CHECK_HAS(klog(), "pins 2-9 must be all inputs or all outputs");

	close(input);
	MUST(request(chip, 2, OUTPUT));
	CHECK_HAS(connector(), "\n2 out 0\n3 out 1\n");
}

TEST(resume_restores_the_levels)
{
	int chip = open_chip(false);
	char *wanted;

	set(MUST(request(chip, 3, OUTPUT)), true);
	set(MUST(request(chip, 17, OUTPUT)), true);
	wanted = connector();
	board_control("parport", "power-cycle");
	CHECK(strcmp(connector(), wanted));

	CHECK_EQ(run("modprobe monolcd-sim-system"), 0);
	write_file(SIM_DIR "-system/resume", "monolcd-parport-gpio.0");
	CHECK_STR(connector(), wanted);
}

/* Each access takes a microsecond, and none is posted. */
TEST(writes_are_not_read_back)
{
	open_chip(false);
	board_control("parport", "reset");
	CHECK_EQ(panel_bind(panel_find("monolcd-hd44780.0")), 0);
	CHECK(board_counter("parport", "writes"));
	CHECK_EQ(board_counter("parport", "reads"), 0);
}
