// SPDX-License-Identifier: GPL-2.0-only
/* The parallel bus's pins as GPIO descriptors, sleeping ones included. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/string.h>

#include "bus/claim.h"
#include "bus/parallel.h"
#include "compat/core.h"
#include "settings/read.h"

/**
 * struct monolcd_gpio - a parallel bus on GPIO lines
 * @parallel: the bus
 * @pins: its view of the lines
 * @line: the descriptors
 * @posted: the lines where a write may be posted, and a read can push it out
 * @batched: the lines on chips that may set several in one write
 * @same_chip: for each line, all the lines on its GPIO chip
 */
struct monolcd_gpio {
	struct monolcd_parallel parallel;
	struct monolcd_pins pins;
	struct gpio_desc *line[MONOLCD_LINES];
	u32 posted;
	u32 batched;
	u32 same_chip[MONOLCD_LINES];
};

static struct monolcd_gpio *to_gpio(struct monolcd_pins *pins)
{
	return container_of(pins, struct monolcd_gpio, pins);
}

/*
 * On the Raspberry Pi 5 writes cross PCIe, and ones spaced by microseconds can
 * reach the pins together. A read from the same chip pushes them out.
 */
static int push_out(struct monolcd_gpio *gpio, u32 written)
{
	unsigned int line;
	int ret;

	for (written &= gpio->posted; written;
	     written &= ~gpio->same_chip[line]) {
		/* A control line if there is one, as that is never an input. */
		line = __fls(gpio->same_chip[__ffs(written)]);
		ret = gpiod_get_raw_value_cansleep(gpio->line[line]);
		if (ret < 0)
			return ret;
	}

	return 0;
}

/* As an array, so that an expander needs one transfer for all the lines. */
static int set_lines(struct monolcd_gpio *gpio, u32 mask, u32 levels)
{
	struct gpio_desc *descs[MONOLCD_LINES];
	unsigned long lines = mask, values = 0;
	unsigned int line, count = 0;

	for_each_set_bit(line, &lines, MONOLCD_LINES) {
		values |= (levels >> line & 1) << count;
		descs[count++] = gpio->line[line];
	}

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

static int set_one_by_one(struct monolcd_gpio *gpio, u32 mask, u32 levels)
{
	unsigned int line;
	int ret = 0;

	for (; !ret && mask; mask &= mask - 1) {
		line = __ffs(mask);
		ret = gpiod_set_value_cansleep(gpio->line[line],
					       levels >> line & 1);
	}

	return ret;
}

/* An array costs as much as one more line, so it must save a write. */
static int monolcd_gpio_set(struct monolcd_pins *pins, u32 mask, u32 levels)
{
	struct monolcd_gpio *gpio = to_gpio(pins);
	int ret;

	if (is_power_of_2(mask) || !(mask & gpio->batched))
		ret = set_one_by_one(gpio, mask, levels);
	else
		ret = set_lines(gpio, mask, levels);

	return ret ?: push_out(gpio, mask);
}

/* The mask has no holes: it is a flag, a nibble or a byte. */
static int monolcd_gpio_get(struct monolcd_pins *pins, u32 mask)
{
	unsigned int first = __ffs(mask);
	struct gpio_desc **lines = &to_gpio(pins)->line[first];
	unsigned long values = 0;
	int ret;

	if (is_power_of_2(mask)) {
		ret = gpiod_get_value_cansleep(*lines);
		return ret > 0 ? mask : ret;
	}

	return gpiod_get_array_value_cansleep(hweight32(mask), lines, NULL,
					      &values) ?: values << first;
}

static int turn_data_lines(struct monolcd_pins *pins, bool output, u32 levels)
{
	unsigned long lines = pins->wired & MONOLCD_DATA_LINES;
	struct monolcd_gpio *gpio = to_gpio(pins);
	unsigned int line;
	int ret;

	for_each_set_bit(line, &lines, MONOLCD_LINES) {
		if (output)
			ret = gpiod_direction_output(gpio->line[line],
						     levels >> line & 1);
		else
			ret = gpiod_direction_input(gpio->line[line]);
		if (ret)
			return ret;
	}

	return push_out(gpio, lines);
}

static int monolcd_gpio_listen(struct monolcd_pins *pins)
{
	return turn_data_lines(pins, false, 0);
}

static int monolcd_gpio_talk(struct monolcd_pins *pins, u32 levels)
{
	return turn_data_lines(pins, true, levels);
}

/*
 * That a chip may sleep proves nothing: memory-mapped ones say so too, for the
 * sake of their pin controller. So only a known bus is spared the read.
 */
static bool writes_arrive_at_once(const struct gpio_chip *chip)
{
	static const char * const buses[] = { "i2c", "spi", "usb" };
	struct device *dev;

	for (dev = chip->parent; dev; dev = dev->parent)
		if (dev->bus &&
		    match_string(buses, ARRAY_SIZE(buses), dev->bus->name) >= 0)
			return true;

	/* Port I/O is never posted. */
	return chip->label && strstarts(chip->label, "parport");
}

static const struct gpio_chip *chip_of(struct gpio_desc *line)
{
	return gpio_device_get_chip(gpiod_to_gpio_device(line));
}

static bool can_get(struct gpio_desc *line)
{
	const struct gpio_chip *chip = chip_of(line);

	return chip && chip->get;
}

static bool may_set_several(struct gpio_desc *line)
{
	const struct gpio_chip *chip = chip_of(line);

	return !chip || chip->can_sleep || chip->set_multiple;
}

static int claim_lines(struct monolcd_gpio *gpio, struct device *dev,
		       enum monolcd_line first, unsigned int min,
		       unsigned int max)
{
	int count = monolcd_count_gpios(dev, first, min, max);
	unsigned int line;
	int i;

	if (count < 0)
		return count;

	for (i = 0; i < count; i++) {
		line = first + i;
		gpio->line[line] = devm_monolcd_claim(dev, line, i);
		if (IS_ERR(gpio->line[line]))
			return PTR_ERR(gpio->line[line]);

		gpio->pins.wired |= BIT(line);
		if (can_get(gpio->line[line]) &&
		    !writes_arrive_at_once(chip_of(gpio->line[line])))
			gpio->posted |= BIT(line);
		if (may_set_several(gpio->line[line]))
			gpio->batched |= BIT(line);
	}

	return 0;
}

static int claim_data_lines(struct monolcd_gpio *gpio, struct device *dev,
			    bool four_bit)
{
	int count = monolcd_count_gpios(dev, MONOLCD_D0, 1, U8_MAX);

	if (count < 0)
		return count;
	if (count != 8 && !(count == 4 && four_bit))
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %d GPIOs, but this panel takes %s\n",
				     count, four_bit ? "4 or 8" : "8");

	return claim_lines(gpio, dev, MONOLCD_D7 + 1 - count, count, count);
}

