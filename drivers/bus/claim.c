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

/* The panel leaves before its GPIO chip does, and returns after it. */
static int depend_on_chip(struct device *dev, struct gpio_desc *gpio)
{
	struct gpio_chip *chip = gpio_device_get_chip(gpiod_to_gpio_device(gpio));

	if (!chip || !chip->parent || !chip->parent->driver)
		return 0;

	return device_link_add(dev, chip->parent, DL_FLAG_AUTOPROBE_CONSUMER) ?
	       0 : -ENODEV;
}

static struct gpio_desc *request(struct device *dev, enum monolcd_line line,
				 unsigned int index)
{
	const struct monolcd_signal *signal = &signals[line];
	struct gpio_desc *gpio;
	char consumer[16];
	int ret;

	snprintf(consumer, sizeof(consumer), "monolcd-%s", signal->name);
	gpio = devm_gpiod_get_index(dev, signal->con_id, index, GPIOD_OUT_LOW);
	ret = PTR_ERR_OR_ZERO(gpio) ?:
	      gpiod_set_consumer_name(gpio, consumer) ?:
	      depend_on_chip(dev, gpio);

	return ret ? ERR_PTR(ret) : gpio;
}

static struct gpio_desc *request_pin(struct device *dev, enum monolcd_line line,
				     unsigned int index,
				     const struct fwnode_reference_args *pin)
{
	const struct monolcd_signal *signal = &signals[line];
	int twin = find_twin(dev, line, pin);
	struct gpio_desc *gpio;
	char why[64];
	int ret, count;

	gpio = twin < 0 ? request(dev, line, index) : ERR_PTR(-EINVAL);
	if (!IS_ERR(gpio))
		return gpio;

	ret = PTR_ERR(gpio);
	count = monolcd_gpio_chip_lines(pin->fwnode);
	if (twin >= 0) {
		snprintf(why, sizeof(why), "the pin is named twice, for %s too",
			 signals[twin].name);
	} else if (ret != -EBUSY && ret != -ENOMEM && pin->nargs == 2 &&
		   count > 0 && pin->args[0] >= count) {
		/* gpiolib would wait for ever for a chip with such a line. */
		ret = -EINVAL;
		snprintf(why, sizeof(why), "out of range, the chip has 0 to %d",
			 count - 1);
	} else {
		strscpy(why, explain(ret), sizeof(why));
	}

	return ERR_PTR(dev_err_probe(dev, ret, "%s: %s on GPIO %llu: %s\n",
				     signal->property, signal->name,
				     pin->args[0], why));
}

/* Claims entry @index of the line's property as a deasserted output. */
struct gpio_desc *devm_monolcd_claim(struct device *dev, enum monolcd_line line,
				     unsigned int index)
{
	struct fwnode_reference_args pin;
	struct gpio_desc *gpio;

	if (!find_pin(dev, line, index, &pin)) {
		gpio = request_pin(dev, line, index, &pin);
		fwnode_handle_put(pin.fwnode);
		return gpio;
	}

	gpio = request(dev, line, index);
	if (IS_ERR(gpio))
		dev_err_probe(dev, PTR_ERR(gpio), "%s: %s: %s\n",
			      signals[line].property, signals[line].name,
			      explain(PTR_ERR(gpio)));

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
