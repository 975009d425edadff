# SPDX-License-Identifier: GPL-2.0-only
# Tests of the text device that are not plain suites.

TEXT_FUZZ := $(BUILD)/fuzz-text
TEXT_FUZZ_RUNS ?= 60000
TEXT_FUZZ_SOURCES := tools/testing/fuzz/text.c \
	$(addprefix kunit/text/,subject.c desk.c properties.c)
TEXT_FUZZ_HEADERS := bitmap bitops bitrev bits ctype kernel minmax string types

$(TEXT_FUZZ)/fuzzer: $(TEXT_FUZZ_SOURCES) $(FONT_TABLES) \
		     tools/testing/fuzz/text-kernel.h \
		     $(wildcard drivers/text/*/*.[ch] \
				drivers/core/frame.h kunit/text/*.h)
	@$(NEED) clang libclang-rt-dev
	@mkdir -p $(@D)/linux
	@touch $(TEXT_FUZZ_HEADERS:%=$(@D)/linux/%.h)
	clang -g -O1 -Wall -Werror -Wno-pointer-sign -funsigned-char \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-include tools/testing/fuzz/text-kernel.h -I$(@D) -Ikunit \
		$(FONT_CFLAGS) -o $@ $(TEXT_FUZZ_SOURCES)

.PHONY: fuzz-text
fuzz-text: $(TEXT_FUZZ)/fuzzer ## fuzz /dev/lcd's parser [SEED=n] [TEXT_FUZZ_RUNS=n]
	@if $< -seed=$(or $(SEED),1) -runs=$(TEXT_FUZZ_RUNS) -max_len=400 \
		-len_control=10 -timeout=20 -dict=tools/testing/fuzz/text.dict \
		-artifact_prefix=$(TEXT_FUZZ)/ 2>$(TEXT_FUZZ)/log; then \
		tail -n 1 $(TEXT_FUZZ)/log; echo "1 passed, 0 failed"; \
	else \
		tail -n 60 $(TEXT_FUZZ)/log; echo "0 passed, 1 failed"; false; \
	fi

SLOW_TESTS += fuzz-text

.PHONY: test-text-shutdown
test-text-shutdown: ## check the reboot, halt and power-off messages
	@for ending in reboot halt poweroff; do \
		tools/testing/rig/e2e -f "*/$$ending" text-shutdown; \
	done | awk '/^[0-9]+ passed, / { passed += !$$3; next } { print } \
		END { print passed + 0 " passed, " 3 - passed " failed"; \
		      exit passed != 3 }'

LONG_TESTS += test-text-shutdown
