// SPDX-License-Identifier: GPL-2.0-only
/* Bytes on a parallel bus: nibbles, chip selection and execution times. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/sched.h>

#include "bus/parallel.h"
#include "settings/read.h"

#define BUSY_FLAG		BIT(7)
#define BUSY_GRACE_NS		(10 * NSEC_PER_MSEC)

/* In eighths of a measured time. One covers the HD44780's tADD. */
#define FIRST_MARGIN		1
#define MAX_MARGIN		8
/* Polls that are sure to meet the longest of a time that varies. */
#define VARYING_PROOF		2048

/* first_poll counts in 1024ths of the worst-case execution time. */
#define SHARE_SHIFT		10
#define SHARE_STEP_UP		32
#define SHARE_STEP_DOWN		2

static struct monolcd_parallel *to_parallel(struct monolcd_bus *bus)
{
	return container_of(bus, struct monolcd_parallel, bus);
}

static u32 address_lines(const struct monolcd_parallel *parallel,
			 unsigned int chip, unsigned int kind)
{
	const struct monolcd_interface *interface = parallel->interface;
	u32 lines = interface->select[chip] << MONOLCD_CS1;

	if (!!(kind & MONOLCD_DATA) != interface->rs_reversed)
		lines |= BIT(MONOLCD_RS);

	return lines | BIT(MONOLCD_E + (interface->enable_per_chip ? chip : 0));
}

static int read_bits(struct monolcd_parallel *parallel, unsigned int chip,
		     unsigned int kind, u8 bits, u64 not_before)
{
	u32 lines = address_lines(parallel, chip, kind);
	int high, low;

	high = monolcd_timing_read(&parallel->timing, lines | bits, not_before);
	parallel->answered_at = parallel->timing.rose_at +
				parallel->timing.limit_ns[MONOLCD_READ_DELAY];
	if (high < 0 || !parallel->bus.four_bit)
		return high;

	low = monolcd_timing_read(&parallel->timing, lines | (u8)(bits << 4), 0);

	return low < 0 ? low : high | low >> 4;
}

static void give_up_on_flag(struct monolcd_parallel *parallel)
{
	if (!parallel->stuck_logged)
		dev_warn(parallel->dev,
			 "the busy flag never clears, using timed waits; check R/W and D7\n");
	parallel->stuck_logged = true;
	parallel->bus.flag_stuck = true;
}

/*
 * Polling takes the CPU, so the first poll comes when the chip has lately been
 * ready: a little sooner after each hit, later after each miss.
 */
static void learn_from_poll(struct monolcd_parallel *parallel, bool missed)
{
	if (missed)
		parallel->first_poll = min_t(u32, BIT(SHARE_SHIFT),
					     parallel->first_poll +
					     SHARE_STEP_UP);
	else if (parallel->first_poll >= SHARE_STEP_DOWN)
		parallel->first_poll -= SHARE_STEP_DOWN;
}

static bool wants_poll(const struct monolcd_parallel *parallel,
		       unsigned int chip)
{
	const struct monolcd_busy *busy = &parallel->busy[chip];

	return parallel->bus.readable && !parallel->bus.flag_stuck &&
	       busy->ns && !(busy->kind & MONOLCD_TIMED);
}

static u32 first_poll_ns(const struct monolcd_parallel *parallel,
			 const struct monolcd_busy *busy)
{
	if (busy->pace)
		return monolcd_pace_first_poll(busy->pace);

	return (u64)busy->ns * parallel->first_poll >> SHARE_SHIFT;
}

/* Turns the chip's worst-case time into the time that it really took. */
static int poll_busy_flag(struct monolcd_parallel *parallel, unsigned int chip)
{
	struct monolcd_timing *timing = &parallel->timing;
	struct monolcd_busy *busy = &parallel->busy[chip];
	u64 at = busy->since + first_poll_ns(parallel, busy);
	u64 busy_at = busy->since;
	int status;

	while ((status = read_bits(parallel, chip, MONOLCD_INSTRUCTION,
				   BUSY_FLAG, at)) > 0) {
		/* By a time before the poll, as we may be preempted after it. */
		if (at > busy->since + busy->ns + BUSY_GRACE_NS) {
			give_up_on_flag(parallel);
			return 0;
		}
		busy_at = max(at, timing->address_at);
		at = timing->sampled_at;
		at += (at - busy->since) >> 4;
	}
	if (status)
		return status;

	if (busy->pace)
		monolcd_pace_learn(busy->pace, busy_at - busy->since,
				   parallel->answered_at - busy->since,
				   busy->ns);
	else
		learn_from_poll(parallel, busy_at != busy->since);

	busy->since = timing->sampled_at;
	busy->ns = busy->kind & MONOLCD_DATA ?
		   parallel->interface->data_settle_ns : 0;
	busy->kind |= MONOLCD_TIMED;

	return 0;
}

