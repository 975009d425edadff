// SPDX-License-Identifier: GPL-2.0-only
/* A PC's parallel port. The board's lines are the pins of its DB25 socket. */
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/parport.h>
#include <linux/seq_file.h>

#include "board.h"

#define DB25_PINS	25
#define FIRST_DATA_PIN	2

/* What parport_pc gives each new device, and the bit for data direction. */
#define IDLE_CONTROL	(PARPORT_CONTROL_INIT | PARPORT_CONTROL_SELECT)
#define REVERSE		0x20

enum { WRITES, READS };

struct port_pin {
	u8 bit, pin;
	bool inverted;
};

static const struct port_pin control_pins[] = {
	{ PARPORT_CONTROL_STROBE, 1, true },
	{ PARPORT_CONTROL_AUTOFD, 14, true },
	{ PARPORT_CONTROL_INIT, 16, false },
	{ PARPORT_CONTROL_SELECT, 17, true },
};

static const struct port_pin status_pins[] = {
	{ PARPORT_STATUS_ACK, 10, false },
	{ PARPORT_STATUS_BUSY, 11, true },
	{ PARPORT_STATUS_PAPEROUT, 12, false },
	{ PARPORT_STATUS_SELECT, 13, false },
	{ PARPORT_STATUS_ERROR, 15, false },
};

static bool bidirectional;
module_param(bidirectional, bool, 0444);
MODULE_PARM_DESC(bidirectional, "The data pins can be inputs");

static struct platform_device *device;
static DEFINE_MUTEX(port_lock);
static struct parport *the_port;	/* NULL while removed */
static u8 data, control;
static struct sim_board board = { .name = "parport", .lines = DB25_PINS + 1 };

static void update_pins(void)
{
	struct sim_change change = {
		.time = ktime_get_ns(),
		.mask = 0xff << FIRST_DATA_PIN,
		.levels = data << FIRST_DATA_PIN,
	};
	unsigned int i;

	if (!bidirectional || !(control & REVERSE))
		change.driven = change.mask;
	for (i = 0; i < ARRAY_SIZE(control_pins); i++) {
		const struct port_pin *pin = &control_pins[i];

		change.mask |= BIT(pin->pin);
		change.driven |= BIT(pin->pin);
		if (!!(control & pin->bit) != pin->inverted)
			change.levels |= BIT(pin->pin);
	}
	board.counter[WRITES]++;
	sim_board_write(&board, &change);
}

static void write_data(struct parport *port, unsigned char value)
{
	data = value;
	update_pins();
}

static unsigned char read_data(struct parport *port)
{
	board.counter[READS]++;
	return sim_board_read_byte(&board, ktime_get_ns(), FIRST_DATA_PIN);
}

static void change_control(u8 mask, u8 value)
{
	control = (control & ~mask) ^ value;
	update_pins();
}

static unsigned char read_control(struct parport *port)
{
	return control & 0x0f;
}

static unsigned char frob_control(struct parport *port, unsigned char mask,
				  unsigned char value)
{
	change_control(mask & 0x0f, value & 0x0f);
	return read_control(port);
}

static void write_control(struct parport *port, unsigned char value)
{
	frob_control(port, 0x0f, value);
}

static unsigned char read_status(struct parport *port)
{
	unsigned char status = 0;
	unsigned int i;

	board.counter[READS]++;
	for (i = 0; i < ARRAY_SIZE(status_pins); i++)
		if (sim_board_read(&board, ktime_get_ns(), status_pins[i].pin) !=
		    status_pins[i].inverted)
			status |= status_pins[i].bit;
	return status;
}

static void data_forward(struct parport *port)
{
	change_control(REVERSE, 0);
}

static void data_reverse(struct parport *port)
{
	change_control(REVERSE, REVERSE);
}

static void no_interrupt(struct parport *port)
{
}

static void init_state(struct pardevice *user, struct parport_state *state)
{
	state->u.pc.ctr = IDLE_CONTROL;
}

