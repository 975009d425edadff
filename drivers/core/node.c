// SPDX-License-Identifier: GPL-2.0-only
/* Tells of a plain file that is where a face's device node should be. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/namei.h>

#include "core/panel.h"

/*
 * A script that writes to the node before it exists makes such a file, and
 * devtmpfs then gives up in silence. It is not ours to remove.
 */
void monolcd_check_node(struct device *dev, const char *node)
{
	struct path path;
	char name[32];

	snprintf(name, sizeof(name), "/dev/%s", node);
	if (kern_path(name, 0, &path))
		return;

	if (d_is_reg(path.dentry))
		dev_warn(dev,
			 "%s is a plain file, which hides the device; see 'monolcd doctor'\n",
			 name);
	path_put(&path);
}
EXPORT_SYMBOL_GPL(monolcd_check_node);
