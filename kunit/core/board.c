// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/device.h>

#include "backpack/buses.h"
#include "board.h"
#include "bus/serial.h"

static struct device *make_device(struct board *board)
{
	struct device *dev;

	board->node.properties = board->setup->properties;
	if (board->setup->wiring == ON_I2C)
		return board_i2c_device(board);
	if (board->setup->wiring == ON_SPI)
		return board_spi_device(board);

	dev = kunit_device_register(board->wires.test, "monolcd-board");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(board->wires.test, dev);
	KUNIT_ASSERT_EQ(board->wires.test, 0,
			device_create_managed_software_node(dev,
							    board->node.properties,
							    NULL));

	return dev;
}

static const struct {
	const char *chip;
	monolcd_bus_fn make_bus;
} chips[] = {
	{ "mcp23008", devm_monolcd_mcp23008_bus },
	{ "mcp23017", devm_monolcd_mcp23017_bus },
	{ "mcp23s17", devm_monolcd_mcp23s17_bus },
	{ "74hc595", devm_monolcd_74hc595_bus },
	{ "aip31068", devm_monolcd_built_in_bus },
	{ "st7032", devm_monolcd_built_in_bus },
};

static struct monolcd_bus *make_bus(struct board *board, struct device *dev)
{
	const struct monolcd_interface *interface = &board->lcd.interface;
	struct wires *wires = &board->wires;
	unsigned int i;

	for (i = 0; board->setup->chip && i < ARRAY_SIZE(chips); i++)
		if (!strcmp(chips[i].chip, board->setup->chip))
			return chips[i].make_bus(dev, interface, &wires->clock);
	if (board->setup->wiring == SERIAL_PINS)
		return devm_monolcd_serial_pins_bus(dev, interface, &wires->pins,
						    &wires->clock);
	if (board->setup->wiring == ON_I2C)
		return devm_monolcd_pcf8574_bus(dev, interface, &wires->clock);
	if (board->setup->wiring == ON_SPI)
		return devm_monolcd_serial_bus(dev, interface, &wires->clock);

	monolcd_parallel_init(&board->parallel, dev, interface, &wires->pins,
			      &wires->clock, board->setup->wiring == BUSY_FLAG);

	return &board->parallel.bus;
}

/* Reset and DISOFF are wired only beside the busy flag, as is a shifter. */
static void choose_wires(struct board *board)
{
	u32 *wired = &board->wires.config.wired;

	if (board->setup->wiring == BUSY_FLAG)
		*wired |= SIM_BIT(SIM_DIR);
	else
		*wired &= ~(SIM_BIT(SIM_RESET) | SIM_BIT(SIM_DISOFF));
	if (board->setup->wiring == WRITE_ONLY)
		*wired &= ~SIM_BIT(SIM_RW);
}

/* Power has just come on, and the driver has sent nothing. */
struct board *board_new(struct kunit *test, const struct setup *setup)
{
	struct board *board = kunit_kzalloc(test, sizeof(*board), GFP_KERNEL);
	struct device *dev;

	KUNIT_ASSERT_NOT_NULL(test, board);
	board->setup = setup;
	wires_describe(&board->wires, test, setup->model);
	choose_wires(board);
	wires_power_on(&board->wires);

	dev = make_device(board);
	KUNIT_ASSERT_EQ(test, 0,
			devm_monolcd_lcd_configure(&board->lcd, dev,
						   setup->controller));
	board->lcd.bus = make_bus(board, dev);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, board->lcd.bus);

	return board;
}

/* Sends the frame, which must arrive whole and with no limit broken. */
void board_show(struct board *board)
{
	struct kunit *test = board->wires.test;

	KUNIT_ASSERT_EQ(test, monolcd_lcd_show(&board->lcd, &board->frame, true),
			0);
	wires_expect_no_violation(&board->wires);
	KUNIT_ASSERT_TRUE(test, picture_is_shown(board));
}

/* The same, and returns what it alone took. */
const struct sim_counters *board_measure(struct board *board)
{
	sim_panel_reset_counters(board->wires.panel);
	board->i2c_bytes = 0;
	board_show(board);

	return wires_counters(&board->wires);
}

struct board *board_showing_noise(struct kunit *test, const struct setup *setup)
{
	struct board *board = board_new(test, setup);

	picture_fill(board);
	board_show(board);

	return board;
}
