# SPDX-License-Identifier: GPL-2.0-only
font-object := text/font/font.o
monolcd-core-y += text/font/font.o
include $(src)/text/font/tables.mk
