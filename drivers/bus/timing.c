// SPDX-License-Identifier: GPL-2.0-only
/*
 * An edge is stamped after its pin write returns, and the next write starts
 * after the wait ends, so a slow or preempted write only lengthens a limit.
 */

#include <linux/export.h>
#include <linux/minmax.h>

#include "bus/timing.h"

static u32 moving(const struct monolcd_timing *timing, u32 mask, u32 levels)
{
	return ((levels ^ timing->levels) | timing->doubtful) & mask &
	       timing->pins->wired;
}

static u64 after(const struct monolcd_timing *timing, u64 edge,
		 enum monolcd_limit limit)
{
	return edge + timing->limit_ns[limit];
}

static void wait_until(struct monolcd_timing *timing, u64 deadline)
{
	timing->clock->wait_until(timing->clock, deadline);
}

/* Moves the lines that differ, and no others: each can be a write of its own. */
int monolcd_timing_set(struct monolcd_timing *timing, u32 mask, u32 levels)
{
	u64 now;
	int ret;

	mask = moving(timing, mask, levels);
	if (!mask)
		return 0;

	ret = timing->pins->set(timing->pins, mask, levels);
	now = timing->clock->now(timing->clock);

	timing->levels = (timing->levels & ~mask) | (levels & mask);
	timing->doubtful = ret ? timing->doubtful | mask :
				 timing->doubtful & ~mask;
	if (mask & MONOLCD_ADDRESS_LINES)
		timing->address_at = now;
	if (mask & MONOLCD_DATA_LINES)
		timing->data_at = now;
	if (mask & MONOLCD_ENABLE_LINES & levels)
		timing->rose_at = now;
	else if (mask & MONOLCD_ENABLE_LINES)
		timing->fell_at = now;

	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_timing_set);

static int set_after_hold(struct monolcd_timing *timing, u32 mask, u32 levels)
{
	u32 moves = moving(timing, mask, levels);
	u32 hold_ns = 0;

	if (!moves)
		return 0;
	if (moves & MONOLCD_ADDRESS_LINES)
		hold_ns = timing->limit_ns[MONOLCD_ADDRESS_HOLD];
	if (moves & MONOLCD_DATA_LINES)
		hold_ns = max(hold_ns, timing->limit_ns[MONOLCD_DATA_HOLD]);
	wait_until(timing, timing->fell_at + hold_ns);

	return monolcd_timing_set(timing, mask, levels);
}

static int raise_enable(struct monolcd_timing *timing, u32 lines,
			u64 not_before)
{
	u64 deadline = max3(after(timing, timing->address_at,
				  MONOLCD_ADDRESS_SETUP),
			    after(timing, timing->fell_at, MONOLCD_ENABLE_LOW),
			    after(timing, timing->rose_at, MONOLCD_CYCLE));

	wait_until(timing, max(deadline, not_before));

	return monolcd_timing_set(timing, MONOLCD_ENABLE_LINES, lines);
}

/* Ends a cycle. After a failed one, call this before the next. */
int monolcd_timing_end_cycle(struct monolcd_timing *timing)
{
	if (!moving(timing, MONOLCD_ENABLE_LINES, 0))
		return 0;

	wait_until(timing,
		   max(after(timing, timing->rose_at, MONOLCD_ENABLE_HIGH),
		       after(timing, timing->data_at, MONOLCD_DATA_SETUP)));

	return monolcd_timing_set(timing, MONOLCD_ENABLE_LINES, 0);
}
EXPORT_SYMBOL_GPL(monolcd_timing_end_cycle);

/* The host lets go, then the level shifter turns; R/W rises after both. */
static int turn_to_listen(struct monolcd_timing *timing)
{
	int ret;

	if (timing->levels & ~timing->doubtful & BIT(MONOLCD_RW))
		return 0;

	wait_until(timing, after(timing, timing->fell_at, MONOLCD_DATA_HOLD));
	timing->listening = true;
	ret = timing->pins->listen(timing->pins);
	if (ret)
		return ret;

	return monolcd_timing_set(timing, BIT(MONOLCD_DIR), BIT(MONOLCD_DIR));
}

