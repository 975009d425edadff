# SPDX-License-Identifier: GPL-2.0-only
.PHONY: bench test-faults

bench: ## measure bus and CPU time on an emulated Pi 3 [FILTER=test]
	@tools/testing/rig/e2e $(if $(FILTER),-f '$(FILTER)') tools/testing/bench

SLOW_TESTS += test-faults

test-faults:
	@tools/testing/rig/kunit -f monolcd-faults monolcd_core_kunit.faults=1000
