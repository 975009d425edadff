// SPDX-License-Identifier: GPL-2.0-only
/* The drivers as a part of the kernel, built from their Kconfig. */
#include "e2e/spine/spine.h"

/* The graphic panels share their pins, so the first of them has won. */
TEST(panels_are_bound_at_boot_with_no_module)
{
	EVENTUALLY(panel_is_bound(panel_find(FIVE[0].device)));
	EVENTUALLY(exists("/dev/lcd"));
	EVENTUALLY(exists("/dev/fb0"));
	CHECK(!strstr(read_file("/proc/modules"), "monolcd_core"));
	CHECK(exists("/sys/bus/i2c/drivers/monolcd-hd44780-i2c"));
	CHECK(exists("/sys/bus/spi/drivers/monolcd-st7920-spi"));
}

TEST_EACH(reaches_the_glass, FIVE, module)
{
	for (size_t i = 0; i < ARRAY_SIZE(FIVE); i++)
		if (panel_is_bound(panel_find(FIVE[i].device)))
			panel_unbind(panel_find(FIVE[i].device));

	content_exercise(content_start(module), 2);
	panel_stop(panel_find(module->device));
}
