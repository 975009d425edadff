// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 4-bit bus behind a PCF8574 I2C backpack.
 *
 * Each byte of an I2C write sets all eight pins, so a whole screen goes out as
 * one transfer and the I2C clock does the timing: two bytes for each nibble,
 * and repeats of the last one where the controller needs longer.
 */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/bus.h"
#include "settings/read.h"

#define CLOCKS_PER_BYTE		9
#define BUFFER_BYTES		512
/* Beyond this, ending the transfer and sleeping is kinder to the bus. */
#define MAX_PADDING_BYTES	8
/* A WS0010's Clear: the worst that a broken transfer can leave half sent. */
#define SLOWEST_INSTRUCTION_NS	(7 * NSEC_PER_MSEC)

enum { PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_E, PIN_RS, PIN_RW, PIN_BL, PINS };

static const char *const pin_properties[PINS] = {
	"monolcd,d4-bit", "monolcd,d5-bit", "monolcd,d6-bit", "monolcd,d7-bit",
	"monolcd,enable-bit", "monolcd,rs-bit", "monolcd,rw-bit",
	"monolcd,backlight-bit",
};

struct backpack {
	u8 bit[PINS];
	bool backlight_low;
};

/* In the order of the setting's words. */
static const struct backpack backpacks[] = {
	{ { 4, 5, 6, 7, 2, 0, 1, 3 }, false },
	{ { 4, 5, 6, 7, 2, 0, 1, 3 }, true },
	{ { 0, 1, 2, 3, 4, 6, 5, 7 }, true },
	{ { 0, 1, 2, 3, 6, 4, 5, 7 }, true },
};

/**
 * struct monolcd_pcf8574 - a bus on a backpack
 * @bus: the controller's view
 * @client: the expander
 * @backpack: its pin map
 * @repeat: how many bytes it takes to hold a level for the longest limit
 * @step_ns: the least time that so many bytes take
 * @capacity: the most bytes in one transfer
 * @port: the last byte queued
 * @owed_ns: how long the controller stays busy after that byte
 * @ready_at: when the next transfer may start
 * @error: of a transfer, until it is reported
 * @length: bytes in @buffer
 * @buffer: the next transfer
 */
struct monolcd_pcf8574 {
	struct monolcd_bus bus;
	struct i2c_client *client;
	struct backpack backpack;
	unsigned int repeat;
	u32 step_ns;
	unsigned int capacity;
	u8 port;
	u32 owed_ns;
	u64 ready_at;
	int error;
	unsigned int length;
	u8 buffer[BUFFER_BYTES];
};

static struct monolcd_pcf8574 *to_pcf8574(struct monolcd_bus *bus)
{
	return container_of(bus, struct monolcd_pcf8574, bus);
}

static u8 with_pin(const struct monolcd_pcf8574 *pcf, u8 port, unsigned int pin,
		   bool high)
{
	u8 mask = BIT(pcf->backpack.bit[pin]);

	return high ? port | mask : port & ~mask;
}

static void send_buffer(struct monolcd_pcf8574 *pcf)
{
	struct monolcd_clock *clock = pcf->bus.clock;
	int ret;

	if (pcf->length && !pcf->error) {
		clock->wait_until(clock, pcf->ready_at);
		ret = i2c_master_send(pcf->client, pcf->buffer, pcf->length);
		if (ret != pcf->length)
			pcf->error = ret < 0 ? ret : -EIO;
		pcf->ready_at = clock->now(clock) + pcf->owed_ns;
	}
	pcf->owed_ns = 0;
	pcf->length = 0;
}

static void queue_port(struct monolcd_pcf8574 *pcf, u8 port)
{
	unsigned int i;

	for (i = 0; i < pcf->repeat; i++) {
		if (pcf->length == pcf->capacity)
			send_buffer(pcf);
		pcf->buffer[pcf->length++] = port;
	}
	pcf->port = port;
	pcf->owed_ns -= min(pcf->owed_ns, pcf->step_ns);
}

static void queue_nibble(struct monolcd_pcf8574 *pcf, u8 nibble)
{
	u8 port = pcf->port;
	unsigned int i;

	for (i = 0; i < 4; i++)
		port = with_pin(pcf, port, PIN_D4 + i, nibble & BIT(i));

	queue_port(pcf, with_pin(pcf, port, PIN_E, true));
	queue_port(pcf, port);
}

static int take_error(struct monolcd_pcf8574 *pcf)
{
	int error = pcf->error;

	if (error) {
		pcf->error = 0;
		pcf->length = 0;
	}

	return error;
}

static int monolcd_pcf8574_write(struct monolcd_bus *bus, unsigned int chip,
				 unsigned int kind, u8 value, u32 busy_ns)
{
	struct monolcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 port = with_pin(pcf, pcf->port, PIN_RS, kind & MONOLCD_DATA);

	if (pcf->owed_ns > MAX_PADDING_BYTES * pcf->step_ns)
		send_buffer(pcf);

	/* RS and R/W settle before E rises; data only before it falls. */
	port = with_pin(pcf, port, PIN_RW, false);
	if (port != pcf->port)
		queue_port(pcf, port);

	/* The chip takes a nibble when E falls, which is two steps away. */
	while (pcf->owed_ns > 2 * pcf->step_ns)
		queue_port(pcf, port);

	queue_nibble(pcf, value >> 4);
	if (!(kind & MONOLCD_ONE_PULSE))
		queue_nibble(pcf, value);
	pcf->owed_ns = busy_ns;

	return take_error(pcf);
}

