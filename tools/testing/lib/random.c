// SPDX-License-Identifier: GPL-2.0-only
/* The C library's 48-bit generator, with a state that nothing else touches. */
#include "e2e.h"

static unsigned short state[3];

void random_seed(uint64_t seed)
{
	seed ^= seed >> 48;
	memcpy(state, &seed, sizeof(state));
	/* Near seeds give near first numbers. */
	random_u32();
}

uint32_t random_u32(void)
{
	return jrand48(state);
}

uint32_t random_below(uint32_t limit)
{
	return (uint64_t)random_u32() * limit >> 32;
}

void random_fill(void *buffer, size_t size)
{
	for (uint8_t *byte = buffer; size--; byte++)
		*byte = random_below(256);
}
