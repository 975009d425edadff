# SPDX-License-Identifier: GPL-2.0-only
# "make help" lists the targets. Kbuild reads Kbuild, not this file.

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build

BUILD := build
MONOLCD_CACHE ?= $(CURDIR)/$(BUILD)/cache
export MONOLCD_CACHE

# $(NEED) PACKAGE... installs the Debian packages that are missing.
NEED := tools/install/need

.DELETE_ON_ERROR:
.PHONY: all modules overlays headers clean distclean help

all: modules overlays ## the modules and overlays, for the running kernel

modules: headers ## the modules; honours KDIR, ARCH and CROSS_COMPILE
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

headers:
	@tools/install/check-headers "$(KDIR)" "$(KVER)"

# Kbuild's own clean would also empty the cached kernels under build/.
clean: ## remove what was built, but keep downloads and kernels
	find drivers kunit tools -type f \( -name '*.o' -o -name '*.ko' \
		-o -name '*.mod' -o -name '*.mod.c' -o -name '.*.cmd' \
		-o -name '.*.d' -o -name modules.order \) -delete
	$(RM) Module.symvers modules.order .*.cmd .module-common.o $(CLEAN)
	$(RM) -r $(filter-out $(BUILD)/cache,$(wildcard $(BUILD)/*))

distclean: clean ## remove downloads and kernels too
	$(RM) -r $(BUILD)

USERS_TARGETS := all install uninstall demo demo-shell modules overlays tool \
	deb clean distclean help

help: ## this list
	@sed -n 's/^\([a-z0-9-]*\):.* ## /\1|/p' $(MAKEFILE_LIST) | \
		sort -t'|' -k1,1 -u | \
		awk -F'|' -v users='$(USERS_TARGETS)' -f mk/help.awk

include $(sort $(wildcard mk/*.mk))
