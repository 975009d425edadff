# SPDX-License-Identifier: GPL-2.0-only
# Links $(OUT)/suite, for a guest, from $(SOURCES) and the test library.

FLAGS := -std=gnu11 -D_GNU_SOURCE -O2 -g -Wall -Wextra -Werror \
	-Wno-unused-parameter -Wno-sign-compare -Wno-format-zero-length \
	-Wno-missing-field-initializers -MMD -MP -Itools/testing/lib -Itools \
	-Itools/testing

LIBRARY_OBJECTS := $(patsubst tools/testing/lib/%.c,$(LIBRARY)/%.o,\
	$(wildcard tools/testing/lib/*.c))
OBJECTS := $(SOURCES:%.c=$(OUT)/%.o)

# Always linked, since a source file may have gone.
.PHONY: $(OUT)/suite
$(OUT)/suite: $(OBJECTS) $(LIBRARY)/e2e.a
	$(CC) -static -o $@ $^ $(LIBS)

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(EXTRA_FLAGS) -c -o $@ $<

$(LIBRARY)/e2e.a: $(LIBRARY_OBJECTS)
	$(RM) $@
	$(AR) rcs $@ $^

$(LIBRARY)/%.o: tools/testing/lib/%.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -c -o $@ $<

-include $(OBJECTS:.o=.d) $(LIBRARY_OBJECTS:.o=.d)
