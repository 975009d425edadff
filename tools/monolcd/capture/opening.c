// SPDX-License-Identifier: GPL-2.0-only
/* Reads a capture's first changes ahead. */
#include "monolcd/capture/opening.h"

#define PULSES_MAX	64
#define ADDRESS		(SIM_BIT(SIM_RS) | SIM_BIT(SIM_RW))
#define NIBBLE		0xf0U
#define CONVINCED	2

struct pulse {
	uint64_t time_ns;
	uint32_t levels;
	unsigned int end;
};

int opening_read(struct opening *opening, struct capture *capture,
		 const struct probes *probes)
{
	for (opening->count = 0;
	     opening->count < OPENING_CHANGES && !capture->ended;) {
		struct change *change = &opening->changes[opening->count];
		int status = capture->step(capture);

		if (status)
			return status;
		change->time_ns = capture->time_ns;
		probes_read(probes, &change->levels, &change->driven);
		if (!opening->count || change->levels != change[-1].levels ||
		    change->driven != change[-1].driven)
			opening->count++;
	}
	return STATUS_OK;
}

/* The start of a capture need not be a sample, so gaps count from 2. */
static uint64_t gap_before(const struct opening *opening, unsigned int i)
{
	return opening->changes[i].time_ns - opening->changes[i - 1].time_ns;
}

uint64_t opening_shortest_ns(const struct opening *opening)
{
	uint64_t shortest = 0;

	for (unsigned int i = 2; i < opening->count; i++)
		if (gap_before(opening, i) &&
		    (!shortest || gap_before(opening, i) < shortest))
			shortest = gap_before(opening, i);
	return shortest;
}

static bool fits_rate(const struct opening *opening, unsigned int mhz)
{
	for (unsigned int i = 2; i < opening->count; i++)
		/* Each time is rounded, so a gap may be 1 ns out. */
		if ((gap_before(opening, i) % 1000 * mhz + mhz) % 1000 > 2 * mhz)
			return false;
	return true;
}

uint64_t opening_period_ns(const struct opening *opening)
{
	/* Common rates whose periods are no whole number of ns. */
	static const unsigned int mhz[] = { 3, 6, 12, 16, 24, 32, 48, 80 };
	uint64_t divisor = 0;

	for (unsigned int i = 2; i < opening->count; i++) {
		for (uint64_t other = gap_before(opening, i); other;) {
			uint64_t rest = divisor % other;

			divisor = other;
			other = rest;
		}
	}
	for (size_t i = 0; i < ARRAY_SIZE(mhz) && divisor == 1; i++)
		if (fits_rate(opening, mhz[i]))
			return 1000 / mhz[i] + 1;
	return divisor ?: 1;
}

/* Only whole ones, as the model sees no other. */
static unsigned int find_pulses(const struct opening *opening,
				struct pulse *pulses)
{
	unsigned int count = 0;
	bool rose = false;

	for (unsigned int i = 1; i < opening->count && count < PULSES_MAX; i++) {
		const struct change *now = &opening->changes[i];
		bool high = now->levels & SIM_BIT(SIM_E);

		if (rose && !high)
			pulses[count++] = (struct pulse){
				now->time_ns, now[-1].levels, i
			};
		rose = high && (rose || !(now[-1].levels & SIM_BIT(SIM_E)));
	}
	return count;
}

/* The start-up sequence has single nibbles, and finds its own step. */
static bool starts_up(const struct pulse *pulse)
{
	uint32_t next = pulse[1].levels & (ADDRESS | NIBBLE);

	return (pulse->levels & (ADDRESS | NIBBLE)) == 0x30 &&
	       (next == 0x30 || next == 0x20);
}

/*
 * RS and R/W change only between bytes, and a host mostly waits longer there.
 * The earliest signs decide, so that a pulse lost later stays a fault.
 */
unsigned int opening_half_byte(const struct opening *opening)
{
	struct pulse pulses[PULSES_MAX], *p = pulses;
	unsigned int count = find_pulses(opening, pulses);
	int votes = 0;

	for (unsigned int i = 0; i + 1 < count && !starts_up(p); i++, p++) {
		/* What it says if a byte ends with this pulse. */
		int vote = i % 2 ? -1 : 1;
		uint64_t gap = p[1].time_ns - p->time_ns;

		if ((p->levels ^ p[1].levels) & ADDRESS)
			votes += CONVINCED * vote;
		else if (i + 2 < count && gap / 2 > p[2].time_ns - p[1].time_ns)
			votes += vote;
		else if (i && gap / 2 > p->time_ns - p[-1].time_ns)
			votes += vote;
		if (votes >= CONVINCED || votes <= -CONVINCED)
			break;
	}
	return votes > 0 ? pulses->end : 0;
}
