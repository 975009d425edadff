# SPDX-License-Identifier: GPL-2.0-only
# Installation and packages. Documentation/install.md explains them.

.PHONY: install install-drivers uninstall deb test-packaging test-installer \
	test-install

# The scripts read their settings from the environment, so no shell sees them.
ifeq ($(DESTDIR),)
install: ## install all, as root [PANEL=name [PARAMS='a=1 b=2'] [FORCE=1]] [KVER=release]
	@tools/install/install cpp device-tree-compiler $(TOOL_PACKAGES)
else
install: install-drivers install-tool
endif

install-drivers: overlays
	@tools/install/stage "$(DESTDIR)" "$(prefix)"

uninstall: ## undo "make install", as root
	@tools/install/uninstall

deb: ## build Debian packages into build/deb
	@tools/install/deb

HOST_TESTS += test-packaging
test-packaging: ## check that dkms.conf and debian/ keep up with the build
	@tools/testing/host/packaging $(TOOL_PACKAGES)

HOST_TESTS += test-installer
test-installer: ## test the installation's scripts against stand-ins
	@tools/testing/host/installer/run

SLOW_TESTS += test-install
test-install: ## install, upgrade and remove in a clean root [SUITE=trixie] [PART=name]
	@tools/testing/install/run $(SUITE)
