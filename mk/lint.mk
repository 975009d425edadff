# SPDX-License-Identifier: GPL-2.0-only

LINTS += lint-checkpatch lint-shellcheck lint-sparse lint-bindings lint-layers

.PHONY: lint lint-checkpatch lint-shellcheck lint-sparse lint-layers

lint: ## checkpatch, shellcheck, dt-schema, sparse and W=1
	@tools/testing/rig/run-tests lint

lint-checkpatch lint-shellcheck:
	@tools/testing/rig/lint $(@:lint-%=%) $(FILES)

lint-layers:
	@tools/testing/rig/check-layers

# Only uml builds the KUnit suites, and it has no parport or GPIO interrupts.
lint-sparse:
	@$(NEED) sparse
	@tools/testing/rig/modules stock C=2 CF=-Wsparse-error >/dev/null
	@tools/testing/rig/modules uml C=2 CF=-Wsparse-error >/dev/null
