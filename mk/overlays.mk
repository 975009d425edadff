# SPDX-License-Identifier: GPL-2.0-only
# The overlays, which need only cpp and dtc, and the program that merges them.

include tools/overlay/sources.mk

DTC ?= dtc
DTS_CPP ?= cpp
HOSTCC ?= cc

OVERLAYS := $(patsubst dts/%-overlay.dts,build/overlays/%.dtbo,\
	$(wildcard dts/*-overlay.dts))
DTMERGE := build/monolcd-dtmerge
OVERLAY_CFLAGS := -std=gnu11 -O2 -g -Wall -Wextra -Itools

.PHONY: overlays
overlays: $(OVERLAYS)

# dtc knows neither __overrides__ nor __dormant__, so two of its checks misfire.
OVERLAY_DTC_FLAGS := -Wno-label_is_string -Wno-unit_address_vs_reg

build/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@mkdir -p $(@D) build/dts
	$(DTS_CPP) -nostdinc -undef -x assembler-with-cpp -o build/dts/$*.dts $<
	$(DTC) $(OVERLAY_DTC_FLAGS) -I dts -O dtb -o $@ build/dts/$*.dts

$(DTMERGE): tools/overlay/main.c $(OVERLAY_SOURCES) $(OVERLAY_HEADERS)
	@mkdir -p $(@D)
	$(HOSTCC) $(OVERLAY_CFLAGS) -o $@ $(filter %.c,$^) -lfdt
