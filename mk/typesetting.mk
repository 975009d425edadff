# SPDX-License-Identifier: GPL-2.0-only
# What "monolcd print" needs for the world's scripts: Pango for installed fonts,
# and ICU to spell in Latin letters. LIGHT=1 leaves both out. This adds to
# tool.mk.

ifeq ($(filter-out 0 no,$(LIGHT)),)
PKG_CONFIG ?= pkg-config
TYPESETTING_MODULES := pangoft2 fontconfig icu-i18n icu-uc
TOOL_PACKAGES += libpango1.0-dev libicu-dev pkgconf

# A cross compiler may lack what this machine's pkg-config knows of.
TYPESETTING_LIBS := $(if $(filter /%,$(shell $(CC) $(LDFLAGS) \
	-print-file-name=libpangoft2-1.0.so 2>/dev/null)),\
	$(shell $(PKG_CONFIG) --libs $(TYPESETTING_MODULES) 2>/dev/null))

ifneq ($(strip $(TYPESETTING_LIBS)),)
TYPESETTING_FLAGS := $(shell $(PKG_CONFIG) --cflags $(TYPESETTING_MODULES))
TOOL_FLAGS += -DMONOLCD_TYPESETTING $(TYPESETTING_FLAGS:-I%=-isystem%)
TOOL_LIBS += -Wl,--as-needed $(TYPESETTING_LIBS)
else
.PHONY: typesetting-missing
tool: typesetting-missing
typesetting-missing:
	@echo "For installed fonts, install these too: libpango1.0-dev libicu-dev" >&2
endif
endif
