// SPDX-License-Identifier: GPL-2.0-only
/* Feeds a real GPIO chip's outputs to simulated panels, from tracepoints. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/tracepoint.h>

#include "board.h"
#include "compat.h"

enum { WRITES };

static char *chip = "pinctrl-bcm2835";
module_param(chip, charp, 0444);
MODULE_PARM_DESC(chip, "Label of the GPIO chip to record");

static const struct sim_board_type recorder_board = {
	.counter_names = { [WRITES] = "writes" },
};

static struct sim_board board = {
	.name = "recorder",
	.type = &recorder_board,
};

/* Tracepoints know a line by its global number. */
static unsigned int first_gpio;

static void saw_value(void *unused, unsigned int gpio, int get, int value)
{
	unsigned int line = gpio - first_gpio;

	if (get || line >= board.lines)
		return;
	board.counter[WRITES]++;
	sim_board_write_line(&board, ktime_get_ns(), line, value,
			     board.line[line].driven);
}

/* An output's first value is traced before its direction. */
static void saw_direction(void *unused, unsigned int gpio, int in, int error)
{
	unsigned int line = gpio - first_gpio;

	if (!error && line < board.lines)
		sim_board_write_line(&board, ktime_get_ns(), line,
				     board.line[line].level, !in);
}

static struct probe {
	const char *name;
	void *function;
	struct tracepoint *tracepoint;
} probes[] = {
	{ "gpio_value", saw_value },
	{ "gpio_direction", saw_direction },
};

/* These tracepoints are not exported. */
static void match_tracepoint(struct tracepoint *tracepoint, void *context)
{
	struct probe *probe = context;

	if (!strcmp(tracepoint->name, probe->name))
		probe->tracepoint = tracepoint;
}

static int find_chip(void)
{
	struct gpio_device *device = gpio_device_find_by_label(chip);
	struct gpio_chip *found;

	if (!device) {
		pr_err("no GPIO chip has the label %s\n", chip);
		return -ENODEV;
	}
	found = gpio_device_get_chip(device);
	first_gpio = found->base;
	board.lines = min_t(unsigned int, found->ngpio, SIM_MAX_LINES);
	gpio_device_put(device);
	return 0;
}

static void stop(unsigned int registered)
{
	while (registered--)
		tracepoint_probe_unregister(probes[registered].tracepoint,
					    probes[registered].function, NULL);
	tracepoint_synchronize_unregister();
	sim_board_remove(&board);
}

static int __init recorder_init(void)
{
	int ret = find_chip() ?: sim_board_add(&board, NULL);
	unsigned int i;

	for (i = 0; !ret && i < ARRAY_SIZE(probes); i++) {
		struct probe *probe = &probes[i];

		for_each_kernel_tracepoint(match_tracepoint, probe);
		ret = !probe->tracepoint ? -ENOENT :
		      tracepoint_probe_register(probe->tracepoint,
						probe->function, NULL);
		if (ret) {
			pr_err("cannot probe the tracepoint %s\n", probe->name);
			stop(i);
		}
	}
	return ret;
}
module_init(recorder_init);

static void __exit recorder_exit(void)
{
	stop(ARRAY_SIZE(probes));
}
module_exit(recorder_exit);

MODULE_DESCRIPTION("Feeds a real GPIO chip's pins to simulated LCD panels");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
