// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: The parallel port as a GPIO chip
 *
 * The chip is called parportN. Its lines are numbered as the DB25 pins, and
 * their values are the levels at the connector:
 *
 *	2-9		outputs; inputs too on a bidirectional port
 *	1, 14, 16, 17	outputs
 *	10-13, 15	inputs
 *
 * The data pins share one direction bit. They all float as soon as one is an
 * input, and are driven again when the last is an output, so that the port
 * never drives a line that its user takes for an input.
 */
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/parport.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "compat/parport.h"
#include "parport/gpio.h"

#define DRIVER_NAME	"monolcd-parport-gpio"
#define PORT_PROPERTY	"monolcd,port"
#define DB25_INVERTED	(BIT(1) | BIT(11) | BIT(14) | BIT(17))

/* The DB25 pin behind each bit of a register; 0 for none. */
static const u8 control_pins[BITS_PER_BYTE] = { 1, 14, 16, 17 };
static const u8 status_pins[BITS_PER_BYTE] = { [3] = 15, 13, 12, 10, 11 };

/**
 * struct parport_gpio - one port
 * @chip: the GPIO chip
 * @port: the port, claimed for as long as the chip exists
 * @lock: serialises access
 * @levels: what the output latches hold, a bit for each DB25 pin
 * @inputs: the requested data pins that are inputs
 * @outputs: the requested data pins that are outputs
 * @floating: the data pins are not driven
 */
struct parport_gpio {
	struct gpio_chip chip;
	struct parport *port;
	struct mutex lock; /* guards the rest, and the registers */
	unsigned long levels;
	unsigned long inputs;
	unsigned long outputs;
	bool floating;
};

static unsigned long register_to_levels(const u8 *pins, u8 value)
{
	unsigned long levels = 0;
	unsigned int bit;

	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		if (pins[bit] &&
		    !(value & BIT(bit)) != !(DB25_INVERTED & BIT(pins[bit])))
			levels |= BIT(pins[bit]);
	return levels;
}

static u8 levels_to_control(unsigned long levels)
{
	unsigned int bit;
	u8 value = 0;

	for (bit = 0; control_pins[bit]; bit++)
		if ((levels ^ DB25_INVERTED) & BIT(control_pins[bit]))
			value |= BIT(bit);
	return value;
}

/* A register access takes about 1 us, so skip those that change nothing. */
static void write_levels(struct parport_gpio *gpio, unsigned long mask,
			 unsigned long bits)
{
	unsigned long changed = (gpio->levels ^ bits) & mask;

	gpio->levels ^= changed;
	if (changed & DB25_DATA)
		parport_write_data(gpio->port, gpio->levels >> DB25_FIRST_DATA);
	if (changed & DB25_CONTROL)
		parport_write_control(gpio->port,
				      levels_to_control(gpio->levels));
}

static void write_direction(struct parport_gpio *gpio)
{
	if (gpio->floating)
		parport_data_reverse(gpio->port);
	else
		parport_data_forward(gpio->port);
}

static void set_direction(struct parport_gpio *gpio, unsigned int line,
			  bool input)
{
	__assign_bit(line, &gpio->inputs, input);
	__assign_bit(line, &gpio->outputs, !input);
	if (gpio->floating == !!gpio->inputs)
		return;

	gpio->floating = gpio->inputs;
	write_direction(gpio);
}

static int parport_gpio_set_multiple(struct gpio_chip *chip,
				     unsigned long *mask, unsigned long *bits)
{
	struct parport_gpio *gpio = gpiochip_get_data(chip);

	mutex_lock(&gpio->lock);
	write_levels(gpio, *mask, *bits);
	mutex_unlock(&gpio->lock);
	return 0;
}

static int parport_gpio_set(struct gpio_chip *chip, unsigned int line,
			    int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	return parport_gpio_set_multiple(chip, &mask, &bits);
}

DEFINE_VOID_GPIO_SETTERS(parport_gpio_set, parport_gpio_set_multiple)

static int parport_gpio_get_multiple(struct gpio_chip *chip,
				     unsigned long *mask, unsigned long *bits)
{
	struct parport_gpio *gpio = gpiochip_get_data(chip);
	struct parport *port = gpio->port;
	unsigned long levels;
	bool mixed;

	mutex_lock(&gpio->lock);
	levels = gpio->levels & DB25_CONTROL;
	if (*mask & DB25_DATA)
		levels |= parport_read_data(port) << DB25_FIRST_DATA;
	if (*mask & DB25_STATUS)
		levels |= register_to_levels(status_pins,
					     parport_read_status(port));
	mixed = (*mask & gpio->inputs) && gpio->outputs;
	mutex_unlock(&gpio->lock);

	if (mixed) {
		dev_err_ratelimited(chip->parent,
				    "pins 2-9 must be all inputs or all outputs\n");
		return -EBUSY;
	}
	*bits = (*bits & ~*mask) | (levels & *mask);
	return 0;
}

