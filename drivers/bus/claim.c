// SPDX-License-Identifier: GPL-2.0-only
/* Claims a signal's GPIO, and says in a wirer's terms why it cannot. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "bus/claim.h"
#include "compat/core.h"

struct monolcd_signal {
	const char *name;
	const char *con_id;
	const char *property;
};

static const struct monolcd_signal signals[MONOLCD_LINES] = {
	[MONOLCD_D0] = { "D0", "data", "data-gpios" },
	[MONOLCD_D0 + 1] = { "D1", "data", "data-gpios" },
	[MONOLCD_D0 + 2] = { "D2", "data", "data-gpios" },
	[MONOLCD_D0 + 3] = { "D3", "data", "data-gpios" },
	[MONOLCD_D0 + 4] = { "D4", "data", "data-gpios" },
	[MONOLCD_D0 + 5] = { "D5", "data", "data-gpios" },
	[MONOLCD_D0 + 6] = { "D6", "data", "data-gpios" },
	[MONOLCD_D0 + 7] = { "D7", "data", "data-gpios" },
	[MONOLCD_RS] = { "RS", "rs", "rs-gpios" },
	[MONOLCD_RW] = { "RW", "rw", "rw-gpios" },
	[MONOLCD_CS1] = { "CS1", "cs", "cs-gpios" },
	[MONOLCD_CS2] = { "CS2", "cs", "cs-gpios" },
	[MONOLCD_CS3] = { "CS3", "cs", "cs-gpios" },
	[MONOLCD_E] = { "E", "enable", "enable-gpios" },
	[MONOLCD_E2] = { "E2", "enable", "enable-gpios" },
	[MONOLCD_DIR] = { "DIR", "direction", "direction-gpios" },
	[MONOLCD_RESET] = { "RESET", "reset", "reset-gpios" },
	[MONOLCD_DISOFF] = { "DISOFF", "display-off", "display-off-gpios" },
	[MONOLCD_BACKLIGHT] = { "BL", "backlight", "backlight-gpios" },
};

/* The caller puts pin->fwnode. Lookup tables have no such description. */
static int find_pin(struct device *dev, enum monolcd_line line,
		    unsigned int index, struct fwnode_reference_args *pin)
{
	struct fwnode_handle *node = dev_fwnode(dev);

	return fwnode_property_get_reference_args(node, signals[line].property,
						  is_software_node(node) ?
						  NULL : "#gpio-cells",
						  2, index, pin);
}

static bool has_pin(struct device *dev, enum monolcd_line line,
		    unsigned int index, const struct fwnode_reference_args *pin)
{
	struct fwnode_reference_args other;
	unsigned int cells;
	bool same;

	if (find_pin(dev, line, index, &other))
		return false;

	/* The last of several cells holds flags. */
	cells = max(pin->nargs, 2U) - 1;
	same = other.fwnode == pin->fwnode &&
	       !memcmp(other.args, pin->args, cells * sizeof(pin->args[0]));
	fwnode_handle_put(other.fwnode);

	return same;
}

/* Returns the other signal on the same pin, or a negative number. */
static int find_twin(struct device *dev, enum monolcd_line line,
		     const struct fwnode_reference_args *pin)
{
	int other = gpiod_count(dev, "data") == 4 ? MONOLCD_D4 : MONOLCD_D0;
	int first = other;

	for (; other < MONOLCD_LINES; other++) {
		if (strcmp(signals[other].con_id, signals[first].con_id))
			first = other;
		if (other != line && has_pin(dev, other, other - first, pin))
			return other;
	}

	return -ENOENT;
}

static int check_pin(struct device *dev, enum monolcd_line line,
		     const struct fwnode_reference_args *pin)
{
	const struct monolcd_signal *signal = &signals[line];
	int twin = find_twin(dev, line, pin);
	int count;

	if (twin >= 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s: %s on GPIO %llu: the pin is named twice, for %s too\n",
				     signal->property, signal->name,
				     pin->args[0], signals[twin].name);

	/* gpiolib would wait for ever for a chip that has such a line. */
	count = monolcd_gpio_chip_lines(pin->fwnode);
	if (pin->nargs == 2 && count > 0 && pin->args[0] >= count)
		return dev_err_probe(dev, -EINVAL,
				     "%s: %s on GPIO %llu: out of range, the chip has 0 to %d\n",
				     signal->property, signal->name,
				     pin->args[0], count - 1);

	return 0;
}

static const char *explain(int error)
{
	switch (error) {
	case -EPROBE_DEFER:
		return "waiting for its GPIO chip";
	case -EBUSY:
		return "in use by another driver or program";
	case -EINVAL:
		/* What pinctrl says of a pin that is muxed to a peripheral. */
		return "in use by another driver, or not a GPIO";
	default:
		return "cannot be claimed";
	}
}

/* Unbinds the panel first if the GPIO chip's driver goes, or suspends. */
static int depend_on_chip(struct device *dev, struct gpio_desc *gpio)
{
	struct gpio_chip *chip = gpio_device_get_chip(gpiod_to_gpio_device(gpio));

	if (!chip || !chip->parent || !chip->parent->driver)
		return 0;

	return device_link_add(dev, chip->parent, DL_FLAG_AUTOREMOVE_CONSUMER) ?
	       0 : -ENODEV;
}

/* Claims entry @index of the line's property as a deasserted output. */
struct gpio_desc *devm_monolcd_claim(struct device *dev, enum monolcd_line line,
				     unsigned int index)
{
	const struct monolcd_signal *signal = &signals[line];
	struct fwnode_reference_args pin;
	struct gpio_desc *gpio;
	char where[32] = "", consumer[16];
	int ret;

	if (!find_pin(dev, line, index, &pin)) {
		snprintf(where, sizeof(where), " on GPIO %llu", pin.args[0]);
		ret = check_pin(dev, line, &pin);
		fwnode_handle_put(pin.fwnode);
		if (ret)
			return ERR_PTR(ret);
	}

	snprintf(consumer, sizeof(consumer), "monolcd-%s", signal->name);
	gpio = devm_gpiod_get_index(dev, signal->con_id, index, GPIOD_OUT_LOW);
	ret = PTR_ERR_OR_ZERO(gpio) ?:
	      gpiod_set_consumer_name(gpio, consumer) ?:
	      depend_on_chip(dev, gpio);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "%s: %s%s: %s\n",
					     signal->property, signal->name,
					     where, explain(ret)));

	return gpio;
}

/* Returns how many GPIOs the line's property has, if that is in range. */
int monolcd_count_gpios(struct device *dev, enum monolcd_line first,
			unsigned int min, unsigned int max)
{
	const char *property = signals[first].property;
	int count = gpiod_count(dev, signals[first].con_id);

	if (count <= 0 && device_property_present(dev, property))
		return dev_err_probe(dev, -EINVAL, "%s is not a list of GPIOs\n",
				     property);
	if (count <= 0 && min)
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", property);
	if (count <= 0)
		return 0;

	if (count < min || count > max)
		return dev_err_probe(dev, -EINVAL,
				     "%s has %d GPIOs, but this panel takes at %s %u\n",
				     property, count,
				     count < min ? "least" : "most",
				     count < min ? min : max);

	return count;
}

struct gpio_desc *devm_monolcd_claim_optional(struct device *dev,
					      enum monolcd_line line)
{
	int count = monolcd_count_gpios(dev, line, 0, 1);

	if (count < 0)
		return ERR_PTR(count);

	return count ? devm_monolcd_claim(dev, line, 0) : NULL;
}
EXPORT_SYMBOL_GPL(devm_monolcd_claim_optional);
