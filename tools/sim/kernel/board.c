// SPDX-License-Identifier: GPL-2.0-only
/* Carries the levels of a board's lines to its panels, and back. */
#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/vmalloc.h>

#include "socket.h"

/* A full frame on each of ten panels */
#define QUEUE_SIZE	262144

static u32 with_pins(u32 all, u32 pins, bool set)
{
	return set ? all | pins : all & ~pins;
}

static void move_pins(struct sim_socket *socket, u32 pins, bool level,
		      bool driven, bool weak)
{
	socket->levels = with_pins(socket->levels, pins, level);
	socket->driven = with_pins(socket->driven, pins, driven);
	socket->weak = with_pins(socket->weak, pins, weak);
}

static void apply(struct sim_board *board, const struct sim_change *change,
		  u64 time)
{
	struct sim_socket *socket;

	list_for_each_entry(socket, &board->sockets, node) {
		u32 mask, moved = 0;

		if (!change->mask)
			sim_panel_send(socket->panel, time, change->byte >> 8,
				       change->byte);
		for (mask = change->mask; mask; mask &= mask - 1) {
			unsigned int bit = __ffs(mask);
			u32 pins = socket->pins_of[change->first + bit];

			move_pins(socket, pins, change->levels & BIT(bit),
				  change->driven & BIT(bit),
				  change->weak & BIT(bit));
			moved |= pins;
		}
		if (!moved)
			continue;
		sim_panel_drive_weak(socket->panel, time, socket->levels,
				     socket->driven, socket->weak);
		if (socket->trace)
			sim_trace_pins(socket, time);
	}
}

/* Posted writes that are not due yet arrive now. */
static void drain(struct sim_board *board, u64 now)
{
	const struct sim_change *change = board->queue;

	for (; board->queued; board->queued--, change++)
		apply(board, change,
		      board->posted_ns ? min(change->time, now) : change->time);
}

static void enqueue(struct sim_board *board, const struct sim_change *change)
{
	struct sim_change *queue = board->queue;

	if (board->queued == QUEUE_SIZE ||
	    (board->posted_ns && change->time >= queue->time))
		drain(board, change->time);

	queue[board->queued] = *change;
	if (board->posted_ns)
		queue[board->queued].time = board->queued ? queue->time :
					    change->time + board->posted_ns;
	board->queued++;
}

void sim_board_write(struct sim_board *board, const struct sim_change *change)
{
	unsigned long flags;
	u32 mask;

	spin_lock_irqsave(&board->lock, flags);
	for (mask = change->mask; mask; mask &= mask - 1) {
		unsigned int bit = __ffs(mask);
		struct sim_line *line = &board->line[change->first + bit];

		line->level = change->levels & BIT(bit);
		line->driven = change->driven & BIT(bit);
		line->weak = change->weak & BIT(bit);
	}
	if (board->deferred || board->posted_ns)
		enqueue(board, change);
	else
		apply(board, change, change->time);
	spin_unlock_irqrestore(&board->lock, flags);
}
EXPORT_SYMBOL_GPL(sim_board_write);

/* Of panels that share a line, the one whose E is high has the say. */
static struct sim_socket *socket_on(struct sim_board *board, unsigned int line)
{
	struct sim_socket *socket, *found = NULL;

	list_for_each_entry(socket, &board->sockets, node)
		if (socket->pins_of[line] &&
		    (!found || (socket->levels | socket->weak) &
			       (SIM_BIT(SIM_E) | SIM_BIT(SIM_E2))))
			found = socket;
	return found;
}

static bool own_level(const struct sim_line *line)
{
	return line->driven ? line->level : line->weak || line->pull;
}

bool sim_board_read(struct sim_board *board, u64 now, unsigned int line)
{
	struct sim_socket *socket = NULL;
	unsigned long flags;
	bool level;

	spin_lock_irqsave(&board->lock, flags);
	if (!board->deferred || board->posted_ns || !board->line[line].driven) {
		drain(board, now);
		socket = socket_on(board, line);
	}
	if (socket)
		level = sim_panel_sense(socket->panel, now,
					socket->pins_of[line]);
	else
		level = own_level(&board->line[line]);
	spin_unlock_irqrestore(&board->lock, flags);
	return level;
}
EXPORT_SYMBOL_GPL(sim_board_read);

u8 sim_board_read_byte(struct sim_board *board, u64 now, unsigned int first)
{
	unsigned int bit;
	u8 byte = 0;

	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		byte |= sim_board_read(board, now, first + bit) << bit;
	return byte;
}
EXPORT_SYMBOL_GPL(sim_board_read_byte);

unsigned long sim_board_lock(struct sim_board *board)
	__acquires(&board->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&board->lock, flags);
	drain(board, ktime_get_ns());
	return flags;
}

