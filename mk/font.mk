# SPDX-License-Identifier: GPL-2.0-only
# The font, for programs in user space.
FONT_SOURCES := drivers/text/font/font.c
FONT_TABLES := build/font/font-tables.h
FONT_CFLAGS := -Idrivers -Ibuild/font
FONT_DATA := $(sort $(wildcard drivers/text/font/*.txt drivers/text/font/*/*.txt))

$(FONT_TABLES): drivers/text/font/tables.awk $(FONT_DATA)
	@mkdir -p $(@D)
	LC_ALL=C awk -f $^ >$@.new
	@mv $@.new $@

CLEAN += $(wildcard drivers/text/font/font-tables.h kunit/*/font-tables.h)

.PHONY: test-font
HOST_TESTS += test-font
test-font: ## check that mistakes in the font's files get clear errors
	@tools/testing/host/font