/* Turning the bus round is slow, so one turn serves all the chips. */
static int find_ready_time(struct monolcd_parallel *parallel, unsigned int chip,
			   u64 *ready_at)
{
	bool turn = wants_poll(parallel, chip);
	unsigned int i;
	int ret = 0;

	for (i = 0; turn && !ret && i < parallel->interface->chips; i++)
		if (wants_poll(parallel, i))
			ret = poll_busy_flag(parallel, i);
	*ready_at = parallel->busy[chip].since + parallel->busy[chip].ns;

	return ret;
}

static struct monolcd_pace *find_pace(struct monolcd_parallel *parallel,
				      unsigned int chip, unsigned int kind)
{
	if (!parallel->margin || parallel->bus.flag_stuck || kind & MONOLCD_TIMED)
		return NULL;

	/* Such chips share a clock, and take as long for one thing as another. */
	if (parallel->interface->varying_ns)
		return parallel->pace;
	if (kind & MONOLCD_TO_RAM)
		return &parallel->pace[2 * chip];

	return kind & MONOLCD_TO_ADDRESS ? &parallel->pace[2 * chip + 1] : NULL;
}

static void start_busy(struct monolcd_parallel *parallel, unsigned int chip,
		       unsigned int kind, u32 busy_ns)
{
	parallel->busy[chip] = (struct monolcd_busy) {
		.since = parallel->timing.fell_at,
		.ns = busy_ns,
		.kind = kind,
		.pace = find_pace(parallel, chip, kind),
	};

	/* A frame may be all short waits, none of which sleeps. */
	cond_resched();
}

/*
 * After a write: trust the measured time, or measure now, before another chip's
 * turn can make the poll late. Reads, which judge this, are always polled.
 */
static int time_or_measure(struct monolcd_parallel *parallel, unsigned int chip)
{
	struct monolcd_busy *busy = &parallel->busy[chip];
	u32 least_ns = parallel->interface->varying_ns;

	if (!busy->pace)
		return 0;
	if (!monolcd_pace_trusted(busy->pace, busy->since))
		return poll_busy_flag(parallel, chip);

	least_ns += least_ns / 8 * (parallel->margin - FIRST_MARGIN);
	busy->ns = max(monolcd_pace_wait(busy->pace, parallel->margin, busy->ns),
		       least_ns);
	busy->kind |= MONOLCD_TIMED;

	return 0;
}

static int monolcd_parallel_write(struct monolcd_bus *bus, unsigned int chip,
				  unsigned int kind, u8 value, u32 busy_ns)
{
	struct monolcd_parallel *parallel = to_parallel(bus);
	u32 lines = address_lines(parallel, chip, kind);
	u64 ready_at;
	int ret;

	ret = find_ready_time(parallel, chip, &ready_at);
	if (ret)
		return ret;

	ret = monolcd_timing_write(&parallel->timing, lines | value, ready_at);
	if (!ret && bus->four_bit && !(kind & MONOLCD_ONE_PULSE))
		ret = monolcd_timing_write(&parallel->timing,
					   lines | (u8)(value << 4), 0);
	start_busy(parallel, chip, kind, busy_ns);

	return ret ?: time_or_measure(parallel, chip);
}

static int monolcd_parallel_read(struct monolcd_bus *bus, unsigned int chip,
				 unsigned int kind, u32 busy_ns)
{
	struct monolcd_parallel *parallel = to_parallel(bus);
	u64 ready_at;
	int ret;

	if (!(kind & MONOLCD_DATA))
		return read_bits(parallel, chip, kind, U8_MAX, 0);

	ret = find_ready_time(parallel, chip, &ready_at);
	if (ret)
		return ret;

	ret = read_bits(parallel, chip, kind, U8_MAX, ready_at);
	start_busy(parallel, chip, kind, busy_ns);

	return ret;
}

