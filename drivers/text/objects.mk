# SPDX-License-Identifier: GPL-2.0-only
include $(src)/text/font/objects.mk

monolcd-core-y += $(addprefix text/, ansi.o canvas.o cells.o charlcd.o \
	charset.o device.o dots.o file.o layout.o node.o output.o parser.o \
	screen.o settings.o slots.o stage.o view.o)