/* E and R/W come first: with them low, the module cannot drive the bus. */
static int claim_all(struct monolcd_gpio *gpio, struct device *dev,
		     const struct monolcd_interface *interface)
{
	unsigned int enables = interface->enable_per_chip ? interface->chips : 1;

	return claim_lines(gpio, dev, MONOLCD_E, enables, enables) ?:
	       claim_lines(gpio, dev, MONOLCD_RW, 0, 1) ?:
	       claim_lines(gpio, dev, MONOLCD_DIR, 0, 1) ?:
	       claim_lines(gpio, dev, MONOLCD_RS, 1, 1) ?:
	       claim_lines(gpio, dev, MONOLCD_CS1, interface->min_selects,
			   interface->max_selects) ?:
	       claim_data_lines(gpio, dev, interface->four_bit) ?:
	       claim_lines(gpio, dev, MONOLCD_RESET, 0,
			   !!(interface->controls & BIT(MONOLCD_RESET))) ?:
	       claim_lines(gpio, dev, MONOLCD_DISOFF, 0,
			   !!(interface->controls & BIT(MONOLCD_DISOFF)));
}

static void group_by_chip(struct monolcd_gpio *gpio)
{
	unsigned long wired = gpio->pins.wired;
	unsigned int a, b;

	for_each_set_bit(a, &wired, MONOLCD_LINES)
		for_each_set_bit(b, &wired, MONOLCD_LINES)
			if (gpiod_to_gpio_device(gpio->line[a]) ==
			    gpiod_to_gpio_device(gpio->line[b]))
				gpio->same_chip[a] |= BIT(b);
}

static bool can_get_data_lines(struct monolcd_gpio *gpio)
{
	unsigned long lines = gpio->pins.wired & MONOLCD_DATA_LINES;
	unsigned int line;

	for_each_set_bit(line, &lines, MONOLCD_LINES)
		if (!can_get(gpio->line[line]))
			return false;

	return true;
}

static int check_readable(struct monolcd_gpio *gpio, struct device *dev)
{
	int ret;

	if (!gpio->line[MONOLCD_RW])
		return dev_err_probe(dev, -EINVAL,
				     "monolcd,busy-flag needs rw-gpios\n");

	ret = (can_get_data_lines(gpio) ? 0 : -EINVAL) ?:
	      monolcd_gpio_listen(&gpio->pins) ?:
	      monolcd_gpio_talk(&gpio->pins, 0);
	if (ret)
		return dev_err_probe(dev, ret,
				     "monolcd,busy-flag needs data-gpios that can be inputs\n");

	return 0;
}

struct monolcd_bus *
devm_monolcd_gpio_bus(struct device *dev,
		      const struct monolcd_interface *interface,
		      struct monolcd_clock *clock)
{
	bool readable = monolcd_read_flag(dev, SETTING(busy_flag));
	struct monolcd_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = claim_all(gpio, dev, interface);
	if (ret)
		return ERR_PTR(ret);

	group_by_chip(gpio);
	ret = push_out(gpio, gpio->pins.wired);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret,
					     "cannot read a GPIO back\n"));

	ret = readable ? check_readable(gpio, dev) : 0;
	if (ret)
		return ERR_PTR(ret);

	gpio->pins.set = monolcd_gpio_set;
	gpio->pins.get = monolcd_gpio_get;
	gpio->pins.listen = monolcd_gpio_listen;
	gpio->pins.talk = monolcd_gpio_talk;
	monolcd_parallel_init(&gpio->parallel, dev, interface, &gpio->pins,
			      clock, readable);

	return &gpio->parallel.bus;
}

struct monolcd_pins *devm_monolcd_gpio_serial_pins(struct device *dev)
{
	struct monolcd_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = claim_lines(gpio, dev, MONOLCD_RS, 1, 1) ?:
	      claim_lines(gpio, dev, MONOLCD_E, 1, 1) ?:
	      claim_lines(gpio, dev, MONOLCD_RW, 1, 1) ?:
	      claim_lines(gpio, dev, MONOLCD_RESET, 0, 1);
	if (ret)
		return ERR_PTR(ret);

	group_by_chip(gpio);
	gpio->pins.set = monolcd_gpio_set;
	ret = push_out(gpio, gpio->pins.wired);

	return ret ? ERR_PTR(ret) : &gpio->pins;
}
EXPORT_SYMBOL_GPL(devm_monolcd_gpio_serial_pins);
