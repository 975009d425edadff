// SPDX-License-Identifier: GPL-2.0-only
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "plain.h"

/* No bus limit needs a wait here, but two edges at one instant break one. */
#define MODEL	"hd44780 4x1 running osc=100000000 data=0-7 rs=8 rw=9 " \
		"tAS=0 tAH=0 tDSW=0 tDHW=0 tCYC=0 tDDR=0 PWEH=1 PWEHR=0"
#define DATA	0xff
#define RS	0x100
#define RW	0x200
#define E	0x400
#define OTHER_E	0x800
#define LINES	12

static int open_lines(const char *node)
{
	struct gpio_v2_line_request request = {
		.num_lines = LINES,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	char *chip = first_match("/sys/bus/platform/devices/%s/gpiochip*", node);
	int fd = MUST(open(str("/dev%s", strrchr(chip, '/')), O_RDWR));

	for (int i = 0; i < LINES; i++)
		request.offsets[i] = i;
	MUST(ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request));
	return request.fd;
}

static void set(int lines, uint64_t mask, uint64_t bits)
{
	struct gpio_v2_line_values values = { .bits = bits, .mask = mask };

	MUST(ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values));
}

static uint64_t get(int lines, uint64_t mask)
{
	struct gpio_v2_line_values values = { .mask = mask };

	MUST(ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));
	return values.bits;
}

static void send(int lines, uint64_t strobe, const char *text, bool read_back)
{
	for (; *text; text++) {
		set(lines, DATA | RS, RS | *text);
		set(lines, strobe, strobe);
		if (read_back)
			get(lines, strobe);
		set(lines, strobe, 0);
		if (read_back)
			get(lines, strobe);
	}
}

TEST(serial_st7920_sits_on_three_lines)
{
	enum { SCLK = 1, SID = 2, SCS = 4 };
	int lines = open_lines("sim-gpio0");
	struct panel *panel = plain_panel("a", "gpio0",
					  "st7920 16x32 serial running sclk=0 sid=1 scs=2");

	board_control("gpio0", "slow 5000");
	set(lines, SCS, SCS);
	for (int bit = 39; bit >= 0; bit--) {
		set(lines, SCLK | SID, 0xfa60f060b0 >> bit & 1 ? SID : 0);
		set(lines, SCLK, SCLK);
	}
	CHECK_STR(top_row(panel), "ok");
	CHECK_NO_VIOLATION(panel);
}

static const struct {
	const char *label, *node, *board, *command;
} modes[] = {
	{ "free", "sim-gpio0", "gpio0", "free" },
	{ "slow", "sim-gpio0", "gpio0", "slow 5000" },
	{ "posted", "sim-gpio0", "gpio0", "posted 1000000" },
	{ "deferred", "sim-gpio0", "gpio0", "deferred 1" },
	{ "sleeping", "sim-gpio1", "gpio1", "slow 100000" },
};

TEST_EACH(text_reaches_the_glass, modes, mode)
{
	int lines = open_lines(mode->node);
	struct panel *panel = plain_panel("a", mode->board, MODEL " e=10");

	board_control(mode->board, "%s", mode->command);
	send(lines, E, "Hi\1", true);
	CHECK_STR(top_row(panel), "Hi? ");
	CHECK_STR(sim_read(panel, "cells"), "48 69 01 20\n");
	CHECK_EQ(sim_counter(panel, "pulses"), 3);
	CHECK_EQ(sim_state(panel, "cursor_col"), 3);
	CHECK_NO_VIOLATION(panel);
}

TEST(slow_writes_take_their_time)
{
	int lines = open_lines("sim-gpio0");
	struct panel *panel = plain_panel("a", "gpio0",
					  MODEL " e=10 PWEH=1000000");

	board_control("gpio0", "slow 1000000");
	board_control("gpio0", "reset");
	send(lines, E, "a", false);
	CHECK_EQ(board_counter("gpio0", "writes"), 11);
	CHECK_STR(top_row(panel), "a   ");
	CHECK_NO_VIOLATION(panel);
}

TEST(posted_writes_arrive_together)
{
	int lines = open_lines("sim-gpio0");
	struct panel *panel = plain_panel("a", "gpio0", MODEL " e=10");

	board_control("gpio0", "posted 1000000");
	/* A busy host may put a whole millisecond between two writes. */
	EVENTUALLY((send(lines, E, "a", false), sim_counter(panel, "timing")));
	CHECK_HAS(sim_read(panel, "violations"),
		  "timing: PWEH needs 1 ns, measured 0 ns");
	sim_control(panel, "reset");
	CHECK_NO_VIOLATION(panel);
}

