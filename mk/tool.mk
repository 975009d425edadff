# SPDX-License-Identifier: GPL-2.0-only
# The monolcd command, and its tests on the host.

include tools/sim/sources.mk

prefix ?= /usr/local
CFLAGS ?= -O2 -g

TOOL := $(BUILD)/monolcd
TOOL_OBJECT_DIR := $(BUILD)/tool/native
TOOL_PACKAGES := libc6-dev libfdt-dev libgpiod-dev libpng-dev libjpeg-dev \
	libgif-dev libexif-dev libnetpbm-dev
TOOL_LIBS := -lfdt -lgpiod -lpng -ljpeg -lgif -lexif -lnetpbm
TOOL_VERSION := $(shell grep -s ^PACKAGE_VERSION= dkms.conf | cut -d'"' -f2)
TOOL_FLAGS = -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter \
	-Wno-missing-field-initializers -D_FILE_OFFSET_BITS=64 \
	-Itools $(FONT_CFLAGS) \
	-DMONOLCD_VERSION='"$(TOOL_VERSION)"' \
	-DMONOLCD_OVERLAY_DIR='"$(prefix)/share/monolcd/overlays"'

TOOL_SOURCES := $(filter-out %/dtmerge.c,\
	$(wildcard tools/monolcd/*.c tools/monolcd/*/*.c)) \
	drivers/settings/backpacks.c drivers/settings/settings.c \
	$(SIM_SOURCES) $(FONT_SOURCES)
TOOL_OBJECTS := $(TOOL_SOURCES:%.c=$(TOOL_OBJECT_DIR)/%.o)
TOOL_COMPILE = $(CC) $(TOOL_FLAGS) $(CPPFLAGS) $(CFLAGS)
TOOL_LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(TOOL_LIBS) \
	$(LDLIBS)

.PHONY: tool tool-guest tool-packages install-tool uninstall-tool tool-flags

tool: $(TOOL) ## the monolcd command; honours CC, CFLAGS, CPPFLAGS and LDFLAGS

$(TOOL): $(TOOL_OBJECTS)
	$(TOOL_LINK)

$(TOOL_OBJECT_DIR)/%.o: %.c $(TOOL_OBJECT_DIR)/flags | $(FONT_TABLES)
	@mkdir -p $(@D)
	$(TOOL_COMPILE) -MMD -MP -c -o $@ $<

# Changes when the compiler or a flag does, and so rebuilds everything.
$(TOOL_OBJECT_DIR)/flags: export FLAGS = $(TOOL_COMPILE) $(LDFLAGS)
$(TOOL_OBJECT_DIR)/flags: tool-flags
	@mkdir -p $(@D)
	@[ "$$FLAGS" = "$$(cat $@ 2>/dev/null)" ] || { \
		printf '#include <%s.h>\n' stdio libfdt gpiod png jpeglib \
			gif_lib libexif/exif-data netpbm/pam | \
			$(CC) $(CPPFLAGS) -E - >/dev/null || { \
			echo "Install these first: $(TOOL_PACKAGES)" >&2; \
			exit 1; }; \
		printf '%s\n' "$$FLAGS" >$@; }

-include $(wildcard $(TOOL_OBJECTS:.o=.d) \
	$(TOOL_OBJECT_DIR)/tools/testing/host/command/*.d \
	$(TOOL_OBJECT_DIR)/tools/testing/fuzz/*.d $(TOOL_OBJECT_DIR)/tools/testing/lib/*.d)

tool-guest: ## a static, light monolcd for the arm64 test guest
	@tools/testing/rig/guest-command

tool-packages:
	@echo $(TOOL_PACKAGES)

TOOL_BIN = $(DESTDIR)$(prefix)/bin/monolcd
TOOL_PAGE = $(DESTDIR)$(prefix)/share/man/man1/monolcd.1
TOOL_COMPLETION = $(DESTDIR)$(prefix)/share/bash-completion/completions/monolcd

install-tool: $(TOOL)
	install -D -m 755 $(TOOL) "$(TOOL_BIN)"
	install -D -m 644 tools/monolcd/monolcd.1 "$(TOOL_PAGE)"
	install -D -m 644 tools/monolcd/monolcd.bash "$(TOOL_COMPLETION)"

uninstall-tool:
	$(RM) "$(TOOL_BIN)" "$(TOOL_PAGE)" "$(TOOL_COMPLETION)"

# The tests and fuzzers are this fragment again, with other flags.
TOOL_CHECKED := -O1 -g -Werror -fsanitize=undefined -fno-sanitize-recover=all
tool_variant = $(MAKE) -s --no-print-directory TOOL=$(1)/monolcd \
	TOOL_OBJECT_DIR=$(1)
TOOL_PARTS := $(filter-out %/main.o,$(TOOL_OBJECTS))
TOOL_TEST_SOURCES := $(wildcard tools/testing/host/command/*.c) \
	$(addprefix tools/testing/lib/,check.c main.c random.c runner.c system.c)
TOOL_TEST_OBJECTS := $(TOOL_TEST_SOURCES:%.c=$(TOOL_OBJECT_DIR)/%.o)

$(TOOL_TEST_OBJECTS): private TOOL_FLAGS += -Itools/testing/lib -Wno-sign-compare \
	-Wno-format-zero-length

$(TOOL_OBJECT_DIR)/tests: $(TOOL_TEST_OBJECTS) \
		$(filter %/readback.o $(TOOL_OBJECT_DIR)/tools/sim/%,$(TOOL_PARTS))
	$(TOOL_LINK)

$(TOOL_OBJECT_DIR)/fuzz-%: $(TOOL_OBJECT_DIR)/tools/testing/fuzz/tool-%.o $(TOOL_PARTS)
	$(TOOL_LINK)

.PHONY: test-tool test-tool-asan test-tool-fuzz
HOST_TESTS += test-tool
SLOW_TESTS += test-tool-asan test-tool-fuzz

test-tool: ## test the command, without QEMU [FILTER=test]
test-tool-asan: TOOL_CHECKED += -fsanitize=address
test-tool test-tool-asan:
	@$(NEED) gcc cpp device-tree-compiler $(TOOL_PACKAGES) netpbm mandoc \
		fonts-dejavu-core fonts-wqy-microhei locales
	+@$(call tool_variant,$(BUILD)/tool/$@) CFLAGS='$(TOOL_CHECKED)' \
		overlays tool $(BUILD)/tool/$@/tests
	@FILTER='$(FILTER)' tools/testing/host/command/run $(BUILD)/tool/$@

TOOL_FUZZERS := $(patsubst tools/testing/fuzz/tool-%.c,$(BUILD)/tool/fuzz/fuzz-%,\
	$(wildcard tools/testing/fuzz/tool-*.c))

test-tool-fuzz: ## fuzz the command's parsers [RUNS=n] [SEED=n]
	@$(NEED) clang libclang-rt-dev $(TOOL_PACKAGES) netpbm
	+@$(call tool_variant,$(BUILD)/tool/fuzz) CC=clang \
		CFLAGS='$(TOOL_CHECKED) -fsanitize=address,fuzzer' $(TOOL_FUZZERS)
	@RUNS='$(RUNS)' SEED='$(SEED)' tools/testing/fuzz/tool-run $(TOOL_FUZZERS)
