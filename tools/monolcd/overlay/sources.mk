# SPDX-License-Identifier: GPL-2.0-only
# The overlay library: build with -Itools, link with -lfdt.

OVERLAY_SOURCES := $(addprefix tools/monolcd/overlay/,\
	map.c marks.c overlay.c params.c pins.c resolve.c tree.c value.c)
OVERLAY_HEADERS := $(wildcard tools/monolcd/overlay/*.h)
