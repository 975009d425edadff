// SPDX-License-Identifier: GPL-2.0-only
/* setup and doctor on a Raspberry Pi 3, with its real pin controller. */
#include "testing/host/command/command.h"

#define DOCTOR	"monolcd doctor --panel "
#define CONFIG	"/boot/firmware/config.txt"

static void start(const char *device)
{
	CHECK_EQ(panel_bind(panel_find(device)), 0);
}

TEST(doctor_finds_a_pin_that_the_kernel_gave_twice)
{
	char *said;

	start("auxdisplay");
	said = EXPECT(1, DOCTOR "cfah2004a");
	CHECK_HAS(said, "FAULT  E: GPIO 21 is also used for I2S, by /i2s\n");
	CHECK_EQ(occurrences(said, "FAULT"), 3);
}

TEST(doctor_finds_a_pin_taken_later)
{
	const char *select = "/sys/kernel/debug/pinctrl/*bcm2835/pinmux-select";

	start("lcd-agm12864a");
	EXPECT(0, DOCTOR "agm12864a");
	EXPECT(0, "echo gpio18 alt0 | tee %s", select);
	CHECK_HAS(EXPECT(1, DOCTOR "agm12864a"),
		  "D2: GPIO 18 has been switched to the function alt0");
	EXPECT(0, "echo gpio18 gpio_in | tee %s", select);
	CHECK_HAS(EXPECT(1, DOCTOR "agm12864a"), "GPIO 18 has been made an input");
}

TEST(doctor_finds_a_pin_off_the_header)
{
	CHECK_HAS(EXPECT(1, DOCTOR "beyond"), "header pin 36 is GPIO 16");
}

TEST(doctor_finds_a_bus_or_address_taken_away)
{
	CHECK_HAS(EXPECT(1, DOCTOR "lcd@27"), "0x27, is also that of /soc/i2c");
	CHECK_HAS(EXPECT(1, DOCTOR "lcd@3f"), "its bus, /bus, is turned off");
}

TEST(doctor_finds_a_line_that_has_no_effect)
{
	write_file(CONFIG, "dtoverlay=monolcd-agm12864a\n");
	CHECK_HAS(EXPECT(1, DOCTOR "door"), "monolcd-agm12864a is loaded");
	write_file(CONFIG, "dtoverlay=monolcd-agm12864a,rotation=180\n");
	CHECK_HAS(EXPECT(1, DOCTOR "door"), "is not loaded as written");

	write_file(CONFIG, "");
	write_file("/boot/config.txt", "dtoverlay=monolcd-ks0108\n");
	CHECK_HAS(EXPECT(1, DOCTOR "door"), "does not read that file");
}

TEST(setup_knows_the_running_board)
{
	write_file(CONFIG, "[pi3]\ndtparam=spi=on\n");
	CHECK_HAS(EXPECT(6, "monolcd setup -n ks0108"), "pin_cs2=13");
	write_file(CONFIG, "[pi4]\ndtparam=spi=on\n");
	CHECK_LACKS(EXPECT(0, "monolcd setup -n ks0108"), "warning");
	CHECK_HAS(EXPECT(0, "monolcd setup -n hd44780"),
		  "pin_en: GPIO 21 is in use at present, for I2S");
}
