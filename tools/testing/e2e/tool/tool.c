// SPDX-License-Identifier: GPL-2.0-only
#include "tool.h"

const char *device_of(const char *label)
{
	if (!strcmp(label, "cfah2004a"))
		return "auxdisplay";
	if (exists("/sys/bus/platform/devices/lcd-%s", label))
		return str("lcd-%s", label);
	return label;
}

char *dots_of(const struct panel *panel)
{
	struct glass glass;
	char *text, *at;

	glass_read(panel, &glass);
	text = calloc(glass.height + 1, glass.width + 1);
	at = text;
	for (unsigned int y = 0; y < glass.height; y++) {
		for (unsigned int x = 0; x < glass.width; x++)
			*at++ = glass.dot[y][x] ? '#' : '.';
		*at++ = '\n';
	}
	return text;
}
