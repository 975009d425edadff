# SPDX-License-Identifier: GPL-2.0-only
# The test rig. Documentation/testing.md explains it.

.PHONY: cross kunit e2e

cross: ## build all modules for the rig's KERNEL (stock), warnings as errors
	@tools/rig/modules $(or $(KERNEL),stock)

kunit: ## run KUnit [FILTER=suite.test] [PARAMS=module.parameter=value]
	@tools/rig/kunit $(if $(FILTER),-f '$(FILTER)') $(PARAMS)

e2e: ## run one SUITE [FILTER=test] [KERNEL=debug] [SEED=n]
	@tools/rig/e2e $(if $(KERNEL),-k $(KERNEL)) $(if $(SEED),-s $(SEED)) \
		$(if $(FILTER),-f '$(FILTER)') $(SUITE)