static int parport_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return parport_gpio_get_multiple(chip, &mask, &bits) ?: !!bits;
}

static int parport_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct parport_gpio *gpio = gpiochip_get_data(chip);
	unsigned long inputs = DB25_STATUS;

	mutex_lock(&gpio->lock);
	if (gpio->floating)
		inputs |= DB25_DATA & ~gpio->outputs;
	mutex_unlock(&gpio->lock);

	return BIT(line) & inputs ? GPIO_LINE_DIRECTION_IN :
				    GPIO_LINE_DIRECTION_OUT;
}

static int parport_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	struct parport_gpio *gpio = gpiochip_get_data(chip);

	if (BIT(line) & DB25_STATUS)
		return 0;
	if (BIT(line) & DB25_CONTROL ||
	    !(gpio->port->modes & PARPORT_MODE_TRISTATE)) {
		dev_err_ratelimited(chip->parent,
				    "pin %u of %s is an output only\n", line,
				    chip->label);
		return -EOPNOTSUPP;
	}

	mutex_lock(&gpio->lock);
	set_direction(gpio, line, true);
	mutex_unlock(&gpio->lock);
	return 0;
}

static int parport_gpio_output(struct gpio_chip *chip, unsigned int line,
			       int value)
{
	struct parport_gpio *gpio = gpiochip_get_data(chip);

	if (BIT(line) & DB25_STATUS) {
		dev_err_ratelimited(chip->parent,
				    "pin %u of %s is an input only\n", line,
				    chip->label);
		return -EOPNOTSUPP;
	}

	mutex_lock(&gpio->lock);
	write_levels(gpio, BIT(line), value ? BIT(line) : 0);
	if (BIT(line) & DB25_DATA)
		set_direction(gpio, line, false);
	mutex_unlock(&gpio->lock);
	return 0;
}

/* The connector has no pin 0. */
static int parport_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	return line ? 0 : -EINVAL;
}

static void parport_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	struct parport_gpio *gpio = gpiochip_get_data(chip);

	mutex_lock(&gpio->lock);
	__clear_bit(line, &gpio->inputs);
	__clear_bit(line, &gpio->outputs);
	mutex_unlock(&gpio->lock);
}

static const struct gpio_chip parport_gpio_template = {
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = DB25_LINES,
	/* Some ports, such as those on USB, sleep in every access. */
	.can_sleep = true,
	.request = parport_gpio_request,
	.free = parport_gpio_free,
	.get_direction = parport_gpio_get_direction,
	.direction_input = parport_gpio_input,
	.direction_output = parport_gpio_output,
	.get = parport_gpio_get,
	.get_multiple = parport_gpio_get_multiple,
	.set = GPIO_SETTER(parport_gpio_set),
	.set_multiple = GPIO_SETTER(parport_gpio_set_multiple),
};

/*
 * With no ports, parport_find_number() loads a port driver and waits. That must
 * not happen in a probe, whose device lock port_arrived() needs.
 */
static DECLARE_BITMAP(announced, PARPORT_MAX);

static void release_port(void *data)
{
	parport_release(data);
	parport_unregister_device(data);
}

static struct parport *claim_port(struct device *dev, u32 number)
{
	/* Not exclusive, which lp's idle device would prevent. */
	static const struct pardev_cb never_yield;
	struct pardevice *user;
	struct parport *port = NULL;
	int ret;

	if (test_bit(number, announced))
		port = parport_find_number(number);
	if (!port)
		return ERR_PTR(dev_err_probe(dev, -EPROBE_DEFER,
					     "no parport%u yet\n", number));

	user = parport_register_dev_model(port, DRIVER_NAME, &never_yield,
					  number);
	parport_put_port(port);
	if (user && parport_claim(user)) {
		parport_unregister_device(user);
		user = NULL;
	}
	if (!user)
		return ERR_PTR(dev_err_probe(dev, -EBUSY,
					     "another driver holds parport%u\n",
					     number));

	ret = devm_add_action_or_reset(dev, release_port, user);
	return ret ? ERR_PTR(ret) : port;
}

