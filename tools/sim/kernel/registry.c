// SPDX-License-Identifier: GPL-2.0-only
/* The boards that exist, and the attaching and detaching of panels. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "socket.h"

/*
 * Guards the lists of boards and of their panels. Removing a debugfs file waits
 * for its users, so a panel's files never take this, and a board's files are
 * never removed under it.
 */
static DEFINE_MUTEX(registry_lock);
static LIST_HEAD(boards);
static struct dentry *root_dir, *boards_dir, *panels_dir;

static struct sim_board *find_board(const char *name)
{
	struct sim_board *board;

	list_for_each_entry(board, &boards, node)
		if (!strcmp(board->name, name))
			return board;
	return NULL;
}

static struct sim_socket *find_socket(const char *name)
{
	struct sim_socket *socket;
	struct sim_board *board;

	list_for_each_entry(board, &boards, node)
		list_for_each_entry(socket, &board->sockets, node)
			if (!strcmp(socket->name, name))
				return socket;
	return NULL;
}

static void free_socket(struct sim_socket *socket)
{
	vfree(socket->trace);
	kvfree(socket->panel);
	kfree(socket);
}

static void unplug(struct sim_socket *socket)
{
	unsigned long flags;

	debugfs_remove_recursive(socket->dir);
	flags = sim_board_lock(socket->board);
	list_del(&socket->node);
	sim_board_unlock(socket->board, flags);
	free_socket(socket);
}

int sim_board_add(struct sim_board *board, const char *prefix)
{
	unsigned int number = 0;
	int ret = 0;

	spin_lock_init(&board->lock);
	INIT_LIST_HEAD(&board->sockets);

	mutex_lock(&registry_lock);
	if (!board->name[0]) {
		do
			snprintf(board->name, SIM_NAME_SIZE, "%s%u", prefix,
				 number++);
		while (find_board(board->name));
	}
	if (find_board(board->name)) {
		pr_err("there is a board %s already\n", board->name);
		ret = -EEXIST;
	} else {
		list_add_tail(&board->node, &boards);
		sim_board_create_files(board, boards_dir);
	}
	mutex_unlock(&registry_lock);
	return ret;
}
EXPORT_SYMBOL_GPL(sim_board_add);

void sim_board_remove(struct sim_board *board)
{
	struct sim_socket *socket, *next;

	debugfs_remove_recursive(board->dir);
	mutex_lock(&registry_lock);
	list_for_each_entry_safe(socket, next, &board->sockets, node)
		unplug(socket);
	list_del(&board->node);
	mutex_unlock(&registry_lock);
	vfree(board->queue);
}
EXPORT_SYMBOL_GPL(sim_board_remove);

static void remove_board(void *board)
{
	sim_board_remove(board);
}

int devm_sim_board_add(struct device *dev, struct sim_board *board,
		       const char *prefix)
{
	const char *label;

	if (!device_property_read_string(dev, "label", &label))
		strscpy(board->name, label, SIM_NAME_SIZE);
	return sim_board_add(board, prefix) ?:
	       devm_add_action_or_reset(dev, remove_board, board);
}
EXPORT_SYMBOL_GPL(devm_sim_board_add);

int sim_board_pull(const char *name, unsigned int line, bool level)
{
	struct sim_board *board;
	int ret;

	mutex_lock(&registry_lock);
	board = find_board(name);
	ret = board ? sim_board_set_pull(board, line, level) : -ENODEV;
	mutex_unlock(&registry_lock);
	return ret;
}
EXPORT_SYMBOL_GPL(sim_board_pull);

static int wire_up(struct sim_socket *socket, const struct sim_config *config)
{
	unsigned int pin;

	for (pin = 0; pin < SIM_PINS; pin++) {
		int line = config->line[pin];

		if (!(config->wired & SIM_BIT(pin)))
			continue;
		if (line < 0 || line >= socket->board->lines) {
			pr_err("%s: %s needs a line of %s, 0-%u\n", socket->name,
			       sim_pin_name(pin), socket->board->name,
			       socket->board->lines - 1);
			return -EINVAL;
		}
		socket->pins_of[line] |= SIM_BIT(pin);
	}
	return 0;
}

static int plug(struct sim_board *board, const char *name,
		const struct sim_config *config)
{
	struct sim_socket *socket = kzalloc(sizeof(*socket), GFP_KERNEL);
	int ret;

	if (!socket)
		return -ENOMEM;
	socket->board = board;
	strscpy(socket->name, name, SIM_NAME_SIZE);
	socket->panel = kvmalloc(sim_panel_size(config), GFP_KERNEL);
	ret = socket->panel ? wire_up(socket, config) : -ENOMEM;
	if (ret) {
		free_socket(socket);
		return ret;
	}

	sim_panel_init(socket->panel, config, ktime_get_ns());
	sim_board_plug(board, socket);
	sim_socket_create_files(socket, panels_dir);
	return 0;
}

static int attach(char *text)
{
	const char *name = sim_next_word(&text);
	const char *board_name = sim_next_word(&text);
	char error[2 * SIM_TEXT_SIZE];
	struct sim_config config;
	struct sim_board *board;

	if (!text) {
		pr_err("a panel needs a name, a board and a description\n");
		return -EINVAL;
	}
	if (strlen(name) >= SIM_NAME_SIZE || strchr(name, '/') || *name == '.') {
		pr_err("\"%s\" cannot name a directory\n", name);
		return -EINVAL;
	}
	if (find_socket(name)) {
		pr_err("there is a panel %s already\n", name);
		return -EEXIST;
	}
	board = find_board(board_name);
	if (!board) {
		pr_err("%s: there is no board %s\n", name, board_name);
		return -ENODEV;
	}
	if (sim_config_parse(&config, text, error, sizeof(error))) {
		pr_err("%s: %s\n", name, error);
		return -EINVAL;
	}
	return plug(board, name, &config);
}

static int detach(char *text)
{
	struct sim_socket *socket = find_socket(skip_spaces(text));

	if (!socket) {
		pr_err("there is no panel %s\n", text);
		return -ENOENT;
	}
	unplug(socket);
	return 0;
}

static const struct request {
	const char *name;
	int (*run)(char *text);
} requests[] = {
	{ "attach", attach },
	{ "detach", detach },
};

static ssize_t request_write(struct file *file, const char __user *buffer,
			     size_t size, loff_t *offset)
{
	const struct request *request = file->private_data;
	char *line = sim_copy_line(buffer, size);
	int ret;

	if (IS_ERR(line))
		return PTR_ERR(line);
	mutex_lock(&registry_lock);
	ret = request->run(line);
	mutex_unlock(&registry_lock);
	kfree(line);
	return ret ?: (ssize_t)size;
}

static const struct file_operations request_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = request_write,
};

static int __init sim_init(void)
{
	unsigned int i;

	root_dir = debugfs_create_dir("monolcd-sim", NULL);
	boards_dir = debugfs_create_dir("boards", root_dir);
	panels_dir = debugfs_create_dir("panels", root_dir);
	for (i = 0; i < ARRAY_SIZE(requests); i++)
		debugfs_create_file(requests[i].name, 0200, root_dir,
				    (void *)&requests[i], &request_fops);
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	debugfs_remove_recursive(root_dir);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated LCD panels, attached through debugfs");
MODULE_AUTHOR("The monolcd developers");
MODULE_LICENSE("GPL");
