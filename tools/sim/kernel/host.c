// SPDX-License-Identifier: GPL-2.0-only
/* What the simulated host devices share. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "board.h"

#define SPIN_LIMIT_NS	50000

int sim_driver_add_devices(struct sim_driver *driver)
{
	const char *name = driver->platform.driver.name;
	struct platform_device *device;
	unsigned int i;
	int ret = 0;

	if (*driver->count > SIM_MAX_DEVICES) {
		pr_err("%s: at most %d devices\n", name, SIM_MAX_DEVICES);
		ret = -ERANGE;
	}
	for (i = 0; !ret && i < *driver->count; i++) {
		device = platform_device_register_simple(name, i, NULL, 0);
		ret = PTR_ERR_OR_ZERO(device);
		if (!ret)
			driver->devices[i] = device;
	}
	if (ret)
		sim_driver_unregister(driver);
	return ret;
}
EXPORT_SYMBOL_GPL(sim_driver_add_devices);

void sim_driver_unregister(struct sim_driver *driver)
{
	unsigned int i;

	for (i = 0; i < SIM_MAX_DEVICES; i++)
		platform_device_unregister(driver->devices[i]);
	platform_driver_unregister(&driver->platform);
}
EXPORT_SYMBOL_GPL(sim_driver_unregister);

int sim_count_byte(struct sim_board *board, struct sim_failures *failures)
{
	if (failures->after_bytes) {
		failures->after_bytes--;
	} else if (failures->count) {
		failures->count--;
		board->counter[SIM_ERRORS]++;
		return -EIO;
	}
	board->counter[SIM_BYTES]++;
	return 0;
}
EXPORT_SYMBOL_GPL(sim_count_byte);

/* A late return would be a gap on the wire that hides a missing wait. */
void sim_wait_until(u64 time)
{
	ktime_t wake = ns_to_ktime(time);

	while (time > ktime_get_ns() + SPIN_LIMIT_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
	while (time > ktime_get_ns())
		cpu_relax();
}
EXPORT_SYMBOL_GPL(sim_wait_until);
