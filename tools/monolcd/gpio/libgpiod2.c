// SPDX-License-Identifier: GPL-2.0-only
/* Single GPIO lines through libgpiod 2. */
#include <errno.h>
#include <gpiod.h>
#include <stdio.h>

#include "monolcd/gpio/gpio.h"

/* Only libgpiod 1 has bulks. */
#ifndef GPIOD_LINE_BULK_MAX_LINES

bool gpio_get_info(const char *path, unsigned int offset,
		   struct gpio_info *info)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_info *line;

	if (!chip)
		return false;
	line = gpiod_chip_get_line_info(chip, offset);
	gpiod_chip_close(chip);
	if (!line)
		return false;

	info->used = gpiod_line_info_is_used(line);
	info->output = gpiod_line_info_get_direction(line) ==
		       GPIOD_LINE_DIRECTION_OUTPUT;
	info->active_low = gpiod_line_info_is_active_low(line);
	snprintf(info->consumer, sizeof(info->consumer), "%s",
		 gpiod_line_info_get_consumer(line) ?: "");
	gpiod_line_info_free(line);
	return true;
}

static enum gpiod_line_value value_of(bool level)
{
	return level ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

static bool configure(struct gpiod_line_config *config, unsigned int offset,
		      int level)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	int failed;

	if (!settings)
		return false;
	gpiod_line_settings_set_direction(settings, level == GPIO_INPUT ?
					  GPIOD_LINE_DIRECTION_INPUT :
					  GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_settings_set_output_value(settings, value_of(level == 1));
	failed = gpiod_line_config_add_line_settings(config, &offset, 1,
						     settings);
	gpiod_line_settings_free(settings);
	return !failed;
}

struct gpio *gpio_claim(const char *path, unsigned int offset,
			const char *consumer, int level)
{
	struct gpiod_request_config *names = gpiod_request_config_new();
	struct gpiod_line_config *config = gpiod_line_config_new();
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_request *request = NULL;
	int error;

	if (chip && names && config && configure(config, offset, level)) {
		gpiod_request_config_set_consumer(names, consumer);
		request = gpiod_chip_request_lines(chip, names, config);
	}

	error = errno;
	if (chip)
		gpiod_chip_close(chip);
	gpiod_line_config_free(config);
	gpiod_request_config_free(names);
	errno = error;
	return (struct gpio *)request;
}

bool gpio_set(struct gpio *gpio, bool level)
{
	enum gpiod_line_value value = value_of(level);

	return !gpiod_line_request_set_values((struct gpiod_line_request *)gpio,
					      &value);
}

void gpio_release(struct gpio *gpio)
{
	if (gpio)
		gpiod_line_request_release((struct gpiod_line_request *)gpio);
}

#endif
