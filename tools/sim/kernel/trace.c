// SPDX-License-Identifier: GPL-2.0-only
/* A panel's decoded instructions, and its pins as a value change dump. */
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/seq_file.h>
#include <linux/string_helpers.h>
#include <linux/vmalloc.h>

#include "socket.h"

#define MAX_EVENTS	65536
#define MAX_SAMPLES	262144

/* Entries are only appended, so those counted can be read without the lock. */
struct sim_trace {
	bool on;
	unsigned int events, samples;
	struct sim_event event[MAX_EVENTS];
	struct sample {
		u64 time;
		u32 pins;
	} sample[MAX_SAMPLES];
};

static void keep_event(void *context, const struct sim_event *event)
{
	struct sim_trace *trace = context;

	if (trace->on && trace->events < MAX_EVENTS)
		trace->event[trace->events++] = *event;
}

void sim_trace_pins(struct sim_socket *socket, u64 now)
{
	struct sim_trace *trace = socket->trace;
	struct sample *next = &trace->sample[trace->samples];
	u32 pins = sim_panel_pins(socket->panel);

	if (!trace->on || trace->samples == MAX_SAMPLES)
		return;
	if (trace->samples) {
		if (next[-1].pins == pins)
			return;
		now = max(now, next[-1].time);
	}
	*next = (struct sample) { now, pins };
	trace->samples++;
}

void sim_trace_restart(struct sim_socket *socket)
{
	socket->trace->events = 0;
	socket->trace->samples = 0;
	sim_trace_pins(socket, ktime_get_ns());
}

int sim_trace_switch(struct sim_socket *socket, bool on)
{
	struct sim_listener listener = { .event = keep_event };
	struct sim_trace *spare = NULL;
	unsigned long flags;

	if (!socket->trace) {
		spare = vzalloc(sizeof(*spare));
		if (!spare)
			return -ENOMEM;
	}

	flags = sim_board_lock(socket->board);
	if (!socket->trace)
		swap(socket->trace, spare);
	listener.context = socket->trace;
	sim_panel_listen(socket->panel, &listener);
	socket->trace->on = on;
	if (on)
		sim_trace_restart(socket);
	sim_board_unlock(socket->board, flags);
	vfree(spare);
	return 0;
}

static void count(struct sim_socket *socket, unsigned int *events,
		  unsigned int *samples)
{
	unsigned long flags = sim_board_lock(socket->board);

	*events = socket->trace ? socket->trace->events : 0;
	*samples = socket->trace ? socket->trace->samples : 0;
	sim_board_unlock(socket->board, flags);
}

int sim_trace_show_log(struct seq_file *file, struct sim_socket *socket)
{
	unsigned int events, samples, i;
	char text[SIM_TEXT_SIZE];

	count(socket, &events, &samples);
	for (i = 0; i < events && !seq_has_overflowed(file); i++) {
		sim_event_format(&socket->trace->event[i], text, sizeof(text));
		seq_printf(file, "%s\n", text);
		cond_resched();
	}
	return 0;
}

static const char *wire_name(const struct sim_config *config, unsigned int pin)
{
	if (config->serial && pin == SIM_SCLK)
		return "sclk";
	if (config->serial && pin == SIM_SID)
		return "sid";
	if (config->serial && pin == SIM_SCS)
		return "scs";
	return sim_pin_name(pin);
}

static void show_vcd_header(struct seq_file *file, struct sim_socket *socket)
{
	const struct sim_config *config = sim_panel_config(socket->panel);
	unsigned long wired = config->wired;
	unsigned int pin;
	char name[16];

	seq_printf(file, "$timescale 1 ns $end\n$scope module %s $end\n",
		   socket->name);
	for_each_set_bit(pin, &wired, SIM_PINS) {
		string_upper(name, wire_name(config, pin));
		seq_printf(file, "$var wire 1 %c %s $end\n", 'A' + pin, name);
	}
	seq_puts(file, "$upscope $end\n$enddefinitions $end\n");
}

int sim_trace_show_vcd(struct seq_file *file, struct sim_socket *socket)
{
	u32 wired = sim_panel_config(socket->panel)->wired;
	unsigned int events, samples, i, pin;

	count(socket, &events, &samples);
	show_vcd_header(file, socket);
	for (i = 0; i < samples && !seq_has_overflowed(file); i++) {
		const struct sample *first = socket->trace->sample;
		const struct sample *sample = first + i;
		unsigned long changed = wired;

		if (i)
			changed &= sample->pins ^ sample[-1].pins;
		if (!i || sample->time != sample[-1].time)
			seq_printf(file, "#%llu\n", sample->time - first->time);
		for_each_set_bit(pin, &changed, SIM_PINS)
			seq_printf(file, "%u%c\n", sample->pins >> pin & 1,
				   'A' + pin);
		cond_resched();
	}
	return 0;
}
