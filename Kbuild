# SPDX-License-Identifier: GPL-2.0-only
subdir-ccflags-y += -I$(src)/drivers
ifneq ($(MONOLCD_SIM)$(MONOLCD_KUNIT),)
subdir-ccflags-y += -I$(src)/tools -I$(src)/kunit
endif

obj-m += drivers/
obj-$(MONOLCD_SIM) += tools/sim/
obj-$(MONOLCD_KUNIT) += kunit/
