// SPDX-License-Identifier: GPL-2.0-only
/* monolcd decode: a logic analyser's capture, through the simulator. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/base/cli.h"
#include "monolcd/base/file.h"
#include "monolcd/capture/opening.h"
#include "monolcd/image/bitmap.h"

#define RATE_MIN_HZ	1000
#define RATE_MAX_HZ	(50 * NS_PER_S)
#define TALLIES_MAX	64
#define PNG_SCALE	4

static const char *module, *map, *sample_rate, *quiet, *ascii, *png;

static const struct cli_option options[] = {
	{ "module", 'm', "WORDS", &module,
	  "the module, as in \"ks0108 128x64 cs=low\"" },
	{ "map", 0, "LIST", &map, "the channels, as in e=D0,rs=D1,d4=D2" },
	{ "sample-rate", 0, "RATE", &sample_rate,
	  "the analyser's true rate, as in 24MHz" },
	{ "quiet", 'q', NULL, &quiet, "print only the picture and the totals" },
	{ "ascii", 'a', NULL, &ascii, "draw the picture with # and ." },
	{ "png", 0, "FILE", &png, "also save the picture" },
	{ }
};

struct decoding {
	struct capture capture;
	struct probes probes;
	struct opening opening;
	struct sim_config config;
	struct sim_panel *panel;
	struct tally {
		struct sim_violation worst;
		unsigned long count;
	} tallies[TALLIES_MAX];
};

static void print_time(u64 ns)
{
	printf("%3llu.%09llu  ", ns / NS_PER_S, ns % NS_PER_S);
}

static void on_event(void *context, const struct sim_event *event)
{
	const struct decoding *d = context;

	if (quiet)
		return;
	print_time(event->time);
	if (d->config.controller == SIM_KS0108 ||
	    d->config.wired & SIM_BIT(SIM_E2))
		printf("chip %u  ", event->chip + 1);
	printf("0x%02x  %s", event->value, event->name);
	if (event->data && d->config.controller == SIM_HD44780 &&
	    event->value >= ' ' && event->value < '~')
		printf(" '%c'", event->value);
	if (event->read)
		printf(", as the model answers");
	puts(event->dropped ? " (dropped)" : "");
}

static void print_limit(const struct sim_violation *violation, const char *was)
{
	fputs(violation->name, stdout);
	if (violation->needed)
		printf(" needs %llu ns, %s %llu ns", violation->needed, was,
		       violation->measured);
	putchar('\n');
}

static void on_violation(void *context, const struct sim_violation *violation)
{
	struct decoding *d = context;
	struct tally *tally = d->tallies;

	while (tally < d->tallies + TALLIES_MAX - 1 && tally->count &&
	       (strcmp(tally->worst.name, violation->name) ||
		tally->worst.needed != violation->needed))
		tally++;
	if (!tally->count++ || violation->measured < tally->worst.measured)
		tally->worst = *violation;

	if (quiet)
		return;
	print_time(violation->time);
	fputs("BROKEN: ", stdout);
	print_limit(violation, "measured");
}

/* Unless the words say otherwise, a capture finds the module at work. */
static int choose_model(struct decoding *d)
{
	const char *words = module ? module + strspn(module, " ") :
				     "hd44780 20x4";
	int first = strcspn(words, " ");
	char *line = formatted("%.*s running forgiving%s", first, words,
			       words + first);
	char error[256];
	int failed;

	for (char *c = line; *c; c++)
		*c = tolower((unsigned char)*c);
	failed = sim_config_parse(&d->config, line, error, sizeof(error));
	/* A start-up in a capture need not be that of a running WS0010. */
	if (!strstr(line, "restart="))
		d->config.restart = SIM_RESTART_CLEAN;
	free(line);
	return failed ? fail(STATUS_USAGE, "--module: %s", error) : STATUS_OK;
}