static int monolcd_pcf8574_drain(struct monolcd_bus *bus)
{
	struct monolcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 idle = with_pin(pcf, pcf->port, PIN_RS, true);

	/* Ready for data, which keeps a 20x4 screen at 400 kHz to 400 bytes. */
	if (pcf->port != idle)
		queue_port(pcf, idle);

	send_buffer(pcf);
	bus->clock->wait_until(bus->clock, pcf->ready_at);

	return take_error(pcf);
}

static int monolcd_pcf8574_control(struct monolcd_bus *bus,
				   enum monolcd_line line, bool asserted)
{
	struct monolcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 port = with_pin(pcf, pcf->port, PIN_BL,
			   asserted != pcf->backpack.backlight_low);

	if (port != pcf->port)
		queue_port(pcf, port);

	return take_error(pcf);
}

/* E is high at power-on or after a broken transfer: it must fall alone. */
static int monolcd_pcf8574_recover(struct monolcd_bus *bus)
{
	struct monolcd_pcf8574 *pcf = to_pcf8574(bus);
	bool backlight = pcf->port & BIT(pcf->backpack.bit[PIN_BL]);
	u8 port;
	int ret;

	ret = i2c_master_recv(pcf->client, &port, sizeof(port));
	if (ret != sizeof(port))
		return ret < 0 ? ret : -EIO;

	/* A pin that drives a transistor reads low even when it is high. */
	port = with_pin(pcf, port, PIN_BL, backlight);
	queue_port(pcf, with_pin(pcf, port, PIN_E, false));
	if (pcf->port != port)
		pcf->owed_ns = SLOWEST_INSTRUCTION_NS;

	return take_error(pcf);
}

static const struct monolcd_bus_ops monolcd_pcf8574_ops = {
	.write = monolcd_pcf8574_write,
	.drain = monolcd_pcf8574_drain,
	.control = monolcd_pcf8574_control,
	.recover = monolcd_pcf8574_recover,
};

static int read_backpack(struct device *dev, struct backpack *backpack)
{
	unsigned int preset = 0, pin, other;
	u32 bit;
	int ret;

	ret = monolcd_read_choice(dev, SETTING(backpack), &preset);
	if (ret)
		return ret;

	*backpack = backpacks[preset];
	if (device_property_read_bool(dev, "monolcd,backlight-active-low"))
		backpack->backlight_low = true;

	for (pin = 0; pin < PINS; pin++) {
		bit = backpack->bit[pin];
		ret = monolcd_read_u32(dev, pin_properties[pin], 0, 7, &bit);
		if (ret)
			return ret;

		backpack->bit[pin] = bit;
		for (other = 0; other < pin; other++)
			if (backpack->bit[other] == bit)
				return dev_err_probe(dev, -EINVAL,
						     "%s: bit %u is named twice, for %s too\n",
						     pin_properties[pin], bit,
						     pin_properties[other]);
	}

	return 0;
}

/* Behind a multiplexer, an adapter further up has the clock. */
static u32 find_clock_hz(struct i2c_adapter *adapter)
{
	u32 hz;

	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		if (!device_property_read_u32(&adapter->dev, "clock-frequency",
					      &hz) && hz)
			return max_t(u32, hz, 1000);

	/* Too high a guess only adds padding. */
	return I2C_MAX_FAST_MODE_FREQ;
}

static void set_pace(struct monolcd_pcf8574 *pcf, const u32 *limit_ns)
{
	struct i2c_adapter *adapter = pcf->client->adapter;
	u32 byte_ns = CLOCKS_PER_BYTE *
		      max_t(u32, (u32)NSEC_PER_SEC / find_clock_hz(adapter), 1);
	unsigned int limit;

	for (limit = 0; limit < MONOLCD_LIMITS; limit++)
		pcf->repeat = max(pcf->repeat,
				  DIV_ROUND_UP(limit_ns[limit], byte_ns));
	pcf->step_ns = pcf->repeat * byte_ns;
	pcf->bus.byte_ns = 4 * pcf->step_ns;
	pcf->bus.rs_ns = pcf->step_ns;

	pcf->capacity = BUFFER_BYTES;
	if (adapter->quirks)
		pcf->capacity = min_not_zero(pcf->capacity,
					     (u32)adapter->quirks->max_write_len);
}

struct monolcd_bus *
devm_monolcd_pcf8574_bus(struct device *dev,
			 const struct monolcd_interface *interface,
			 struct monolcd_clock *clock)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct monolcd_pcf8574 *pcf;
	u8 port;
	int ret;

	if (interface->chips > 1) {
		dev_err(dev, "display-width-chars: this size needs a second E line, which a backpack lacks\n");
		return ERR_PTR(-EINVAL);
	}
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "the adapter has no plain I2C transfers\n"));

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);

	ret = read_backpack(dev, &pcf->backpack);
	if (ret)
		return ERR_PTR(ret);

	ret = i2c_master_recv(client, &port, sizeof(port));
	if (ret < 0)
		return ERR_PTR(dev_err_probe(dev, ret,
					     "no answer at address 0x%02x; check the wiring, and try 0x20-0x27 or 0x38-0x3f\n",
					     client->addr));

	pcf->client = client;
	pcf->port = with_pin(pcf, 0, PIN_BL, pcf->backpack.backlight_low);
	pcf->bus.ops = &monolcd_pcf8574_ops;
	pcf->bus.clock = clock;
	pcf->bus.controls = BIT(MONOLCD_BACKLIGHT);
	pcf->bus.four_bit = true;
	set_pace(pcf, interface->limit_ns);

	return &pcf->bus;
}
EXPORT_SYMBOL_GPL(devm_monolcd_pcf8574_bus);
