# SPDX-License-Identifier: GPL-2.0-only
subdir-ccflags-y += -I$(src)/drivers -I$(src)/tools -I$(src)/kunit

obj-m += drivers/
obj-$(MONOLCD_SIM) += tools/sim/
obj-$(MONOLCD_KUNIT) += kunit/
