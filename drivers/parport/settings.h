/* SPDX-License-Identifier: GPL-2.0-only */
/* A description's settings, as properties. */
#ifndef MONOLCD_PARPORT_SETTINGS_H
#define MONOLCD_PARPORT_SETTINGS_H

#include "parport/describe.h"

/* @value is NULL for a setting without "=". */
int parport_parse_flag(const struct description *panel, const char *name,
		       const char *value, bool *flag);
int parport_parse_number(const struct description *panel, const char *name,
			 const char *value, u32 *number);

/* Turns a setting into a property. Its range is the controller's to check. */
int parport_add_setting(struct description *panel, const char *name,
			const char *value);
bool parport_has_property(struct description *panel, const char *property);

#endif