static int monolcd_parallel_drain(struct monolcd_bus *bus)
{
	struct monolcd_parallel *parallel = to_parallel(bus);
	unsigned int chip;
	u64 ready_at;
	int ret;

	for (chip = 0; chip < parallel->interface->chips; chip++) {
		ret = find_ready_time(parallel, chip, &ready_at);
		if (ret)
			return ret;

		bus->clock->wait_until(bus->clock, ready_at);
		parallel->busy[chip].ns = 0;
	}

	return 0;
}

static int monolcd_parallel_control(struct monolcd_bus *bus,
				    enum monolcd_line line, bool asserted)
{
	return monolcd_timing_set(&to_parallel(bus)->timing, BIT(line),
				  asserted ? BIT(line) : 0);
}

static void forget_paces(struct monolcd_parallel *parallel)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parallel->pace); i++)
		monolcd_pace_forget(&parallel->pace[i]);
}

/* A varying time takes long to learn, so unless far out it is only checked. */
static void measure_again(struct monolcd_parallel *parallel)
{
	struct monolcd_pace *pace = parallel->pace;

	if (pace->busy_ns < 4 * parallel->interface->varying_ns)
		pace->owed = max_t(u32, pace->owed, MONOLCD_PACE_CHECKS);
	else
		forget_paces(parallel);
}

static void monolcd_parallel_slow_down(struct monolcd_bus *bus)
{
	struct monolcd_parallel *parallel = to_parallel(bus);

	parallel->margin = parallel->margin < MAX_MARGIN ? 2 * parallel->margin :
							   0;
	forget_paces(parallel);
}

static int monolcd_parallel_recover(struct monolcd_bus *bus)
{
	struct monolcd_parallel *parallel = to_parallel(bus);
	int ret = monolcd_timing_end_cycle(&parallel->timing);
	unsigned int chip;

	/*
	 * An error may have left E high, so that the chip takes the byte only
	 * now; or half a byte sent, to which a poll would add.
	 */
	for (chip = 0; chip < parallel->interface->chips; chip++) {
		parallel->busy[chip].since = parallel->timing.fell_at;
		parallel->busy[chip].kind |= MONOLCD_TIMED;
	}
	bus->flag_stuck = false;
	measure_again(parallel);

	/* An expander may have lost these, and they may never move again. */
	parallel->timing.doubtful |= BIT(MONOLCD_RS) | BIT(MONOLCD_DISOFF) |
				     GENMASK(MONOLCD_CS3, MONOLCD_CS1);

	return ret;
}

static int monolcd_parallel_park(struct monolcd_bus *bus)
{
	return monolcd_timing_park(&to_parallel(bus)->timing);
}

static const struct monolcd_bus_ops monolcd_parallel_ops = {
	.write = monolcd_parallel_write,
	.read = monolcd_parallel_read,
	.drain = monolcd_parallel_drain,
	.control = monolcd_parallel_control,
	.recover = monolcd_parallel_recover,
	.slow_down = monolcd_parallel_slow_down,
	.park = monolcd_parallel_park,
};

static void start_sampling(struct monolcd_parallel *parallel)
{
	bool varies = parallel->interface->varying_ns;
	unsigned int i;

	parallel->margin = FIRST_MARGIN;
	for (i = 0; i < ARRAY_SIZE(parallel->pace); i++)
		parallel->pace[i].proof = varies ? VARYING_PROOF :
						   MONOLCD_PACE_CHECKS;
	forget_paces(parallel);
}

void monolcd_parallel_init(struct monolcd_parallel *parallel,
			   struct device *dev,
			   const struct monolcd_interface *interface,
			   struct monolcd_pins *pins,
			   struct monolcd_clock *clock, bool readable)
{
	bool four_bit = !(pins->wired & BIT(MONOLCD_D0));

	*parallel = (struct monolcd_parallel) {
		.bus = {
			.ops = &monolcd_parallel_ops,
			.clock = clock,
			.controls = pins->wired & interface->controls,
			.byte_ns = interface->limit_ns[MONOLCD_CYCLE] << four_bit,
			.four_bit = four_bit,
			.readable = readable,
		},
		.dev = dev,
		.interface = interface,
		.first_poll = BIT(SHARE_SHIFT) / 2,
	};
	monolcd_timing_init(&parallel->timing, pins, clock,
			    interface->limit_ns);
	if (readable && !monolcd_read_flag(dev, SETTING(poll_every_byte)))
		start_sampling(parallel);
}
EXPORT_SYMBOL_GPL(monolcd_parallel_init);