static void save_state(struct parport *port, struct parport_state *state)
{
	state->u.pc.ctr = control;
}

static void restore_state(struct parport *port, struct parport_state *state)
{
	change_control(0xff, state->u.pc.ctr);
}

static struct parport_operations port_operations = {
	.write_data = write_data,
	.read_data = read_data,
	.write_control = write_control,
	.read_control = read_control,
	.frob_control = frob_control,
	.read_status = read_status,
	.enable_irq = no_interrupt,
	.disable_irq = no_interrupt,
	.data_forward = data_forward,
	.data_reverse = data_reverse,
	.init_state = init_state,
	.save_state = save_state,
	.restore_state = restore_state,
	.epp_write_data = parport_ieee1284_epp_write_data,
	.epp_read_data = parport_ieee1284_epp_read_data,
	.epp_write_addr = parport_ieee1284_epp_write_addr,
	.epp_read_addr = parport_ieee1284_epp_read_addr,
	.ecp_write_data = parport_ieee1284_ecp_write_data,
	.ecp_read_data = parport_ieee1284_ecp_read_data,
	.ecp_write_addr = parport_ieee1284_ecp_write_addr,
	.compat_write_data = parport_ieee1284_write_compat,
	.nibble_read_data = parport_ieee1284_read_nibble,
	.byte_read_data = parport_ieee1284_read_byte,
	.owner = THIS_MODULE,
};

static int add_port(void)
{
	if (the_port)
		return -EEXIST;
	the_port = parport_register_port(0, PARPORT_IRQ_NONE, PARPORT_DMA_NONE,
					 &port_operations);
	if (!the_port)
		return -ENOMEM;

	the_port->dev = &device->dev;
	the_port->modes = PARPORT_MODE_PCSPP;
	if (bidirectional)
		the_port->modes |= PARPORT_MODE_TRISTATE;
	parport_announce_port(the_port);
	return 0;
}

static int remove_port(void)
{
	if (!the_port)
		return -ENODEV;
	parport_remove_port(the_port);
	parport_del_port(the_port);
	the_port = NULL;
	return 0;
}

static int set_present(bool present)
{
	int ret;

	mutex_lock(&port_lock);
	ret = present ? add_port() : remove_port();
	mutex_unlock(&port_lock);
	return ret;
}

static int run(void *context, const struct sim_args *args)
{
	return set_present(args->code);
}

static int run_power_cycle(void *context, const struct sim_args *args)
{
	data = 0;
	change_control(0xff, IDLE_CONTROL);
	return 0;
}

static void show_number(struct sim_board *unused, struct seq_file *file)
{
	mutex_lock(&port_lock);
	seq_printf(file, "number %d\n", the_port ? the_port->number : -1);
	mutex_unlock(&port_lock);
}

static const struct sim_command commands[] = {
	{ "add", "", run, true },
	{ "remove", "", run, false },
	{ "power-cycle", "", run_power_cycle },
	{}
};

static const struct sim_board_type port_board = {
	.commands = commands,
	.counter_names = { [WRITES] = "writes", [READS] = "reads" },
	.show_more = show_number,
};

static void tear_down(void)
{
	set_present(false);
	sim_board_remove(&board);
	platform_device_unregister(device);
}

static int __init sim_parport_init(void)
{
	unsigned int i;
	int ret;

	device = platform_device_register_simple("monolcd-sim-parport",
						 PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(device))
		return PTR_ERR(device);

	board.type = &port_board;
	for (i = 0; i <= DB25_PINS; i++)
		board.line[i].pull = true;
	ret = sim_board_add(&board, NULL);
	if (ret) {
		platform_device_unregister(device);
		return ret;
	}

	change_control(0xff, IDLE_CONTROL);
	ret = set_present(true);
	if (ret)
		tear_down();
	return ret;
}
module_init(sim_parport_init);

static void __exit sim_parport_exit(void)
{
	tear_down();
}
module_exit(sim_parport_exit);

MODULE_DESCRIPTION("Parallel port for simulated LCD panels");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
