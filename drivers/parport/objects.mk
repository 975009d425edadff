# SPDX-License-Identifier: GPL-2.0-only
ifneq ($(CONFIG_PARPORT),)
obj-m += monolcd-parport.o
monolcd-parport-y := parport/describe.o parport/gpio.o parport/module.o \
		     parport/settings.o
endif
