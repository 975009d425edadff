// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probe order is luck, so a panel with a better claim to a name takes it from
 * the one that came first. That one gets a new node; its open files go on.
 */
#include <linux/device.h>
#include <linux/mutex.h>

#include "core/panel.h"
#include "text/device/node.h"

static DEFINE_MUTEX(nodes_lock);
static struct monolcd_node *nodes[MONOLCD_MAX_NUMBER + 1];

static int register_as(struct monolcd_node *node, unsigned int number)
{
	int err;

	if (number)
		snprintf(node->name, sizeof(node->name), "lcd%u", number);
	else
		strscpy(node->name, "lcd", sizeof(node->name));
	node->misc.name = node->name;
	node->misc.minor = number ? MISC_DYNAMIC_MINOR : LCD_MINOR;

	err = misc_register(&node->misc);
	if (err)
		return err;

	nodes[number] = node;
	monolcd_check_node(node->misc.parent, node->name);

	return 0;
}

static void deregister(unsigned int number)
{
	misc_deregister(&nodes[number]->misc);
	nodes[number] = NULL;
}

static int register_first_free(struct monolcd_node *node)
{
	unsigned int number;
	int err = -EBUSY;

	/* The minor of /dev/lcd is busy if the kernel's own charlcd has it. */
	for (number = 0; number < ARRAY_SIZE(nodes) && err == -EBUSY; number++)
		if (!nodes[number])
			err = register_as(node, number);

	if (err)
		dev_err(node->misc.parent, "cannot add a text device: %pe\n",
			ERR_PTR(err));

	return err;
}

static int claim(struct monolcd_node *node, unsigned int number)
{
	struct monolcd_node *holder = nodes[number];
	int err;

	if (!holder)
		return register_as(node, number);
	if (holder->rank >= node->rank)
		return -EBUSY;

	deregister(number);
	err = register_as(node, number);
	register_first_free(holder);

	return err;
}

static void remove_node(void *node)
{
	unsigned int number;

	mutex_lock(&nodes_lock);
	for (number = 0; number < ARRAY_SIZE(nodes); number++)
		if (nodes[number] == node)
			deregister(number);
	mutex_unlock(&nodes_lock);
}

int devm_monolcd_node_add(struct monolcd_node *node, u32 number)
{
	struct device *dev = node->misc.parent;
	int err;

	mutex_lock(&nodes_lock);
	if (number == MONOLCD_ANY_NUMBER) {
		err = claim(node, 0);
		if (err == -EBUSY)
			err = register_first_free(node);
	} else {
		node->rank = MONOLCD_RANK_FIXED;
		err = claim(node, number);
		if (err == -EBUSY)
			dev_err(dev, "monolcd,text-number %u is taken\n",
				number);
	}
	mutex_unlock(&nodes_lock);

	return err ?: devm_add_action_or_reset(dev, remove_node, node);
}
