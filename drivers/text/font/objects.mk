# SPDX-License-Identifier: GPL-2.0-only
monolcd-core-y += text/font/font.o

font-data := $(sort $(wildcard $(src)/text/font/*.txt $(src)/text/font/*/*.txt))

quiet_cmd_font_tables = GEN     $@
      cmd_font_tables = LC_ALL=C $(AWK) -f $(real-prereqs) >$@

$(obj)/text/font/font-tables.h: $(src)/text/font/tables.awk $(font-data) FORCE
	$(call if_changed,font_tables)

$(obj)/text/font/font.o: $(obj)/text/font/font-tables.h
CFLAGS_text/font/font.o += -I$(obj)/text/font
targets += text/font/font-tables.h
