# SPDX-License-Identifier: GPL-2.0-only
# Two modules, since a GPIO chip's cannot be unloaded while it has users.
ifneq ($(CONFIG_PARPORT),)
obj-m += monolcd-parport.o monolcd-parport-gpio.o
monolcd-parport-y := parport/describe.o parport/panels.o parport/settings.o
monolcd-parport-gpio-y := parport/gpio.o
endif