static int parport_gpio_probe(struct platform_device *pdev)
{
	u32 number = max(pdev->id, 0);
	struct device *dev = &pdev->dev;
	struct parport_gpio *gpio;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	if (device_property_present(dev, PORT_PROPERTY) &&
	    device_property_read_u32(dev, PORT_PROPERTY, &number))
		return dev_err_probe(dev, -EINVAL, "%s must be a number\n",
				     PORT_PROPERTY);
	if (number >= PARPORT_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "%s: %u is not in the range 0 to %d\n",
				     PORT_PROPERTY, number, PARPORT_MAX - 1);

	gpio->port = claim_port(dev, number);
	if (IS_ERR(gpio->port))
		return PTR_ERR(gpio->port);

	/* Start from the levels that the pins have, so that none jumps. */
	parport_data_forward(gpio->port);
	gpio->levels = parport_read_data(gpio->port) << DB25_FIRST_DATA |
		       register_to_levels(control_pins,
					  parport_read_control(gpio->port));
	/* A load on a pin can make it read differently from its latch. */
	parport_write_data(gpio->port, gpio->levels >> DB25_FIRST_DATA);

	mutex_init(&gpio->lock);
	gpio->chip = parport_gpio_template;
	gpio->chip.parent = dev;
	gpio->chip.label = devm_kasprintf(dev, GFP_KERNEL, PARPORT_GPIO_LABEL,
					  number);
	if (!gpio->chip.label)
		return -ENOMEM;

	platform_set_drvdata(pdev, gpio);
	return devm_gpiochip_add_data(dev, &gpio->chip, gpio);
}

/* The port may have lost power, and no parport driver restores its latches. */
static int parport_gpio_resume(struct device *dev)
{
	struct parport_gpio *gpio = dev_get_drvdata(dev);

	mutex_lock(&gpio->lock);
	parport_write_control(gpio->port, levels_to_control(gpio->levels));
	parport_write_data(gpio->port, gpio->levels >> DB25_FIRST_DATA);
	write_direction(gpio);
	mutex_unlock(&gpio->lock);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(parport_gpio_pm, NULL, parport_gpio_resume);

static const struct of_device_id parport_gpio_of_match[] = {
	{ .compatible = "monolcd,parport-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, parport_gpio_of_match);

static struct platform_driver parport_gpio_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.of_match_table = parport_gpio_of_match,
		.pm = pm_sleep_ptr(&parport_gpio_pm),
	},
	.probe = parport_gpio_probe,
};

/*
 * The device's id names the port. A managed software node would not do: the GPIO
 * chip shares its parent's node, and each would free it.
 */
struct platform_device *monolcd_parport_gpio_add(u32 number)
{
	return platform_device_register_simple(DRIVER_NAME, number, NULL, 0);
}
EXPORT_SYMBOL_GPL(monolcd_parport_gpio_add);

static void port_arrived(struct parport *port)
{
	if (port->number >= PARPORT_MAX)
		return;

	set_bit(port->number, announced);
	if (driver_attach(&parport_gpio_driver.driver))
		pr_err("%s: cannot look for users\n", port->name);
}

static int is_on_port(struct device *dev, const void *port)
{
	const struct parport_gpio *gpio = dev_get_drvdata(dev);

	return gpio && gpio->port == port;
}

/* Device links unbind the panels first, while the port still works. */
static void port_leaving(struct parport *port)
{
	struct device *dev;

	if (port->number >= PARPORT_MAX)
		return;

	clear_bit(port->number, announced);
	dev = driver_find_device(&parport_gpio_driver.driver, NULL, port,
				 is_on_port);
	if (dev)
		device_release_driver(dev);
	put_device(dev);
}

static struct parport_driver port_watcher = {
	.name = DRIVER_NAME,
	.match_port = port_arrived,
	.detach = port_leaving,
};

static int __init parport_gpio_init(void)
{
	int ret = platform_driver_register(&parport_gpio_driver);

	if (ret)
		return ret;
	ret = parport_register_driver(&port_watcher);
	if (ret)
		platform_driver_unregister(&parport_gpio_driver);
	return ret;
}
module_init(parport_gpio_init);

static void __exit parport_gpio_exit(void)
{
	parport_unregister_driver(&port_watcher);
	platform_driver_unregister(&parport_gpio_driver);
}
module_exit(parport_gpio_exit);

MODULE_DESCRIPTION("The PC parallel port as a GPIO chip");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
