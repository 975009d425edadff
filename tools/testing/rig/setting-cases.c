// SPDX-License-Identifier: GPL-2.0-only
/* Prints "good|bad CHIP NAME=VALUE" for each side of every setting's limits. */
#include <stdio.h>
#include <string.h>

#include "settings/settings.h"

static const char *const chips[MONOLCD_CHIPS] = {
	"hd44780", "ks0108", "lc7981", "st7920"
};

static void print_cases(const struct monolcd_setting *setting, int chip)
{
	const struct monolcd_bounds *bounds = &setting->bounds[chip];
	const char *name = setting->name;

	if (setting->words) {
		for (const char *const *word = setting->words; *word; word++)
			printf("good %s %s=%s\n", chips[chip], name, *word);
		printf("bad %s %s=77\n", chips[chip], name);
	} else if (setting->type == MONOLCD_NUMBER) {
		printf("good %s %s=%u\n", chips[chip], name, bounds->min);
		printf("good %s %s=%u\n", chips[chip], name, bounds->max);
		printf("bad %s %s=%u\n", chips[chip], name, bounds->max + 1);
		/* The bindings leave the least bus timings to the driver. */
		if (bounds->min && !strstr(name, "_ns"))
			printf("bad %s %s=%u\n", chips[chip], name,
			       bounds->min - 1);
	}
}

int main(void)
{
	for (int i = 0; i < MONOLCD_SETTINGS; i++) {
		const struct monolcd_setting *setting = &monolcd_settings[i];
		const struct monolcd_bounds *last = NULL;

		for (int chip = 0; chip < MONOLCD_CHIPS; chip++) {
			const struct monolcd_bounds *own = &setting->bounds[chip];

			if (!(setting->takers & 1 << chip) ||
			    (last && own->min == last->min && own->max == last->max))
				continue;
			print_cases(setting, chip);
			last = own;
		}
	}
	return 0;
}
