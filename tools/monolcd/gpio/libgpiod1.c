// SPDX-License-Identifier: GPL-2.0-only
/* Single GPIO lines through libgpiod 1.6. */
#include <errno.h>
#include <gpiod.h>
#include <stdio.h>

#include "monolcd/gpio/gpio.h"

/* Only libgpiod 1 has bulks. */
#ifdef GPIOD_LINE_BULK_MAX_LINES

static void close_chip(struct gpiod_chip *chip)
{
	int error = errno;

	if (chip)
		gpiod_chip_close(chip);
	errno = error;
}

/* Each line has a chip handle of its own. */
static struct gpiod_line *open_line(const char *path, unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line *line;

	line = chip ? gpiod_chip_get_line(chip, offset) : NULL;
	if (!line)
		close_chip(chip);
	return line;
}

bool gpio_get_info(const char *path, unsigned int offset,
		   struct gpio_info *info)
{
	struct gpiod_line *line = open_line(path, offset);

	if (!line)
		return false;

	info->used = gpiod_line_is_used(line);
	info->output = gpiod_line_direction(line) ==
		       GPIOD_LINE_DIRECTION_OUTPUT;
	info->active_low = gpiod_line_active_state(line) ==
			   GPIOD_LINE_ACTIVE_STATE_LOW;
	snprintf(info->consumer, sizeof(info->consumer), "%s",
		 gpiod_line_consumer(line) ?: "");
	close_chip(gpiod_line_get_chip(line));
	return true;
}

struct gpio *gpio_claim(const char *path, unsigned int offset,
			const char *consumer, int level)
{
	struct gpiod_line *line = open_line(path, offset);

	if (!line)
		return NULL;
	if (level == GPIO_INPUT ?
	    gpiod_line_request_input(line, consumer) :
	    gpiod_line_request_output(line, consumer, level)) {
		close_chip(gpiod_line_get_chip(line));
		return NULL;
	}
	return (struct gpio *)line;
}

bool gpio_set(struct gpio *gpio, bool level)
{
	return !gpiod_line_set_value((struct gpiod_line *)gpio, level);
}

void gpio_release(struct gpio *gpio)
{
	if (gpio)
		close_chip(gpiod_line_get_chip((struct gpiod_line *)gpio));
}

#endif
