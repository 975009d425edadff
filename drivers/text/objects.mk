# SPDX-License-Identifier: GPL-2.0-only
include $(src)/text/font/objects.mk

monolcd-core-y += \
	$(addprefix text/device/, device.o file.o node.o settings.o) \
	$(addprefix text/parser/, ansi.o charlcd.o charset.o parser.o) \
	$(addprefix text/screen/, layout.o screen.o visible.o) \
	$(addprefix text/render/, cells.o dots.o fbtext.o pacer.o sender.o slots.o)
