# SPDX-License-Identifier: GPL-2.0-only
.PHONY: bench test-faults

bench: ## measure bus and CPU time on an emulated Pi 3 [FILTER=test]
	@tools/rig/e2e $(if $(FILTER),-f '$(FILTER)') tools/bench

SLOW_TESTS += test-faults

test-faults:
	@tools/rig/kunit -f monolcd-faults monolcd_core_kunit.faults=1000