void sim_board_unlock(struct sim_board *board, unsigned long flags)
	__releases(&board->lock)
{
	spin_unlock_irqrestore(&board->lock, flags);
}

void sim_board_report(struct sim_board *board, u64 now, enum sim_kind kind,
		      const char *name)
{
	unsigned long flags = sim_board_lock(board);
	struct sim_socket *socket;

	list_for_each_entry(socket, &board->sockets, node)
		sim_panel_report(socket->panel, now, kind, name);
	sim_board_unlock(board, flags);
}

void sim_board_plug(struct sim_board *board, struct sim_socket *socket)
{
	unsigned long flags = sim_board_lock(board);
	unsigned int i;

	for (i = 0; i < board->lines; i++)
		move_pins(socket, socket->pins_of[i], board->line[i].level,
			  board->line[i].driven, board->line[i].weak);
	sim_panel_settle_weak(socket->panel, socket->levels, socket->driven,
			      socket->weak);
	list_add_tail(&socket->node, &board->sockets);
	sim_board_unlock(board, flags);
}

int sim_board_set_pull(struct sim_board *board, unsigned int line, bool level)
{
	unsigned long flags;
	bool changed;

	if (line >= board->lines)
		return -ERANGE;

	flags = sim_board_lock(board);
	changed = !board->line[line].driven && board->line[line].pull != level;
	board->line[line].pull = level;
	sim_board_unlock(board, flags);
	if (changed && board->type->input_changed)
		board->type->input_changed(board, line, level);
	return 0;
}

static int set_queueing(struct sim_board *board, bool deferred, u32 posted_ns)
{
	struct sim_change *queue = NULL;
	unsigned long flags;

	if ((deferred || posted_ns) && !board->queue) {
		queue = vzalloc(array_size(QUEUE_SIZE, sizeof(*queue)));
		if (!queue)
			return -ENOMEM;
	}

	flags = sim_board_lock(board);
	if (!board->queue)
		swap(board->queue, queue);
	board->deferred = deferred;
	board->posted_ns = posted_ns;
	sim_board_unlock(board, flags);
	vfree(queue);
	return 0;
}

int sim_board_post(struct sim_board *board, u32 ns)
{
	return set_queueing(board, board->deferred, ns);
}
EXPORT_SYMBOL_GPL(sim_board_post);

static int run_reset(void *context, const struct sim_args *args)
{
	struct sim_board *board = context;

	memset(board->counter, 0, sizeof(board->counter));
	return 0;
}

static int run_deferred(void *context, const struct sim_args *args)
{
	struct sim_board *board = context;

	return set_queueing(board, args->number[0], board->posted_ns);
}

static int run_pull(void *context, const struct sim_args *args)
{
	return sim_board_set_pull(context, args->number[0], args->number[1]);
}

static ssize_t control_write(struct file *file, const char __user *buffer,
			     size_t size, loff_t *offset)
{
	static const struct sim_command common[] = {
		{ "reset", "", run_reset },
		{ "deferred", "b", run_deferred },
		{ "pull", "nb", run_pull },
		{}
	};
	struct sim_board *board = file->private_data;
	const struct sim_command *tables[] = {
		board->type->commands, common, NULL
	};

	return sim_run_command(tables + !tables[0], board, buffer, size);
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static int lines_show(struct seq_file *file, void *unused)
{
	struct sim_board *board = file->private;
	unsigned long flags = sim_board_lock(board);
	unsigned int i;

	for (i = 0; i < board->lines; i++) {
		struct sim_socket *socket = socket_on(board, i);
		const struct sim_line *line = &board->line[i];
		bool level = own_level(line);

		if (socket && !line->driven)
			level = sim_panel_pins(socket->panel) &
				socket->pins_of[i];
		seq_printf(file, "%u %s %d\n", i,
			   line->driven || (line->weak && board->type->weak_out) ?
			   "out" : "in", level);
	}
	sim_board_unlock(board, flags);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(lines);

static int counters_show(struct seq_file *file, void *unused)
{
	struct sim_board *board = file->private;
	const char *const *names = board->type->counter_names;
	unsigned int i;

	for (i = 0; i < SIM_BOARD_COUNTERS && names[i]; i++)
		seq_printf(file, "%s %llu\n", names[i], board->counter[i]);
	if (board->type->show_more)
		board->type->show_more(board, file);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

void sim_board_create_files(struct sim_board *board, struct dentry *parent)
{
	board->dir = debugfs_create_dir(board->name, parent);
	debugfs_create_file("control", 0200, board->dir, board, &control_fops);
	debugfs_create_file("lines", 0444, board->dir, board, &lines_fops);
	debugfs_create_file("counters", 0444, board->dir, board,
			    &counters_fops);
}