static int turn_to_talk(struct monolcd_timing *timing, u32 lines)
{
	int ret;

	if (!timing->listening)
		return 0;

	ret = set_after_hold(timing, MONOLCD_ADDRESS_LINES, lines);
	if (ret)
		return ret;

	/* No sheet says how soon a chip lets go; allow its time to drive. */
	wait_until(timing, after(timing, timing->fell_at, MONOLCD_READ_DELAY));
	ret = monolcd_timing_set(timing, BIT(MONOLCD_DIR), 0);
	if (ret)
		return ret;

	ret = timing->pins->talk(timing->pins, lines);
	if (ret)
		return ret;

	timing->data_at = timing->clock->now(timing->clock);
	timing->levels &= ~MONOLCD_DATA_LINES;
	timing->levels |= lines & MONOLCD_DATA_LINES;
	timing->listening = false;

	return 0;
}

/* Leaves E and R/W low, and the host driving the data lines. */
int monolcd_timing_park(struct monolcd_timing *timing)
{
	return monolcd_timing_end_cycle(timing) ?: turn_to_talk(timing, 0);
}

/**
 * monolcd_timing_write() - run one write cycle
 * @timing: the wires
 * @lines: the data, RS, the chip selects, and the E line to pulse
 * @not_before: when the chip will be ready. The other lines move before that,
 *	so that only E is left to do.
 *
 * Return: 0, or the error of a pin write.
 */
int monolcd_timing_write(struct monolcd_timing *timing, u32 lines,
			 u64 not_before)
{
	return turn_to_talk(timing, lines) ?:
	       set_after_hold(timing,
			      MONOLCD_ADDRESS_LINES | MONOLCD_DATA_LINES,
			      lines) ?:
	       raise_enable(timing, lines, not_before) ?:
	       monolcd_timing_end_cycle(timing);
}
EXPORT_SYMBOL_GPL(monolcd_timing_write);

/**
 * monolcd_timing_read() - run one read cycle
 * @timing: the wires
 * @lines: the data lines to sample, RS, the chip selects and the E line
 * @not_before: the earliest time for E to rise
 *
 * Return: the levels of the sampled lines, or a negative error.
 */
int monolcd_timing_read(struct monolcd_timing *timing, u32 lines,
			u64 not_before)
{
	u32 sampled = lines & MONOLCD_DATA_LINES & timing->pins->wired;
	int levels = 0, ret;

	ret = turn_to_listen(timing) ?:
	      set_after_hold(timing, MONOLCD_ADDRESS_LINES,
			     lines | BIT(MONOLCD_RW)) ?:
	      raise_enable(timing, lines, not_before);
	if (ret)
		return ret;

	if (sampled) {
		wait_until(timing,
			   after(timing, timing->rose_at, MONOLCD_READ_DELAY));
		levels = timing->pins->get(timing->pins, sampled);
		timing->sampled_at = timing->clock->now(timing->clock);
	}

	return monolcd_timing_end_cycle(timing) ?: levels;
}
EXPORT_SYMBOL_GPL(monolcd_timing_read);

void monolcd_timing_init(struct monolcd_timing *timing,
			 struct monolcd_pins *pins, struct monolcd_clock *clock,
			 const u32 *limit_ns)
{
	u64 now = clock->now(clock);

	/* Claiming the pins may have moved any of them. */
	*timing = (struct monolcd_timing) {
		.pins = pins,
		.clock = clock,
		.limit_ns = limit_ns,
		.address_at = now,
		.data_at = now,
		.rose_at = now,
		.fell_at = now,
	};
}
EXPORT_SYMBOL_GPL(monolcd_timing_init);