static int connect_model(struct decoding *d)
{
	int status = probes_find(&d->probes, &d->capture, map, d->config.serial);

	if (status)
		return status;
	if (!module && d->probes.pins & SIM_BIT(SIM_CS1))
		return fail(STATUS_USAGE,
			    "%s has a chip select, so it is not of an HD44780; name the module with --module",
			    d->capture.name);

	/* In parallel mode, RS is the pin that an ST7920 also calls CS. */
	if (d->config.controller == SIM_ST7920 && !d->config.serial &&
	    d->probes.pins & SIM_BIT(SIM_CS1) &&
	    !(d->probes.pins & SIM_BIT(SIM_RS)))
		status = probes_find(&d->probes, &d->capture, map, true);
	d->config.wired = d->probes.pins;
	return status ?: probes_check(&d->probes, &d->capture, &d->config);
}

static int read_sample_rate(struct decoding *d)
{
	uint64_t hz;

	if (!sample_rate)
		return STATUS_OK;

	hz = parse_rate(sample_rate);
	if (hz && hz < RATE_MIN_HZ)
		return fail(STATUS_USAGE,
			    "--sample-rate %s is %llu Hz, too slow to see a bus; do you mean %lluMHz?",
			    sample_rate, (u64)hz, (u64)hz);
	if (!hz || hz > RATE_MAX_HZ)
		return fail(STATUS_USAGE,
			    "--sample-rate takes a rate such as 24MHz, not \"%s\"",
			    sample_rate);
	d->capture.sample_hz = hz;
	return STATUS_OK;
}

static int choose_sample_period(struct decoding *d)
{
	uint64_t hz = d->capture.sample_hz, tick = d->capture.tick_fs / FS_PER_NS;
	uint64_t shortest = opening_shortest_ns(&d->opening);
	uint64_t ns = hz ? (NS_PER_S + hz - 1) / hz : 0;

	/* Too slow a rate would excuse every broken limit. */
	if (sample_rate && shortest && ns > shortest + (tick ?: 1))
		return fail(STATUS_USAGE,
			    "--sample-rate %s cannot be right: its samples are %llu ns apart, but %s has changes %llu ns apart",
			    sample_rate, (u64)ns, d->capture.name,
			    (u64)shortest);
	if (!hz && !d->capture.tick_fs)
		ns = opening_period_ns(&d->opening);
	d->config.sample_ns = MIN(MAX(ns, tick), NS_PER_S);
	return STATUS_OK;
}

static void apply(struct decoding *d, struct change change)
{
	const struct sim_listener listener = { on_event, on_violation, d };

	/* In a read, the levels on the data lines are the module's. */
	if (!d->config.serial && change.levels & change.driven & SIM_BIT(SIM_RW))
		change.driven &= ~SIM_DATA;

	if (d->panel) {
		sim_panel_drive(d->panel, change.time_ns, change.levels,
				change.driven);
	} else {
		void *memory = zeroed(1, sim_panel_size(&d->config));

		d->panel = sim_panel_init(memory, &d->config, change.time_ns);
		sim_panel_settle(d->panel, change.levels, change.driven);
		sim_panel_listen(d->panel, &listener);
	}
}

static int replay(struct decoding *d)
{
	unsigned int first = 0;
	struct change change;

	if (!d->config.serial && d->config.start == SIM_RUNNING &&
	    !(d->probes.pins & (SIM_BIT(SIM_D0) | SIM_BIT(SIM_E2))))
		first = opening_half_byte(&d->opening);
	if (first)
		puts("The capture starts in the middle of a byte, whose second half is left out.");

	for (unsigned int i = first; i < d->opening.count; i++)
		apply(d, d->opening.changes[i]);

	while (!d->capture.ended) {
		int status = d->capture.step(&d->capture);

		if (status)
			return status;
		change.time_ns = d->capture.time_ns;
		probes_read(&d->probes, &change.levels, &change.driven);
		apply(d, change);
	}
	return STATUS_OK;
}

static uint32_t character_at(const struct sim_panel *panel, unsigned int col,
			     unsigned int row)
{
	u16 character = sim_panel_character(panel, col, row);

	return (character & ~7) == SIM_GLYPH ? SIM_NAMELESS : character;
}

