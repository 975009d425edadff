/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7032, for the I2C driver. */
#ifndef MONOLCD_CONTROLLERS_ST7032_H
#define MONOLCD_CONTROLLERS_ST7032_H

#include "core/lcd.h"

extern const struct monolcd_controller monolcd_st7032;

/* Gives a running panel the file "contrast". */
int devm_monolcd_st7032_sysfs_add(struct device *dev);

#endif
