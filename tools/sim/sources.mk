# SPDX-License-Identifier: GPL-2.0-only
# The models' plain C sources. Compile with -Itools and include "sim/sim.h".

SIM_MODELS := access config faults hd44780 hd44780-glass ks0108 lc7981 panel \
	parallel pcf8574 report rom serial st7920 st7920-glass wires ws0010
SIM_SOURCES := $(SIM_MODELS:%=tools/sim/models/%.c)
SIM_HEADERS := $(addprefix tools/sim/,sim.h types.h models/hd44780.h \
	models/panel.h models/port.h models/st7920.h)
