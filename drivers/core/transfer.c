// SPDX-License-Identifier: GPL-2.0-only
/* The controllers' calls for moving instructions and RAM over a bus. */

#include <linux/export.h>

#include "core/lcd.h"

int monolcd_send(struct monolcd_lcd *lcd, unsigned int chip, unsigned int kind,
		 u8 value, u32 busy_us)
{
	int ret = lcd->bus->ops->write(lcd->bus, chip, kind, value,
				       busy_us * NSEC_PER_USEC);

	if (!ret)
		WRITE_ONCE(lcd->bytes, lcd->bytes + 1);

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_send);

/* For a 4-bit chip that may be out of sync, where either nibble ends a byte. */
int monolcd_send_nibbles(struct monolcd_lcd *lcd, unsigned int chip,
			 u8 instruction)
{
	u32 wait_us = monolcd_sync_us(lcd);

	return monolcd_send(lcd, chip, MONOLCD_SYNC, instruction, wait_us) ?:
	       monolcd_send(lcd, chip, MONOLCD_SYNC, instruction << 4, wait_us);
}
EXPORT_SYMBOL_GPL(monolcd_send_nibbles);

/* For waits that no byte causes, such as those of power-on and reset. */
int monolcd_pause(struct monolcd_lcd *lcd, u32 us)
{
	struct monolcd_clock *clock = lcd->bus->clock;
	int ret = lcd->bus->ops->drain(lcd->bus);

	clock->wait_until(clock, clock->now(clock) + (u64)us * NSEC_PER_USEC);

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_pause);

/* Sends the instruction unless @cache says that it was the last of its kind. */
int monolcd_set_register(struct monolcd_lcd *lcd, unsigned int chip, int *cache,
			 u8 instruction)
{
	int ret;

	if (*cache == instruction)
		return 0;

	ret = monolcd_instruct(lcd, chip, instruction);
	*cache = ret ? MONOLCD_UNKNOWN : instruction;

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_set_register);

/* Points the chip at a shadow index for writing, unless it is there. */
int monolcd_seek(struct monolcd_lcd *lcd, const struct monolcd_ram *ram,
		 unsigned int chip, unsigned int index)
{
	int ret;

	if (lcd->counter[chip] == index)
		return 0;

	ret = ram->seek(lcd, chip, index, false);
	lcd->counter[chip] = ret ? MONOLCD_UNKNOWN : index;

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_seek);

static int write_run(struct monolcd_lcd *lcd, const struct monolcd_span *span,
		     const struct monolcd_run *run, u32 data_us)
{
	struct monolcd_shadow *shadow = &lcd->shadow;
	unsigned int i;
	int ret;

	ret = monolcd_seek(lcd, span->ram, span->chip, run->start);
	if (ret)
		return ret;

	for (i = run->start; i < run->end; i++) {
		ret = monolcd_send(lcd, span->chip,
				   MONOLCD_DATA | MONOLCD_TO_RAM,
				   shadow->want[i], data_us);
		if (ret)
			return ret;
		shadow->have[i] = shadow->want[i];
	}

	if (run->end < span->end)
		lcd->counter[span->chip] = run->end;
	else if (span->wraps)
		lcd->counter[span->chip] = span->wraps_to;
	else
		lcd->counter[span->chip] = MONOLCD_UNKNOWN;

	return 0;
}

/* Sends the span's changed bytes in the least time. */
int monolcd_write_span(struct monolcd_lcd *lcd, const struct monolcd_span *span)
{
	const struct monolcd_ram *ram = span->ram;
	const struct monolcd_bus *bus = lcd->bus;
	u32 data_us = span->data_us ?: lcd->exec_us;
	struct monolcd_costs costs = {
		.unit = ram->unit,
		.unit_ns = ram->unit * (data_us * NSEC_PER_USEC + bus->byte_ns),
		.seek_ns = ram->seek_waits * lcd->exec_us * NSEC_PER_USEC +
			   ram->seek_bytes * bus->byte_ns + 2 * bus->rs_ns,
	};
	struct monolcd_run run = { .end = span->start };
	int ret = 0;

	while (!ret &&
	       monolcd_shadow_next_run(&lcd->shadow, &costs, span->end, &run))
		ret = write_run(lcd, span, &run, data_us);

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_write_span);

static int read_byte(struct monolcd_lcd *lcd, unsigned int chip)
{
	return lcd->bus->ops->read(lcd->bus, chip, MONOLCD_DATA,
				   lcd->exec_us * NSEC_PER_USEC);
}

/* Makes the shadow say what the span really holds. */
int monolcd_read_span(struct monolcd_lcd *lcd, const struct monolcd_span *span)
{
	s16 *have = lcd->shadow.have;
	unsigned int i;
	int ret;

	lcd->counter[span->chip] = MONOLCD_UNKNOWN;
	ret = span->ram->seek(lcd, span->chip, span->start, true);
	if (!ret && span->ram->dummy_read)
		ret = read_byte(lcd, span->chip);
	if (ret < 0)
		return ret;

	for (i = span->start; i < span->end; i++) {
		ret = read_byte(lcd, span->chip);
		if (ret < 0)
			return ret;

		ret &= ~span->unused;
		if (have[i] != MONOLCD_UNKNOWN && have[i] != ret)
			lcd->damaged = true;
		have[i] = ret;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_span);
