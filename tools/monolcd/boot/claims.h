/* SPDX-License-Identifier: GPL-2.0-only */
/* Which node of a device tree takes which GPIO of the header's chip. */
#ifndef MONOLCD_BOOT_CLAIMS_H
#define MONOLCD_BOOT_CLAIMS_H

#include "monolcd/wiring/wiring.h"

#define GPIO_BIT(gpio)	((gpio) < HEADER_GPIOS ? 1U << (gpio) : 0)

/* The start of the name of a node that stands for a gpio= line. */
#define PRESET_NODE	"preset@"

/**
 * struct claim - one use of one GPIO
 * @gpio: its number
 * @node: the device
 * @source: the node that holds the number: @node, or one of its pin groups
 * @property: where in that node
 * @preset: whether the pin is only set up once, before any driver starts
 */
struct claim {
	unsigned int gpio;
	int node;
	int source;
	const char *property;
	bool preset;
};

/* Valid as long as the tree is; free() the list. */
struct claims {
	struct claim *list;
	size_t count;
};

/* The phandle of &gpio, or 0. */
uint32_t claims_header_chip(const void *fdt);

struct claims claims_read(const void *fdt);

/* Whether a node of a stand-in is on, with pins that only the board knows. */
bool claims_are_unknown(const void *fdt, int node);

/* "SPI", "a UART" and so on, or else the node's name. */
const char *claims_owner_name(const void *fdt, int node);

#endif
