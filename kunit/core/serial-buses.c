// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter and an SPI controller that spend a board's virtual time. */

#include <kunit/device.h>
#include <linux/i2c.h>
#include <linux/spi/spi.h>

#include "board.h"

static u32 bit_ns(const struct board *board)
{
	return (u32)NSEC_PER_SEC / board->setup->bus_hz;
}

static bool board_i2c_byte(struct board *board)
{
	board->wires.now += 9 * bit_ns(board);
	board->i2c_bytes++;

	return !wires_fail_now(&board->wires);
}

static int board_i2c_bytes(struct board *board, struct i2c_msg *message)
{
	struct wires *wires = &board->wires;
	unsigned int i;

	for (i = 0; i < message->len; i++) {
		if (!board_i2c_byte(board))
			return -EIO;

		if (message->flags & I2C_M_RD)
			message->buf[i] = sim_device_read(&board->chip,
							  wires->now);
		else
			sim_device_write(&board->chip, wires->now,
					 message->buf[i]);
		wires_changed(wires);
	}

	return 0;
}

static int board_i2c_transfer(struct i2c_adapter *adapter,
			      struct i2c_msg *messages, int count)
{
	struct board *board = i2c_get_adapdata(adapter);
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++) {
		if (!board_i2c_byte(board))
			return -ENXIO;

		sim_device_begin(&board->chip, board->wires.now,
				 board->setup->bus_hz);
		ret = board_i2c_bytes(board, &messages[i]);
		sim_device_end(&board->chip, board->wires.now);
	}

	return ret ?: count;
}

static u32 board_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

struct device *board_i2c_device(struct board *board)
{
	static const struct i2c_algorithm algorithm = {
		.master_xfer = board_i2c_transfer,
		.functionality = board_i2c_functionality,
	};
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("clock-frequency", board->setup->bus_hz),
		{ }
	};
	const struct i2c_board_info info = {
		I2C_BOARD_INFO("board", 0x27),
		.swnode = &board->node,
	};
	struct kunit *test = board->wires.test;
	struct i2c_adapter *adapter;
	struct i2c_client *client;

	adapter = kunit_kzalloc(test, sizeof(*adapter), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, adapter);
	adapter->dev.parent = kunit_device_register(test, "monolcd-i2c");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, adapter->dev.parent);
	adapter->algo = &algorithm;
	strscpy(adapter->name, "board");
	i2c_set_adapdata(adapter, board);
	KUNIT_ASSERT_EQ(test, devm_i2c_add_adapter(adapter->dev.parent, adapter),
			0);
	KUNIT_ASSERT_EQ(test, 0,
			device_create_managed_software_node(&adapter->dev,
							    properties, NULL));

	sim_device_init(&board->chip,
			sim_device_type(board->setup->chip ?: "pcf8574", false),
			board->wires.panel);
	client = i2c_new_client_device(adapter, &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, client);

	return &client->dev;
}

static void board_spi_drive(struct board *board, u32 levels)
{
	board->wires.now += DIV_ROUND_UP(bit_ns(board), 2);
	sim_panel_drive(board->wires.panel, board->wires.now, levels,
			board->wires.driven);
	wires_changed(&board->wires);
}

static int board_spi_transfer(struct spi_controller *controller,
			      struct spi_device *spi,
			      struct spi_transfer *transfer)
{
	struct board *board = spi_controller_get_devdata(controller);
	const u8 *bytes = transfer->tx_buf;
	unsigned int bit;
	u32 levels;

	for (bit = 0; bit < 8 * transfer->len; bit++) {
		if (wires_fail_now(&board->wires))
			break;

		levels = SIM_BIT(SIM_SCS);
		if (bytes[bit / 8] & 0x80 >> bit % 8)
			levels |= SIM_BIT(SIM_SID);
		board_spi_drive(board, levels);
		board_spi_drive(board, levels | SIM_BIT(SIM_SCLK));
	}
	board_spi_drive(board, SIM_BIT(SIM_SCS));
	board_spi_drive(board, 0);

	return bit == 8 * transfer->len ? 0 : -EIO;
}

static void board_chip_select(struct spi_device *spi, bool high)
{
	struct board *board = spi_controller_get_devdata(spi->controller);

	board->wires.now += bit_ns(board);
	if (!high)
		sim_device_begin(&board->chip, board->wires.now,
				 board->setup->bus_hz);
	else if (board->chip.selected)
		sim_device_end(&board->chip, board->wires.now);
	wires_changed(&board->wires);
}

static int board_chip_transfer(struct spi_controller *controller,
			       struct spi_device *spi,
			       struct spi_transfer *transfer)
{
	struct board *board = spi_controller_get_devdata(controller);
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf, answer;
	unsigned int i;

	for (i = 0; i < transfer->len; i++) {
		if (wires_fail_now(&board->wires))
			return -EIO;

		board->wires.now += 8 * bit_ns(board);
		answer = sim_device_exchange(&board->chip, board->wires.now,
					     out ? out[i] : 0);
		if (in)
			in[i] = answer;
		wires_changed(&board->wires);
	}

	return 0;
}

/* A shift register wakes with any levels, and no driver can know which. */
static void board_add_spi_chip(struct board *board,
			       struct spi_controller *controller)
{
	sim_device_init(&board->chip, sim_device_type(board->setup->chip, true),
			board->wires.panel);
	sim_device_spi(&board->chip, &board->wires.now, board->setup->bus_hz,
		       (u8[]){ 0 }, NULL, 1);
	sim_panel_reset_counters(board->wires.panel);

	controller->set_cs = board_chip_select;
	controller->transfer_one = board_chip_transfer;
}

struct device *board_spi_device(struct board *board)
{
	struct spi_board_info info = {
		.modalias = "board",
		.max_speed_hz = board->setup->bus_hz,
		.mode = board->setup->chip ? 0 : SPI_CS_HIGH,
		.swnode = &board->node,
	};
	struct kunit *test = board->wires.test;
	struct spi_controller *controller;
	struct spi_device *spi;
	struct device *parent;

	parent = kunit_device_register(test, "monolcd-spi");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, parent);
	controller = devm_spi_alloc_host(parent, 0);
	KUNIT_ASSERT_NOT_NULL(test, controller);
	controller->mode_bits = SPI_CS_HIGH;
	controller->transfer_one = board_spi_transfer;
	if (board->setup->chip)
		board_add_spi_chip(board, controller);
	spi_controller_set_devdata(controller, board);
	KUNIT_ASSERT_EQ(test, devm_spi_register_controller(parent, controller),
			0);

	spi = spi_new_device(controller, &info);
	KUNIT_ASSERT_NOT_NULL(test, spi);

	return &spi->dev;
}
