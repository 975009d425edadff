// SPDX-License-Identifier: GPL-2.0-only
/* monolcd detect: which backpack is on the I2C bus? */
#include <ctype.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "monolcd/base/cli.h"
#include "monolcd/base/file.h"
#include "monolcd/detect/verdict.h"

#define FIRST_ADDRESS	0x20
#define LAST_ADDRESS	0x3f
#define RANGES		"0x20-0x27 or 0x38-0x3f"

static const char *bus_option, *yes, *backpack;

static const struct cli_option options[] = {
	{ "bus", 'b', "N", &bus_option, "use /dev/i2c-N (default 1)" },
	{ "yes", 'y', NULL, &yes, "do not ask before writing" },
	{ "backpack", 0, NULL, &backpack, "0x3e is a backpack, and may be read" },
	{ }
};

static bool suits_a_panel(unsigned long address)
{
	return (address >= FIRST_ADDRESS && address <= 0x27) ||
	       (address >= 0x38 && address <= LAST_ADDRESS);
}

static int list_addresses(const struct i2c_chip *bus)
{
	char driver[PATH_MAX];
	unsigned int count = 0;

	for (unsigned int at = FIRST_ADDRESS; at <= LAST_ADDRESS; at++) {
		if (!suits_a_panel(at))
			continue;
		if (i2c_driver(bus, at, driver))
			printf("0x%02x  has the driver %s\n", at,
			       basename(driver));
		else if (i2c_answers(bus, at))
			printf("0x%02x  answers\n", at);
		else
			continue;
		count++;
	}
	if (!count)
		return fail(STATUS_MISSING,
			    "nothing answers at %s on I2C bus %u; check its power, and that SDA and SCL are not swapped",
			    RANGES, bus->bus);

	printf("\nIf you know that one is the panel: sudo monolcd detect %s%s%sADDRESS\n",
	       bus_option ? "--bus " : "", bus_option ?: "",
	       bus_option ? " " : "");
	return STATUS_OK;
}

/* In hex, with or without 0x, as i2cdetect shows it. */
static int parse_address(const char *text, unsigned int *address)
{
	char *end;
	unsigned long number = strtoul(text, &end, 16);

	if (!isxdigit((unsigned char)*text) || *end || !suits_a_panel(number))
		return fail(STATUS_USAGE,
			    "%s: a panel's address is in hex, and in " RANGES,
			    text);
	*address = number;
	return STATUS_OK;
}

static bool agrees(const struct i2c_chip *chip, const char *driver)
{
	char answer[16];

	printf("This writes to the chip at 0x%02x. If that is a relay board, and not a\n"
	       "panel, its relays will switch; another chip may lose its settings.\n",
	       chip->address);
	if (*driver)
		puts("The panel is stopped meanwhile, and programs must open it again.");
	if (!yes && isatty(STDIN_FILENO)) {
		fputs("Go on? [y/N] ", stdout);
		fflush(stdout);
		if (!fgets(answer, sizeof(answer), stdin) ||
		    tolower((unsigned char)*answer) != 'y')
			return false;
	}
	putchar('\n');
	fflush(stdout);
	return true;
}

static int examine(struct i2c_chip *chip)
{
	enum monolcd_expander_type type = detect_expander(chip);
	struct monolcd_backpack board;
	bool found = false;

	if (type == MONOLCD_PCF8574)
		found = detect_on_pcf8574(chip, &board);
	else if (type != MONOLCD_EXPANDERS)
		found = detect_on_mcp23x(chip, type, &board);

	if (chip->error)
		return fail(STATUS_FAULT,
			    "a transfer to 0x%02x failed: %s; check the wires and their pull-ups",
			    chip->address, strerror(chip->error));
	if (found)
		return verdict_on_board(chip, &board);
	return type == MONOLCD_EXPANDERS ? verdict_on_other_chip(chip) :
					   verdict_on_bare_chip(chip, type);
}

/* No signal may leave the panel without its driver. */
static int examine_unbound(struct i2c_chip *chip, const char *driver)
{
	char device[32] = "";
	sigset_t all, before;
	int status;

	append(device, sizeof(device), "%u-%04x", chip->bus, chip->address);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);

	if (!attribute_write(driver, "unbind", device)) {
		status = fail_errno("cannot stop the panel %s", device);
	} else {
		status = examine(chip);
		if (!attribute_write(driver, "bind", device))
			note("the panel did not start again; dmesg says why");
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	return status;
}

static int look_at(struct i2c_chip *chip)
{
	char driver[PATH_MAX];

	if (!i2c_driver(chip, chip->address, driver))
		*driver = 0;
	else if (!after(basename(driver), "monolcd-"))
		return fail(STATUS_BUSY, "0x%02x belongs to the driver %s",
			    chip->address, basename(driver));

	if (!i2c_answers(chip, chip->address))
		return fail(STATUS_MISSING,
			    "nothing answers at 0x%02x; with no address, detect lists those that do",
			    chip->address);
	if (chip->address == I2C_WRITE_ONLY && !backpack)
		return verdict_on_write_only(chip);
	if (!agrees(chip, driver))
		return fail(STATUS_FAULT, "nothing was written");
	return *driver ? examine_unbound(chip, driver) : examine(chip);
}

static int run(char **operands)
{
	unsigned int bus = I2C_USUAL_BUS, address = 0;
	struct i2c_chip chip = { -1 };
	int status;

	status = cli_number("--bus", bus_option, 0, UINT16_MAX, &bus) ?:
		 (operands[0] ? parse_address(operands[0], &address) : 0) ?:
		 i2c_open(&chip, bus);
	chip.address = address;
	if (!status)
		status = address ? look_at(&chip) : list_addresses(&chip);
	if (chip.fd >= 0)
		close(chip.fd);
	return status;
}

const struct command detect_command = {
	.name = "detect",
	.operands = "[ADDRESS]",
	.summary = "find the chip and pin map of an I2C backpack",
	.details =
	"With no ADDRESS, list those that answer, and write nothing. With one, find\n"
	"the chip, its pin map and the backlight's polarity, and print the setup\n"
	"command. That writes to the chip, and would switch a relay board.\n",
	.options = options,
	.max_operands = 1,
	.run = run,
};
