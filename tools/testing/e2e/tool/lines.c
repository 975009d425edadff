// SPDX-License-Identifier: GPL-2.0-only
/* Through libgpiod: the lines that a driver claims, and their release. */
#include "monolcd/gpio/gpio.h"
#include "tool.h"

#define LINES	32
#define D4_D7	" D4:22 D5:23 D6:24 D7:25"

/* Each is SIGNAL:GPIO, then the level at rest if that is fixed. */
static const struct claim {
	const char *device, *model, *lines;
} claims[] = {
	{ "auxdisplay", "cfah2004a",
	  " D4:6 D5:13 D6:19 RS:20 E:21=0 D7:26" },
	{ "writes", "cfah2004a",
	  " D4:6 D5:13 RW:14=0 D6:19 RS:20 E:21=0 D7:26" },
	{ "readsks", "agm12864a",
	  " D0:4 RS:5 CS2:7 CS1:12 RW:14 DIR:15 E:16=0 D1:17 D2:18" D4_D7 " D3:27" },
	{ "allpins", "cfag16080a",
	  " D0:4 RS:5 CS1:6 DISOFF:7=1 RESET:8=1 BL:12=1 E:16=0 D1:17 D2:18" D4_D7 " D3:27" },
	{ "readsst4", "cfag14432c",
	  " RS:5 RW:14 E:16=0" D4_D7 },
};

static const char *header_chip(void)
{
	return str("/dev/%s", basename(first_match("%s/gpiochip*",
		   "/sys/bus/platform/devices/sim-gpio0")));
}

/* libgpiod cannot read a line that another holds, so the board tells. */
static int level_of(unsigned int line)
{
	return field(read_file(SIM_DIR "/boards/gpio0/lines"),
		     str("%u out", line));
}

static char *claimed(const char *wanted)
{
	struct gpio_info info;
	char *text = "";

	for (unsigned int line = 0; line < LINES; line++) {
		CHECK(gpio_get_info(header_chip(), line, &info));
		if (!info.used)
			continue;
		CHECK(!strncmp(info.consumer, "monolcd-", 8));
		CHECK(!gpio_claim(header_chip(), line, "test", GPIO_INPUT));
		CHECK_EQ(errno, EBUSY);
		/* A bus that rests turned round must not be driven. */
		if (!strcmp(info.consumer, "monolcd-D7"))
			CHECK_EQ(info.output, !strstr(wanted, "RW:14 ") ||
				 !level_of(14));
		text = str("%s %s:%u", text, info.consumer + 8, line);
		if (strstr(wanted, str(":%u=", line))) {
			CHECK(info.output);
			text = str("%s=%d", text, level_of(line));
		}
	}
	return text;
}

TEST_EACH(driver_claims_and_releases, claims, c)
{
	struct panel *panel;

	CHECK_STR(claimed(""), "");
	panel = panel_start(c->device, "%s warm", c->model);
	panel_print(panel, "\fx");
	CHECK_STR(claimed(c->lines), c->lines);

	panel_stop(panel);
	CHECK_STR(claimed(""), "");
	for (unsigned int line = 0; line < LINES; line++)
		CHECK(gpio_claim(header_chip(), line, "test", GPIO_INPUT));
}