static void print_cells(const struct decoding *d, const struct sim_state *state)
{
	size_t size;
	char *text;
	FILE *out = checked(open_memstream(&text, &size));

	for (unsigned int row = 0; row < state->rows; row++) {
		for (unsigned int col = 0; col < state->cols; col++)
			utf8_put(character_at(d->panel, col, row), out);
		putc('\n', out);
	}
	fclose(out);
	if (ascii)
		fputs(text, stdout);
	else
		print_framed(text, state->cols);
	free(text);
}

static int show_picture(const struct decoding *d)
{
	struct sim_state state;
	struct bitmap *bitmap;
	int status;

	sim_panel_state(d->panel, &state);
	bitmap = bitmap_new(state.width, state.height);
	for (unsigned int y = 0; y < state.height; y++)
		for (unsigned int x = 0; x < state.width; x++)
			bitmap_set(bitmap, x, y, sim_panel_dot(d->panel, x, y));

	printf("\nAt the end the display is %s:\n", state.on ? "on" : "off");
	if (state.cols)
		print_cells(d, &state);
	bitmap_print(bitmap, ascii);
	status = png ? bitmap_save_png(bitmap, PNG_SCALE, png) : STATUS_OK;
	free(bitmap);
	return status;
}

static int print_totals(const struct decoding *d)
{
	const struct sim_counters *counters = sim_panel_counters(d->panel);

	printf("\n%llu instructions, %llu data bytes, %llu reads, %llu broken limits\n",
	       counters->instructions, counters->data_bytes,
	       counters->reads + counters->status_reads, counters->violations);
	for (int i = 0; i < TALLIES_MAX && d->tallies[i].count; i++) {
		printf("%8lu x ", d->tallies[i].count);
		print_limit(&d->tallies[i].worst, "worst");
	}
	if (d->config.sample_ns > d->config.limit_ns[SIM_T_DSW])
		puts("The samples are too far apart to show the bus's nanosecond limits.");
	if (counters->unjudged)
		printf("%llu times are not judged: samples %u ns apart are too coarse.\n",
		       counters->unjudged, d->config.sample_ns);
	if (!counters->pulses)
		return fail(STATUS_FAULT,
			    "the module saw no pulse; check the channels of E and the chip selects");
	return counters->violations ? STATUS_FAULT : STATUS_OK;
}

static int decode(struct decoding *d, FILE *file, const char *name)
{
	int status = capture_start(&d->capture, file, name) ?:
		     choose_model(d) ?: connect_model(d) ?:
		     read_sample_rate(d) ?:
		     opening_read(&d->opening, &d->capture, &d->probes) ?:
		     choose_sample_period(d);

	if (status)
		return status;

	printf("%s %ux%u, %s, oscillator at %u kHz; samples %u ns apart\n",
	       sim_controller_name(d->config.controller), d->config.width,
	       d->config.height, d->config.serial ? "serial" :
	       d->probes.pins & SIM_BIT(SIM_D0) ? "8-bit" : "4-bit",
	       d->config.osc_hz / 1000, d->config.sample_ns);
	return replay(d) ?: show_picture(d) ?: print_totals(d);
}

static int run(char **operands)
{
	struct decoding *decoding;
	FILE *file;
	int status = file_open(operands[0], &file);

	if (status)
		return status;

	decoding = zeroed(1, sizeof(*decoding));
	status = decode(decoding, file, file_name(operands[0]));
	fclose(file);
	free(decoding->panel);
	free(decoding);
	return status;
}

const struct command decode_command = {
	.name = "decode",
	.operands = "CAPTURE",
	.summary = "explain a logic analyser's capture",
	.details =
	"Run a VCD or CSV capture through a model of the module, and print the\n"
	"commands, the picture and each broken limit. The file - is standard\n"
	"input. Without --module, the model is a 20x4 HD44780.\n",
	.options = options,
	.min_operands = 1,
	.max_operands = 1,
	.run = run,
};
