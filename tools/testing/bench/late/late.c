// SPDX-License-Identifier: GPL-2.0-only
/* Makes an idle CPU slow to wake, as a deep idle state does. */
#include <linux/delay.h>
#include <linux/module.h>
#include <trace/events/power.h>

#define LATE_US	50

static void delay_exit(void *unused, unsigned int state, unsigned int cpu)
{
	if (state == PWR_EVENT_EXIT)
		udelay(LATE_US);
}

static int __init late_init(void)
{
	return register_trace_cpu_idle(delay_exit, NULL);
}
module_init(late_init);

static void __exit late_exit(void)
{
	unregister_trace_cpu_idle(delay_exit, NULL);
	tracepoint_synchronize_unregister();
}
module_exit(late_exit);

MODULE_DESCRIPTION("Delays every wake-up from idle, for the benchmark");
MODULE_LICENSE("GPL");
