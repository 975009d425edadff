// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter on which every byte takes its true time. */
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "compat.h"
#include "expander.h"

#define MIN_HZ		1000
#define MAX_ADDRESS	0x7f
#define CLOCKS_PER_BYTE	9

struct sim_i2c {
	struct sim_board board;
	struct i2c_adapter adapter;
	struct mutex lock;	/* all below */
	struct list_head chips;
	struct sim_failures failures;
	u32 hz;
	bool mute;

	/* The transfer under way */
	u64 began, clocks;
};

static unsigned int adapters;
module_param(adapters, uint, 0444);
MODULE_PARM_DESC(adapters, "Adapters to make without a device tree (0-16)");

static struct sim_i2c *to_i2c(struct sim_board *board)
{
	return container_of(board, struct sim_i2c, board);
}

static u64 bus_time(const struct sim_i2c *i2c)
{
	return i2c->began + div_u64(i2c->clocks * NSEC_PER_SEC, i2c->hz);
}

static int clock_byte(struct sim_i2c *i2c)
{
	i2c->clocks += CLOCKS_PER_BYTE;
	return sim_count_byte(&i2c->board, &i2c->failures);
}

static int send_bytes(struct sim_i2c *i2c, struct sim_device *device,
		      struct i2c_msg *msg)
{
	bool read = msg->flags & I2C_M_RD;
	unsigned int i;

	for (i = 0; i < msg->len; i++) {
		if (read)
			msg->buf[i] = sim_device_read(device, bus_time(i2c));
		if (clock_byte(i2c))
			return -EIO;
		if (!read && !sim_device_write(device, bus_time(i2c), msg->buf[i]))
			return -EIO;
	}
	return 0;
}

static int send_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	struct sim_expander *chip = sim_expander_find(&i2c->chips, msg->addr);
	int ret;

	/* Start and stop conditions together take about one clock. */
	i2c->clocks++;
	if (clock_byte(i2c))
		return -EIO;
	if (!chip || i2c->mute) {
		i2c->board.counter[SIM_ERRORS]++;
		return -ENXIO;
	}

	mutex_lock(&chip->lock);
	sim_device_begin(&chip->device, bus_time(i2c), i2c->hz);
	ret = send_bytes(i2c, &chip->device, msg);
	sim_device_end(&chip->device, bus_time(i2c));
	mutex_unlock(&chip->lock);
	return ret;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs,
			int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	int i, ret = 0;

	mutex_lock(&i2c->lock);
	i2c->board.counter[SIM_TRANSFERS]++;
	i2c->began = ktime_get_ns();
	i2c->clocks = 0;
	for (i = 0; i < count && !ret; i++)
		ret = send_message(i2c, &msgs[i]);
	sim_wait_until(bus_time(i2c));
	mutex_unlock(&i2c->lock);
	return ret ?: count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.SIM_I2C_XFER = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static int add_chip(struct sim_i2c *i2c, const char *name, u32 address)
{
	if (address > MAX_ADDRESS)
		return -ERANGE;
	return sim_expander_add(&i2c->chips, &i2c->board, name, false, address);
}

static int set_clock(struct sim_i2c *i2c, u32 hz)
{
	if (hz < MIN_HZ || hz > I2C_MAX_HIGH_SPEED_MODE_FREQ)
		return -ERANGE;
	i2c->hz = hz;
	return 0;
}

enum { ADD, REMOVE, CLOCK, FAIL, MUTE };

static int run(void *context, const struct sim_args *args)
{
	struct sim_i2c *i2c = to_i2c(context);
	const u32 *number = args->number;
	int ret = 0;

	mutex_lock(&i2c->lock);
	if (args->code == ADD)
		ret = add_chip(i2c, args->word[0], number[1]);
	else if (args->code == REMOVE)
		ret = sim_expander_remove(sim_expander_find(&i2c->chips,
							    number[0]));
	else if (args->code == CLOCK)
		ret = set_clock(i2c, number[0]);
	else if (args->code == FAIL)
		i2c->failures = (struct sim_failures) { number[0], number[1] };
	else
		i2c->mute = number[0];
	mutex_unlock(&i2c->lock);
	return ret;
}

static const struct sim_command commands[] = {
	{ "add", "wn", run, ADD },
	{ "remove", "n", run, REMOVE },
	{ "clock", "n", run, CLOCK },
	{ "fail", "no", run, FAIL },
	{ "mute", "b", run, MUTE },
	{}
};

static const struct sim_board_type i2c_board = {
	.commands = commands,
	.counter_names = SIM_BUS_COUNTERS,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	mutex_init(&i2c->lock);
	INIT_LIST_HEAD(&i2c->chips);
	device_property_read_u32(dev, "clock-frequency", &hz);
	if (set_clock(i2c, hz))
		return dev_err_probe(dev, -ERANGE, "bad clock-frequency\n");

	i2c->board.type = &i2c_board;
	ret = devm_add_action(dev, sim_expanders_remove, &i2c->chips) ?:
	      devm_sim_board_add(dev, &i2c->board, "i2c");
	if (ret)
		return ret;

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	device_set_node(&i2c->adapter.dev, dev_fwnode(dev));
	strscpy(i2c->adapter.name, i2c->board.name, sizeof(i2c->adapter.name));
	i2c_set_adapdata(&i2c->adapter, i2c);
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

static const struct of_device_id sim_i2c_ids[] = {
	{ .compatible = "monolcd,sim-i2c" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_i2c_ids);

static struct sim_driver sim_i2c_driver = {
	.platform = {
		.driver.name = "monolcd-sim-i2c",
		.driver.of_match_table = sim_i2c_ids,
		.probe = sim_i2c_probe,
	},
	.count = &adapters,
};
module_sim_driver(sim_i2c_driver);

MODULE_DESCRIPTION("I2C adapter and expanders for simulated LCD panels");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
