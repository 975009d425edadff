# SPDX-License-Identifier: GPL-2.0-only
# For a Kbuild file whose $(font-object) compiles font.c: makes its tables.
font-source := $(dir $(lastword $(MAKEFILE_LIST)))
font-data := $(sort $(wildcard $(font-source)*.txt $(font-source)*/*.txt))
font-tables := $(patsubst ./%,%,$(dir $(font-object))font-tables.h)

quiet_cmd_font_tables = GEN     $@
      cmd_font_tables = LC_ALL=C $(AWK) -f $(real-prereqs) >$@

$(obj)/$(font-tables): $(font-source)tables.awk $(font-data) FORCE
	$(call if_changed,font_tables)

$(obj)/$(font-object): $(obj)/$(font-tables)
CFLAGS_$(font-object) += -I$(obj)/$(dir $(font-object))
targets += $(font-tables)
