// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip whose writes may be free, slow, sleeping or posted. */
#include <linux/delay.h>
#include <linux/irq.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "board.h"
#include "compat.h"

#define DEFAULT_LINES	64
#define MAX_DELAY_NS	1000000

enum { WRITES, READS };
enum { FREE, SLOW, POSTED };

struct sim_gpio {
	struct sim_board board;
	struct gpio_chip chip;
	u32 slow_ns;
	u8 irq_type[SIM_MAX_LINES];
	DECLARE_BITMAP(irq_unmasked, SIM_MAX_LINES);
};

static unsigned int chips;
module_param(chips, uint, 0444);
MODULE_PARM_DESC(chips, "Chips to make without a device tree (0-16)");

static bool can_sleep[SIM_MAX_DEVICES];
module_param_array(can_sleep, bool, NULL, 0444);
MODULE_PARM_DESC(can_sleep, "Which of those chips sleep");

static struct sim_gpio *to_gpio(struct sim_board *board)
{
	return container_of(board, struct sim_gpio, board);
}

/* Returns the time at which the access takes effect. */
static u64 access_pins(struct sim_gpio *gpio, unsigned int counter)
{
	u32 ns = READ_ONCE(gpio->slow_ns);
	u64 end = ktime_get_ns() + ns;

	might_sleep_if(gpio->chip.can_sleep);
	gpio->board.counter[counter]++;
	if (!ns)
		return end;

	if (gpio->chip.can_sleep)
		usleep_range(ns / NSEC_PER_USEC, ns / NSEC_PER_USEC + 1);
	while (ktime_get_ns() < end)
		cpu_relax();
	return ktime_get_ns();
}

static int write_line(struct gpio_chip *chip, unsigned int line, bool level,
		      bool driven)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	sim_board_write_line(&gpio->board, access_pins(gpio, WRITES), line,
			     level, driven);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	return gpio->board.line[line].driven ? GPIO_LINE_DIRECTION_OUT :
					       GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return write_line(chip, line, false, false);
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return write_line(chip, line, level, true);
}

static int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int level)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	return write_line(chip, line, level, gpio->board.line[line].driven);
}

static void sim_gpio_set_void(struct gpio_chip *chip, unsigned int line,
			      int level)
{
	sim_gpio_set(chip, line, level);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	return sim_board_read(&gpio->board, access_pins(gpio, READS), line);
}

static struct sim_gpio *irq_to_gpio_chip(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

static void sim_irq_mask(struct irq_data *data)
{
	struct sim_gpio *gpio = irq_to_gpio_chip(data);

	clear_bit(irqd_to_hwirq(data), gpio->irq_unmasked);
	gpiochip_disable_irq(&gpio->chip, irqd_to_hwirq(data));
}

static void sim_irq_unmask(struct irq_data *data)
{
	struct sim_gpio *gpio = irq_to_gpio_chip(data);

	gpiochip_enable_irq(&gpio->chip, irqd_to_hwirq(data));
	set_bit(irqd_to_hwirq(data), gpio->irq_unmasked);
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	if (type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;
	irq_to_gpio_chip(data)->irq_type[irqd_to_hwirq(data)] = type;
	return 0;
}

static const struct irq_chip sim_irq_chip = {
	.name = KBUILD_MODNAME,
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_set_type = sim_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void input_changed(struct sim_board *board, unsigned int line,
			  bool level)
{
	u8 edge = level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING;
	struct sim_gpio *gpio = to_gpio(board);

	if (test_bit(line, gpio->irq_unmasked) && gpio->irq_type[line] & edge)
		generic_handle_domain_irq_safe(gpio->chip.irq.domain, line);
}

static int run_mode(void *context, const struct sim_args *args)
{
	u32 ns = args->number[0];

	if (ns > MAX_DELAY_NS)
		return -ERANGE;
	WRITE_ONCE(to_gpio(context)->slow_ns, args->code == SLOW ? ns : 0);
	return sim_board_post(context, args->code == POSTED ? ns : 0);
}

static const struct sim_command commands[] = {
	{ "free", "", run_mode, FREE },
	{ "slow", "n", run_mode, SLOW },
	{ "posted", "n", run_mode, POSTED },
	{}
};

static const struct sim_board_type gpio_board = {
	.commands = commands,
	.counter_names = { [WRITES] = "writes", [READS] = "reads" },
	.input_changed = input_changed,
};

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 lines = DEFAULT_LINES;
	struct gpio_chip *chip;
	struct sim_gpio *gpio;
	int ret;

	device_property_read_u32(dev, "ngpios", &lines);
	if (!lines || lines > SIM_MAX_LINES)
		return dev_err_probe(dev, -ERANGE, "ngpios must be 1-%d\n",
				     SIM_MAX_LINES);

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->board.type = &gpio_board;
	gpio->board.lines = lines;
	ret = devm_sim_board_add(dev, &gpio->board, "gpio");
	if (ret)
		return ret;

	chip = &gpio->chip;
	chip->label = gpio->board.name;
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = lines;
	chip->can_sleep = pdev->id >= 0 ? can_sleep[pdev->id] :
			  device_property_read_bool(dev, "monolcd,can-sleep");
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_input = sim_gpio_input;
	chip->direction_output = sim_gpio_output;
	if (!device_property_read_bool(dev, "monolcd,write-only"))
		chip->get = sim_gpio_get;
	chip->set = SIM_GPIO_SETTER(sim_gpio_set, sim_gpio_set_void);
	if (device_property_present(dev, "interrupt-controller")) {
		gpio_irq_chip_set_chip(&chip->irq, &sim_irq_chip);
		chip->irq.handler = handle_simple_irq;
	}
	return devm_gpiochip_add_data(dev, chip, gpio);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "monolcd,sim-gpio" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_gpio_ids);

static struct sim_driver sim_gpio_driver = {
	.platform = {
		.driver.name = "monolcd-sim-gpio",
		.driver.of_match_table = sim_gpio_ids,
		.probe = sim_gpio_probe,
	},
	.count = &chips,
};
module_sim_driver(sim_gpio_driver);

MODULE_DESCRIPTION("GPIO chip for simulated LCD panels");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
