// SPDX-License-Identifier: GPL-2.0-only
/* The 74HC595 shift register, whose outputs change as chip select rises. */

#include <linux/export.h>
#include <linux/spi/spi.h>

#include "backpack/buses.h"
#include "backpack/expander.h"

/* The latch pulse at 2 V. Without a figure, the SPI core would wait 10 us. */
#define LATCH_NS	120

/**
 * struct hc595 - a shift register
 * @ex: the bus
 * @latched: the last byte that is known to have arrived
 * @transfers: one for each byte of a message
 * @bytes: theirs
 */
struct hc595 {
	struct monolcd_expander ex;
	u8 latched;
	struct spi_transfer transfers[MONOLCD_SPI_LINK_BYTES];
	u8 bytes[MONOLCD_SPI_LINK_BYTES] __aligned(ARCH_DMA_MINALIGN);
};

static int hc595_transfer(struct monolcd_link *link, const u8 *out,
			  unsigned int out_bytes, u8 *in, unsigned int in_bytes)
{
	struct hc595 *hc = container_of(link, struct hc595, ex.link);
	struct spi_message message;
	unsigned int i;
	int ret;

	memcpy(hc->bytes, out, out_bytes);
	for (i = 0; i < out_bytes; i++)
		hc->transfers[i] = (struct spi_transfer) {
			.tx_buf = &hc->bytes[i],
			.len = 1,
			.cs_change = i + 1 < out_bytes,
			.cs_change_delay = { LATCH_NS, SPI_DELAY_UNIT_NSECS },
		};

	spi_message_init_with_transfers(&message, hc->transfers, out_bytes);
	ret = spi_sync(to_spi_device(link->dev), &message);
	if (message.actual_length)
		hc->latched = out[min(message.actual_length, out_bytes) - 1];

	return ret;
}

/* It cannot be read, and has no reset, so E may always be high. */
static int hc595_sense(struct monolcd_expander *ex)
{
	return container_of(ex, struct hc595, ex)->latched |
	       expander_pin(ex, BACKPACK_E);
}

static const struct monolcd_expander_ops hc595_ops = {
	.sense = hc595_sense,
};

struct monolcd_bus *
devm_monolcd_74hc595_bus(struct device *dev,
			 const struct monolcd_interface *interface,
			 struct monolcd_clock *clock)
{
	struct hc595 *hc = devm_kzalloc(dev, sizeof(*hc), GFP_KERNEL);
	int ret;

	if (!hc)
		return ERR_PTR(-ENOMEM);

	ret = monolcd_spi_link_init(&hc->ex.link, dev, MONOLCD_74HC595);
	if (ret)
		return ERR_PTR(ret);

	hc->ex.ops = &hc595_ops;
	hc->ex.link.transfer = hc595_transfer;
	ret = monolcd_expander_init(&hc->ex, MONOLCD_74HC595, interface, clock);

	return ret ? ERR_PTR(ret) : &hc->ex.bus;
}
EXPORT_SYMBOL_GPL(devm_monolcd_74hc595_bus);
