// SPDX-License-Identifier: GPL-2.0-only
/* Compares a device's pins, address and name with those of all others. */
#include <libfdt.h>
#include <stdio.h>

#include "monolcd/boot/conflicts.h"

#define SPI0_MISO 9

struct search {
	const void *fdt;
	int node;
	uint32_t mark;
	struct conflicts *found;
};

bool conflict_equals(const struct conflict *a, const struct conflict *b)
{
	return a->kind == b->kind && a->number == b->number &&
	       a->marks[0] == b->marks[0] &&
	       (a->marks[0] || !strcmp(a->owner, b->owner));
}

/* False if nobody else wrote the property. */
static bool blame(const struct search *search, struct conflict *conflict,
		  int node, const char *property)
{
	size_t count = 0;
	uint32_t mark;

	for (int i = 0; count < CONFLICT_MARKS_MAX &&
	     (mark = dt_mark(search->fdt, node, property, i)); i++)
		if (mark != search->mark &&
		    (!count || conflict->marks[count - 1] != mark))
			conflict->marks[count++] = mark;
	return count;
}

static void add(const struct search *search, struct conflict *conflict,
		int user, int owner)
{
	struct conflicts *found = search->found;

	snprintf(conflict->user, sizeof(conflict->user), "%s",
		 claims_owner_name(search->fdt, user));
	snprintf(conflict->owner, sizeof(conflict->owner), "%s",
		 claims_owner_name(search->fdt, owner));
	conflict->on_bus = user != search->node;
	conflict->owner_node = owner;

	for (size_t i = 0; i < found->count; i++)
		if (conflict_equals(&found->list[i], conflict))
			return;
	if (found->count < CONFLICTS_MAX)
		found->list[found->count++] = *conflict;
}

static bool is_within(const void *fdt, int node, int above)
{
	while (node > above)
		node = fdt_parent_offset(fdt, node);
	return node == above;
}

static void compare_pins(const struct search *search, const struct claim *own,
			 const struct claim *other)
{
	struct conflict conflict = { CONFLICT_PIN, own->gpio };
	const void *fdt = search->fdt;
	bool muxed = other->source != other->node;

	/* The overlay's devices speak for themselves; a bus's may name its pins. */
	if (own->node != search->node &&
	    (other->node == search->node ||
	     (search->mark &&
	      dt_mark(fdt, other->node, "compatible", 0) == search->mark) ||
	     (muxed && is_within(fdt, other->node, own->node))))
		return;

	/* A panel on SPI starts after its bus, and only a PiFace is read. */
	conflict.harmless = other->preset ||
			    (muxed && own->gpio == SPI0_MISO &&
			     fdt_node_check_compatible(fdt, search->node,
						       "monolcd,hd44780-mcp23s17") &&
			     is_within(fdt, own->node, other->node));
	if (!blame(search, &conflict, other->node, "status") &&
	    !blame(search, &conflict, other->source, other->property))
		blame(search, &conflict, other->node, "pinctrl-0");
	add(search, &conflict, own->node, other->node);
}

static void find_pins(const struct search *search, const struct claims *claims)
{
	const struct claim *end = claims->list + claims->count;

	for (const struct claim *own = claims->list; own < end; own++) {
		if (!is_within(search->fdt, search->node, own->node))
			continue;
		for (const struct claim *other = claims->list; other < end;
		     other++)
			if (other->gpio == own->gpio && other->node != own->node)
				compare_pins(search, own, other);
	}
}

static bool address_of(const void *fdt, int node, unsigned int *address)
{
	int size;
	const fdt32_t *reg = fdt_getprop(fdt, node, "reg", &size);

	if (size != sizeof(*reg) || !dt_is_enabled(fdt, node))
		return false;
	*address = fdt32_ld(reg);
	return true;
}

static void find_namesakes(const struct search *search)
{
	struct conflict twice = { CONFLICT_NODE };
	const void *fdt = search->fdt;
	int other, node = search->node;
	unsigned int address;

	if (address_of(fdt, node, &twice.number))
		twice.kind = CONFLICT_ADDRESS;
	if (blame(search, &twice, node, "compatible"))
		add(search, &twice, node, node);
	if (twice.kind != CONFLICT_ADDRESS)
		return;

	fdt_for_each_subnode(other, fdt, fdt_parent_offset(fdt, node)) {
		struct conflict conflict = { CONFLICT_ADDRESS, twice.number };

		if (other == node || !address_of(fdt, other, &address) ||
		    address != twice.number)
			continue;
		if (!blame(search, &conflict, other, "reg"))
			blame(search, &conflict, other, "status");
		add(search, &conflict, node, other);
	}
}

void conflicts_find(const void *fdt, const struct claims *claims, int node,
		    uint32_t mark, struct conflicts *found)
{
	struct search search = { fdt, node, mark, found };

	if (claims->count)
		find_pins(&search, claims);
	find_namesakes(&search);

	for (int bus = node; (bus = fdt_parent_offset(fdt, bus)) > 0;) {
		struct conflict conflict = { CONFLICT_BUS_OFF };

		if (dt_is_enabled(fdt, bus))
			continue;
		blame(&search, &conflict, bus, "status");
		add(&search, &conflict, bus, bus);
	}
}
