# SPDX-License-Identifier: GPL-2.0-only

HOST_TESTS += test-demo

.PHONY: demo demo-shell test-demo

demo: ## show five simulated panels, driven by a real kernel in QEMU
	@tools/demo/run

demo-shell: ## the same, then a prompt in that guest
	@tools/demo/run --shell

test-demo:
	@tools/demo/run --test

DEMO_CFLAGS := -std=gnu11 -O2 -Wall -Wextra -Wno-missing-field-initializers
DEMO_GUEST_CC := aarch64-linux-gnu-gcc -static $(DEMO_CFLAGS)
DEMO_MODULE := tools/demo/module.c tools/demo/module.h

$(BUILD)/demo/photo: tools/demo/photo.c $(DEMO_MODULE)
	@mkdir -p $(@D)
	gcc $(DEMO_CFLAGS) -o $@ $(filter %.c,$^) -lpng -lm

$(BUILD)/demo/glass: tools/demo/glass.c $(DEMO_MODULE)
	@mkdir -p $(@D)
	$(DEMO_GUEST_CC) -o $@ $(filter %.c,$^)

# mk/font.mk is read after this file.
.SECONDEXPANSION:
$(BUILD)/demo/picture: tools/demo/picture.c $$(FONT_SOURCES) $$(FONT_TABLES)
	@mkdir -p $(@D)
	$(DEMO_GUEST_CC) $(FONT_CFLAGS) -o $@ $(filter %.c,$^) -lm
