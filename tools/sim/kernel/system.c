// SPDX-License-Identifier: GPL-2.0-only
/*
 * Things that a system does to a device, on request, so that a test lives to
 * see the glass afterwards. In /sys/kernel/debug/monolcd-sim-system/:
 *
 * suspend, resume, shutdown: take a platform device's name, and call its driver
 * overlay: takes a .dtbo in one write, and applies it until the file is closed
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

struct event {
	const char *name;
	int (*send)(struct device *dev);
};

static struct dentry *directory;

static int send_suspend(struct device *dev)
{
	const struct dev_pm_ops *pm = dev->driver->pm;

	return pm && pm->suspend ? pm->suspend(dev) : -EOPNOTSUPP;
}

static int send_resume(struct device *dev)
{
	const struct dev_pm_ops *pm = dev->driver->pm;

	return pm && pm->resume ? pm->resume(dev) : -EOPNOTSUPP;
}

static int send_shutdown(struct device *dev)
{
	dev->bus->shutdown(dev);
	return 0;
}

static struct event events[] = {
	{ "suspend", send_suspend },
	{ "resume", send_resume },
	{ "shutdown", send_shutdown },
};

static ssize_t event_write(struct file *file, const char __user *buf,
			   size_t count, loff_t *ppos)
{
	const struct event *event = file->private_data;
	char name[64] = "";
	struct device *dev;
	ssize_t ret;

	ret = simple_write_to_buffer(name, sizeof(name) - 1, ppos, buf, count);
	if (ret < 0)
		return ret;

	dev = bus_find_device_by_name(&platform_bus_type, NULL, name);
	if (!dev)
		return -ENODEV;

	device_lock(dev);
	ret = dev->driver ? event->send(dev) : -ENODEV;
	device_unlock(dev);
	put_device(dev);
	return ret ?: count;
}

static const struct file_operations event_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = event_write,
};

#ifdef CONFIG_OF_OVERLAY
static ssize_t overlay_write(struct file *file, const char __user *buf,
			     size_t count, loff_t *ppos)
{
	int ret, id = 0;
	void *blob;

	if (file->private_data)
		return -EBUSY;
	if (count > SZ_64K)
		return -EFBIG;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	/* One that fails part of the way has to be removed too. */
	ret = of_overlay_fdt_apply(blob, count, &id, NULL);
	file->private_data = (void *)(long)id;
	kfree(blob);
	return ret ?: count;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	WARN_ON(id && of_overlay_remove(&id));
	return 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};
#endif

static int __init sim_system_init(void)
{
	directory = debugfs_create_dir("monolcd-sim-system", NULL);
	for (size_t i = 0; i < ARRAY_SIZE(events); i++)
		debugfs_create_file(events[i].name, 0200, directory, &events[i],
				    &event_fops);
#ifdef CONFIG_OF_OVERLAY
	debugfs_create_file("overlay", 0200, directory, NULL, &overlay_fops);
#endif
	return 0;
}
module_init(sim_system_init);

static void __exit sim_system_exit(void)
{
	debugfs_remove(directory);
}
module_exit(sim_system_exit);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("Power events and overlays on request, for monolcd's tests");
MODULE_LICENSE("GPL");
