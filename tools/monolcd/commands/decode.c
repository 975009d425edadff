// SPDX-License-Identifier: GPL-2.0-only
/* monolcd decode: a logic analyser's capture, through the simulator. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/base/cli.h"
#include "monolcd/base/file.h"
#include "monolcd/capture/probes.h"
#include "monolcd/image/bitmap.h"
#include "text/font/font.h"

#define NS_PER_S	1000000000ULL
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
	struct vcd vcd;
	struct probes probes;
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
	const char *words = module ?: "hd44780 20x4";
	int first = strcspn(words, " ");
	char *line = formatted("%.*s running forgiving%s", first, words,
			       words + first);
	char error[256];
	int failed = sim_config_parse(&d->config, line, error, sizeof(error));

	free(line);
	if (failed)
		return fail(STATUS_USAGE, "--module: %s", error);
	if (!module && d->probes.pins & SIM_BIT(SIM_CS1))
		return fail(STATUS_USAGE,
			    "%s has a chip select, so it is not of an HD44780; name the module with --module",
			    d->vcd.name);
	d->config.wired = d->probes.pins;
	return probes_check(&d->probes, &d->vcd, &d->config);
}

static int choose_sample_period(struct decoding *d)
{
	uint64_t hz = sample_rate ? vcd_parse_rate(sample_rate) :
				    d->vcd.sample_hz;
	uint64_t ns = d->vcd.tick_fs / 1000000;

	if (sample_rate && !hz)
		return fail(STATUS_USAGE,
			    "--sample-rate takes a rate such as 24MHz, not \"%s\"",
			    sample_rate);
	if (hz && (NS_PER_S + hz - 1) / hz > ns)
		ns = (NS_PER_S + hz - 1) / hz;
	d->config.sample_ns = ns < NS_PER_S ? ns : NS_PER_S;
	return STATUS_OK;
}

static int replay(struct decoding *d)
{
	const struct sim_listener listener = { on_event, on_violation, d };
	uint32_t levels, driven;

	do {
		int status = vcd_step(&d->vcd);

		if (status)
			return status;
		probes_read(&d->probes, &levels, &driven);

		/* In a read, the levels on the data lines are the module's. */
		if (!d->config.serial && levels & driven & SIM_BIT(SIM_RW))
			driven &= ~SIM_DATA;

		if (d->panel) {
			sim_panel_drive(d->panel, d->vcd.time_ns, levels,
					driven);
		} else {
			void *memory = zeroed(1, sim_panel_size(&d->config));

			d->panel = sim_panel_init(memory, &d->config,
						  d->vcd.time_ns);
			sim_panel_settle(d->panel, levels, driven);
			sim_panel_listen(d->panel, &listener);
		}
	} while (!d->vcd.ended);
	return STATUS_OK;
}

static uint32_t character_of(const struct sim_config *config, int code)
{
	enum monolcd_rom rom = config->rom_a02 ? MONOLCD_ROM_A02 :
						 MONOLCD_ROM_A00;

	if (config->controller == SIM_LC7981)
		rom = MONOLCD_ROM_LC7981;
	if (config->controller == SIM_ST7920)
		rom = MONOLCD_ROM_ST7920;
	return code < 0 ? ' ' : monolcd_rom_codepoint(rom, code) ?: 0xfffd;
}

static void print_cells(const struct decoding *d, const struct sim_state *state)
{
	size_t size;
	char *text;
	FILE *out = checked(open_memstream(&text, &size));

	for (unsigned int row = 0; row < state->rows; row++) {
		for (unsigned int col = 0; col < state->cols; col++)
			utf8_put(character_of(&d->config,
					      sim_panel_cell(d->panel, col,
							     row)), out);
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
	int status = vcd_start(&d->vcd, file, name) ?:
		     probes_find(&d->probes, &d->vcd, map) ?:
		     choose_model(d) ?: choose_sample_period(d);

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
	.operands = "CAPTURE.vcd",
	.summary = "explain a logic analyser's capture",
	.details =
	"Run a capture through a model of the module, and print the commands,\n"
	"the picture and each broken limit. The file - is standard input.\n"
	"Without --module, the model is a 20x4 HD44780.\n",
	.options = options,
	.min_operands = 1,
	.max_operands = 1,
	.run = run,
};
