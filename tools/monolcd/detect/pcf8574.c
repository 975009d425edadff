// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the pin map of a PCF8574 backpack by trying each: under the right one,
 * the module gives back an address that it was given. A high pin is only a weak
 * pull-up, so a wrong map does no harm.
 */
#include <string.h>
#include <unistd.h>

#include "monolcd/detect/detect.h"

#define ALL_HIGH	0xff
#define SET_ADDRESS	0x80
#define TWO_LINES_4_BIT	0x28
/* For a clone at half speed: Home, which a stray nibble can make; the rest. */
#define SLOWEST_US	6000
#define USUAL_US	130

#define CONTROLS	4
#define CONTROL_ORDERS	(4 * 3 * 2)
#define DATA_ORDERS	4

/* The spare pin stays high. If it is really RS, R/W or E, the trial fails. */
static uint8_t levels_for(const struct monolcd_backpack *map, uint8_t nibble)
{
	uint8_t levels = backpack_mask(map, BACKPACK_LIGHT);

	for (int i = 0; i < 4; i++)
		if (nibble >> i & 1)
			levels |= backpack_mask(map, BACKPACK_D4 + i);
	return levels;
}

static void write_nibble(struct i2c_chip *chip,
			 const struct monolcd_backpack *map, uint8_t nibble,
			 unsigned int wait_us)
{
	uint8_t levels = levels_for(map, nibble);

	I2C_WRITE(chip, levels, levels | backpack_mask(map, BACKPACK_E), levels);
	usleep(wait_us);
}

static void instruct(struct i2c_chip *chip, const struct monolcd_backpack *map,
		     uint8_t instruction)
{
	write_nibble(chip, map, instruction >> 4, 0);
	write_nibble(chip, map, instruction, USUAL_US);
}

static uint8_t read_nibble(struct i2c_chip *chip,
			   const struct monolcd_backpack *map)
{
	uint8_t idle = levels_for(map, 0x0f) | backpack_mask(map, BACKPACK_RW);
	uint8_t levels, nibble = 0;

	I2C_WRITE(chip, idle, idle | backpack_mask(map, BACKPACK_E));
	levels = i2c_read(chip);
	I2C_WRITE(chip, idle);

	for (int i = 0; i < 4; i++)
		if (levels & backpack_mask(map, BACKPACK_D4 + i))
			nibble |= 1 << i;
	return nibble;
}

static bool gives_back(struct i2c_chip *chip,
		       const struct monolcd_backpack *map, uint8_t address)
{
	uint8_t high;

	instruct(chip, map, SET_ADDRESS | address);
	high = read_nibble(chip, map);
	return (high << 4 | read_nibble(chip, map)) == address;
}

static bool fits(struct i2c_chip *chip, const struct monolcd_backpack *map)
{
	I2C_WRITE(chip, ALL_HIGH, ALL_HIGH ^ backpack_mask(map, BACKPACK_E));
	usleep(SLOWEST_US);
	for (int i = 0; i < 3; i++)
		write_nibble(chip, map, 0x3, i ? USUAL_US : SLOWEST_US);
	write_nibble(chip, map, 0x2, USUAL_US);
	instruct(chip, map, TWO_LINES_4_BIT);

	return gives_back(chip, map, 0x45) && gives_back(chip, map, 0x1a) &&
	       !chip->error;
}

/* Data on either half, in either direction, and the rest in any order. */
static void make_map(unsigned int number, struct monolcd_backpack *map)
{
	int data = number & 1 ? 0 : 4, reversed = number & 2 ? 3 : 0;
	signed char left[CONTROLS];

	for (int i = 0; i < CONTROLS; i++) {
		map->bit[BACKPACK_D4 + i] = data + (i ^ reversed);
		left[i] = 4 - data + i;
	}

	number /= DATA_ORDERS;
	for (int count = CONTROLS; count; number /= count--) {
		map->bit[BACKPACK_E + CONTROLS - count] = left[number % count];
		left[number % count] = left[count - 1];
	}
}

static bool find_map(struct i2c_chip *chip, struct monolcd_backpack *map)
{
	const struct monolcd_backpack *known = NULL;
	bool loaded;

	/* Nothing pulls a relay board's pins low. Spare it the long search. */
	I2C_WRITE(chip, ALL_HIGH);
	loaded = i2c_read(chip) != ALL_HIGH;

	while ((known = monolcd_backpack_next(MONOLCD_PCF8574, known))) {
		*map = *known;
		if (fits(chip, map))
			return true;
	}
	for (int i = 0; loaded && i < DATA_ORDERS * CONTROL_ORDERS; i++) {
		make_map(i, map);
		if (fits(chip, map))
			return true;
	}
	return false;
}

bool detect_on_pcf8574(struct i2c_chip *chip, struct monolcd_backpack *board)
{
	bool found = find_map(chip, board);

	/* The base of an NPN transistor holds its pin low. */
	board->light_low = i2c_read(chip) & backpack_mask(board, BACKPACK_LIGHT);
	I2C_WRITE(chip, ALL_HIGH ^ backpack_mask(board, BACKPACK_E), ALL_HIGH);
	return found;
}