TEST(panels_share_a_bus_and_answer_reads)
{
	struct gpio_v2_line_config inputs = {
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 1,
		.attrs[0].mask = DATA,
		.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS,
		.attrs[0].attr.flags = GPIO_V2_LINE_FLAG_INPUT,
	};
	int lines = open_lines("sim-gpio0");
	struct panel *a = plain_panel("a", "gpio0", MODEL " e=10");
	struct panel *b = plain_panel("b", "gpio0", MODEL " e=11");

	board_control("gpio0", "deferred 1");
	send(lines, E, "a", false);
	send(lines, OTHER_E, "bb", false);
	MUST(ioctl(lines, GPIO_V2_LINE_SET_CONFIG_IOCTL, &inputs));
	set(lines, RS | RW, RW);
	set(lines, OTHER_E, OTHER_E);
	CHECK_EQ(get(lines, DATA), 2);
	CHECK_HAS(read_file(SIM_DIR "/boards/gpio0/lines"),
		  "0 in 0\n1 in 1\n2 in 0\n");
	set(lines, E | OTHER_E, E);
	sim_control(a, "stuck d4 1");
	CHECK_EQ(get(lines, DATA), 0x11);
	CHECK_NO_VIOLATION(b);
	panel_detach(b);
}

TEST(trace_has_instructions_and_pins)
{
	int lines = open_lines("sim-gpio0");
	struct panel *panel = plain_panel("a", "gpio0", MODEL " e=10");
	struct glass *glass = malloc(sizeof(*glass));

	sim_control(panel, "trace on");
	send(lines, E, "\377", false);
	sim_control(panel, "trace off");
	send(lines, E, " ", false);
	CHECK_STR(strchr(sim_read(panel, "log"), ' '),
		  " chip 0 0xff write data\n");
	CHECK_HAS(sim_read(panel, "vcd"), "$var wire 1 I E $end\n");
	CHECK_HAS(sim_read(panel, "vcd"), "#0\n0A\n");
	CHECK_STR(strrchr(sim_read(panel, "vcd"), 'I') - 1, "0I\n");
	CHECK_HAS(sim_read(panel, "vcd"), "\n1I\n");

	glass_read(panel, glass);
	CHECK_EQ(glass->width, 23);
	CHECK_EQ(glass_count(glass), 40);
}

TEST(recorder_follows_another_chip)
{
	struct panel *panel;

	CHECK(run("modprobe monolcd-sim-recorder chip=none"));
	CHECK_HAS(klog(), "no GPIO chip has the label none");
	CHECK_EQ(run("modprobe monolcd-sim-recorder chip=gpio1"), 0);
	panel = plain_panel("a", "recorder", MODEL " e=10 forgiving");
	send(open_lines("sim-gpio1"), E, "rec", false);
	send(open_lines("sim-gpio0"), E, "x", false);
	CHECK_STR(top_row(panel), "rec ");

	/* A board takes its panels with it. */
	CHECK_EQ(run("rmmod monolcd-sim-recorder"), 0);
	CHECK(!exists(SIM_DIR "/panels/a"));
}

static const struct {
	const char *label, *file, *line;
	int error;
	const char *reason;
} refusals[] = {
	{ "short", "attach", "b gpio0", EINVAL, "needs a name, a board" },
	{ "name", "attach", "../b gpio0 hd44780", EINVAL, "cannot name" },
	{ "twice", "attach", "a gpio0 hd44780 e=1", EEXIST, "panel a already" },
	{ "board", "attach", "b none hd44780", ENODEV, "no board none" },
	{ "word", "attach", "b gpio0 hd44780 x", EINVAL, "\"x\": unknown word" },
	{ "line", "attach", "b gpio1 hd44780 e=64", EINVAL, "e needs a line" },
	{ "unwired", "attach", "b gpio0 hd44780", EINVAL, "d0 needs a line" },
	{ "detach", "detach", "b", ENOENT, "no panel b" },
	{ "command", "panels/a/control", "melt", EINVAL, "unknown command" },
	{ "signal", "panels/a/control", "cut x", EINVAL, "no such signal" },
	{ "few", "panels/a/control", "stuck e", EINVAL, "too few" },
	{ "many", "panels/a/control", "mend e", EINVAL, "too many" },
	{ "range", "boards/gpio0/control", "slow 1000001", ERANGE, "range" },
	{ "pull", "boards/gpio1/control", "pull 64 1", ERANGE, "range" },
};

TEST_EACH(refusal_is_explained, refusals, refusal)
{
	plain_panel("a", "gpio0", MODEL " e=10");
	CHECK_EQ(try_write(str(SIM_DIR "/%s", refusal->file), "%s\n",
			   refusal->line), -refusal->error);
	CHECK_HAS(klog(), refusal->reason);
}
