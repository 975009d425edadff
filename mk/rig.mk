# SPDX-License-Identifier: GPL-2.0-only
# The test rig. Documentation/testing.md explains it.

.PHONY: cross kunit e2e test test-all ci coverage
.PHONY: test-tools test-rig

cross: ## build all modules for the rig's KERNEL (stock), warnings as errors
	@tools/testing/rig/modules $(or $(KERNEL),stock)

kunit: ## run KUnit [FILTER=suite.test] [PARAMS=module.parameter=value]
	@tools/testing/rig/kunit $(if $(FILTER),-f '$(FILTER)') $(PARAMS)

e2e: ## run one SUITE [FILTER=test] [KERNEL=debug] [SEED=n]
	@tools/testing/rig/e2e $(if $(KERNEL),-k $(KERNEL)) $(if $(SEED),-s $(SEED)) \
		$(if $(FILTER),-f '$(FILTER)') $(SUITE)

test: ## KUnit, the host's tests and the quick end-to-end suites
	@tools/testing/rig/run-tests quick

test-all: ## those, other kernels, the debug kernel and the long campaigns
	@tools/testing/rig/run-tests quick long slow

ci:
	@tools/testing/rig/run-tests quick lint long

coverage: ## line coverage of drivers/ by the runs on the debug kernel
	@tools/testing/rig/coverage

# What many jobs share is made first, so that they do not race for it.
test-tools:
	@$(NEED) cc:arm64 gcc libc6-dev cpp device-tree-compiler libfdt-dev \
		bc bison flex libelf-dev cpio kmod xz-utils qemu-system-arm \
		perl python3
	@$(MAKE) overlays $(DTMERGE) $(FONT_TABLES)

HOST_TESTS += test-rig
# It downloads a second kernel.
LONG_TESTS += test-overlays
export HOST_TESTS LINTS LONG_TESTS SLOW_TESTS

test-rig:
	@tools/testing/host/rig/run
