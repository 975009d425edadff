// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stops a shutdown once the panels have had their turn, while programs still
 * run, so that a test can look at the glass.
 */
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/sched.h>

static bool reached;
module_param(reached, bool, 0444);
MODULE_PARM_DESC(reached, "The shutdown has come this far");

static void stall(struct platform_device *pdev)
{
	WRITE_ONCE(reached, true);
	for (;;)
		schedule_timeout_idle(MAX_SCHEDULE_TIMEOUT);
}

/* Matched by the name of its device. */
static struct platform_driver stall_driver = {
	.driver.name = "stall",
	.shutdown = stall,
};
module_platform_driver(stall_driver);

MODULE_DESCRIPTION("Stalls a shutdown, for tests");
MODULE_LICENSE("GPL");
