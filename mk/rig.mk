# SPDX-License-Identifier: GPL-2.0-only
# The test rig. Documentation/testing.md explains it.

.PHONY: cross kunit

cross: ## build all modules for the rig's KERNEL (stock), warnings as errors
	@tools/rig/modules $(or $(KERNEL),stock)

kunit: ## run KUnit [FILTER=suite.test] [PARAMS=module.parameter=value]
	@tools/rig/kunit $(if $(FILTER),-f '$(FILTER)') $(PARAMS)
