// SPDX-License-Identifier: GPL-2.0-only
/* A panel's directory in debugfs. */
#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "socket.h"

#define show_field(file, from, ...) \
	seq_printf(file, #__VA_ARGS__ " %lld\n", (long long)(from)->__VA_ARGS__)

typedef void view_t(struct seq_file *file, const struct sim_panel *panel,
		    const struct sim_state *state);

/* Everything that a view prints is from one instant. */
static int show(struct seq_file *file, view_t *view)
{
	struct sim_socket *socket = file->private;
	unsigned long flags = sim_board_lock(socket->board);
	struct sim_state state;

	sim_panel_state(socket->panel, &state);
	view(file, socket->panel, &state);
	sim_board_unlock(socket->board, flags);
	return 0;
}

#define DEFINE_VIEW(name)						\
static int name##_show(struct seq_file *file, void *unused)		\
{									\
	return show(file, name##_view);					\
}									\
DEFINE_SHOW_ATTRIBUTE(name)

static void picture_view(struct seq_file *file, const struct sim_panel *panel,
			 const struct sim_state *state)
{
	size_t size = DIV_ROUND_UP(state->width, 8) * state->height;
	char *bits;

	seq_printf(file, "P4\n%u %u\n", state->width, state->height);
	if (seq_get_buf(file, &bits) <= size) {
		seq_commit(file, -1);
		return;
	}
	sim_panel_picture(panel, bits);
	seq_commit(file, size);
}

static void text_view(struct seq_file *file, const struct sim_panel *panel,
		      const struct sim_state *state)
{
	unsigned int col, row;

	for (row = 0; row < state->rows; row++) {
		for (col = 0; col < state->cols; col++) {
			int code = sim_panel_cell(panel, col, row);

			if (code < 0 || !state->on)
				code = ' ';
			seq_putc(file, code >= ' ' && code <= '~' ? code : '?');
		}
		seq_putc(file, '\n');
	}
}

static void put_utf8(struct seq_file *file, u16 c)
{
	if (c >= 0x800)
		seq_putc(file, 0xe0 | c >> 12);
	if (c >= 0x80)
		seq_putc(file, (c >= 0x800 ? 0x80 : 0xc0) | (c >> 6 & 0x3f));
	seq_putc(file, c >= 0x80 ? 0x80 | (c & 0x3f) : c);
}

static void unicode_view(struct seq_file *file, const struct sim_panel *panel,
			 const struct sim_state *state)
{
	unsigned int col, row;

	for (row = 0; row < state->rows; row++) {
		for (col = 0; col < state->cols; col++)
			put_utf8(file, state->on ?
				 sim_panel_character(panel, col, row) : ' ');
		seq_putc(file, '\n');
	}
}

static void cells_view(struct seq_file *file, const struct sim_panel *panel,
		       const struct sim_state *state)
{
	unsigned int col, row;

	for (row = 0; row < state->rows; row++) {
		for (col = 0; col < state->cols; col++) {
			int code = sim_panel_cell(panel, col, row);

			if (code < 0)
				seq_puts(file, "--");
			else
				seq_printf(file, "%02x", code);
			seq_putc(file, col + 1 < state->cols ? ' ' : '\n');
		}
	}
}

static void glyphs_view(struct seq_file *file, const struct sim_panel *panel,
			const struct sim_state *state)
{
	bool wide = sim_panel_config(panel)->controller == SIM_ST7920;
	int each = wide ? 32 : 8, total = wide ? 128 : 64, i;
	unsigned int chip;
	const u8 *glyphs;

	for (chip = 0; (glyphs = sim_panel_glyphs(panel, chip)); chip++)
		for (i = 0; i < total; i += each)
			seq_printf(file, "%*ph\n", each, glyphs + i);
}

static void state_view(struct seq_file *file, const struct sim_panel *panel,
		       const struct sim_state *state)
{
	seq_printf(file, "controller %s\n",
		   sim_controller_name(sim_panel_config(panel)->controller));
	show_field(file, state, width);
	show_field(file, state, height);
	show_field(file, state, on);
	show_field(file, state, backlight);
	show_field(file, state, four_bit);
	show_field(file, state, nibble_pending);
	show_field(file, state, graphic);
	show_field(file, state, cols);
	show_field(file, state, rows);
	show_field(file, state, cell_width);
	show_field(file, state, cell_height);
	show_field(file, state, cursor);
	show_field(file, state, blink);
	show_field(file, state, cursor_col);
	show_field(file, state, cursor_row);
	show_field(file, state, shift);
	show_field(file, state, start);
	show_field(file, state, reversed);
	show_field(file, state, contrast);
	show_field(file, state, booster);
	show_field(file, state, v0_mv);
}

static void violations_view(struct seq_file *file,
			    const struct sim_panel *panel,
			    const struct sim_state *state)
{
	const struct sim_violation *violation;
	char text[SIM_TEXT_SIZE];
	unsigned int i;

	for (i = 0; (violation = sim_panel_violation(panel, i)); i++) {
		sim_violation_format(violation, text, sizeof(text));
		seq_printf(file, "%s\n", text);
	}
}

static void counters_view(struct seq_file *file, const struct sim_panel *panel,
			  const struct sim_state *state)
{
	const struct sim_counters *counters = sim_panel_counters(panel);
	enum sim_kind kind;

	show_field(file, counters, pulses);
	show_field(file, counters, instructions);
	show_field(file, counters, data_bytes);
	show_field(file, counters, reads);
	show_field(file, counters, status_reads);
	show_field(file, counters, pin_changes);
	show_field(file, counters, clears);
	show_field(file, counters, display_offs);
	show_field(file, counters, busy_ns);
	show_field(file, counters, first_change);
	show_field(file, counters, last_change);
	show_field(file, counters, violations);
	for (kind = 0; kind < SIM_KINDS; kind++)
		seq_printf(file, "%s %llu\n", sim_kind_name(kind),
			   counters->by_kind[kind]);
	show_field(file, counters, unjudged);
}

DEFINE_VIEW(picture);
DEFINE_VIEW(text);
DEFINE_VIEW(unicode);
DEFINE_VIEW(cells);
DEFINE_VIEW(glyphs);
DEFINE_VIEW(state);
DEFINE_VIEW(violations);
DEFINE_VIEW(counters);

static int log_show(struct seq_file *file, void *unused)
{
	return sim_trace_show_log(file, file->private);
}
DEFINE_SHOW_ATTRIBUTE(log);

static int vcd_show(struct seq_file *file, void *unused)
{
	return sim_trace_show_vcd(file, file->private);
}
DEFINE_SHOW_ATTRIBUTE(vcd);

static int run_reset(void *context, const struct sim_args *args)
{
	struct sim_socket *socket = context;
	unsigned long flags = sim_board_lock(socket->board);

	sim_panel_reset_counters(socket->panel);
	if (socket->trace)
		sim_trace_restart(socket);
	sim_board_unlock(socket->board, flags);
	return 0;
}

static int run_trace(void *context, const struct sim_args *args)
{
	bool on;

	return kstrtobool(args->word[0], &on) ?: sim_trace_switch(context, on);
}

static int run_fault(void *context, const struct sim_args *args)
{
	struct sim_socket *socket = context;
	unsigned long flags = sim_board_lock(socket->board);
	u64 now = ktime_get_ns();
	int ret;

	ret = sim_panel_fault(socket->panel, now, args->code, args->number[0],
			      args->number[1]);
	if (socket->trace)
		sim_trace_pins(socket, now);
	sim_board_unlock(socket->board, flags);
	return ret;
}

static ssize_t control_write(struct file *file, const char __user *buffer,
			     size_t size, loff_t *offset)
{
	static const struct sim_command commands[] = {
		{ "reset", "", run_reset },
		{ "trace", "w", run_trace },
		{ "scramble", "n", run_fault, SIM_SCRAMBLE },
		{ "extra-pulse", "n", run_fault, SIM_EXTRA_PULSE },
		{ "lost-pulse", "n", run_fault, SIM_LOST_PULSE },
		{ "flip-ram", "n", run_fault, SIM_FLIP_RAM },
		{ "flip-register", "n", run_fault, SIM_FLIP_REGISTER },
		{ "power-cycle", "", run_fault, SIM_POWER_CYCLE },
		{ "unplug", "", run_fault, SIM_UNPLUG },
		{ "replug", "", run_fault, SIM_REPLUG },
		{ "stuck-busy", "b", run_fault, SIM_STUCK_BUSY },
		{ "cut", "p", run_fault, SIM_CUT },
		{ "stuck", "pb", run_fault, SIM_STUCK },
		{ "short", "pp", run_fault, SIM_SHORT },
		{ "osc", "n", run_fault, SIM_OSCILLATOR },
		{ "mend", "", run_fault, SIM_MEND },
		{}
	};
	static const struct sim_command *const tables[] = { commands, NULL };

	return sim_run_command(tables, file->private_data, buffer, size);
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

void sim_socket_create_files(struct sim_socket *socket, struct dentry *parent)
{
	static const struct {
		const char *name;
		const struct file_operations *fops;
	} files[] = {
		{ "picture", &picture_fops },
		{ "text", &text_fops },
		{ "unicode", &unicode_fops },
		{ "cells", &cells_fops },
		{ "glyphs", &glyphs_fops },
		{ "state", &state_fops },
		{ "violations", &violations_fops },
		{ "counters", &counters_fops },
		{ "log", &log_fops },
		{ "vcd", &vcd_fops },
		{ "control", &control_fops },
	};
	unsigned int i;

	socket->dir = debugfs_create_dir(socket->name, parent);
	for (i = 0; i < ARRAY_SIZE(files); i++)
		debugfs_create_file(files[i].name,
				    files[i].fops->write ? 0200 : 0444,
				    socket->dir, socket, files[i].fops);
}
