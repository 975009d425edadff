// SPDX-License-Identifier: GPL-2.0-only
/* monolcd list: the panels that are running. */
#include <stdio.h>

#include "monolcd/base/cli.h"
#include "monolcd/base/file.h"
#include "monolcd/panel/panel.h"

#define ROW		"%-16s %-10s %-17s %-25s %s\n"
#define NEXT_MEMBER	",\n    "

static const char *json;

static const struct cli_option options[] = {
	{ "json", 'j', NULL, &json, "print an array of objects" },
	{ }
};

static void print_row(const struct panel *panel)
{
	char text[64] = "-", fb[64] = "-";

	if (*panel->text)
		snprintf(text, sizeof(text), "%s %ux%u", panel->text,
			 panel->columns, panel->rows);
	if (*panel->fb)
		snprintf(fb, sizeof(fb), "%s %ux%u, %u bpp", panel->fb,
			 panel->width, panel->height, panel->depth);
	printf(ROW, panel->label, panel->controller, text, fb, panel->device);
}

static void print_string(const char *lead, const char *name, const char *value)
{
	printf("%s\"%s\": \"", lead, name);
	for (const char *c = value; *c; c++)
		printf(*c == '"' || *c == '\\' || (unsigned char)*c < ' ' ?
		       "\\u%04x" : "%c", *c);
	putchar('"');
}

static void print_counters(const struct panel *panel)
{
	static const char *const names[] = {
		"frames", "bytes", "errors", "repairs"
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		char name[32] = "", value[32];

		append(name, sizeof(name), "counters/%s", names[i]);
		attribute_read(panel->sysfs, name, value, sizeof(value));
		printf("%s\"%s\": %s", i ? ", " : "{ ", names[i],
		       *value ? value : "null");
	}
	printf(" }");
}

static void print_object(const struct panel *panel)
{
	print_string("  {\n    ", "label", panel->label);
	print_string(NEXT_MEMBER, "controller", panel->controller);
	print_string(NEXT_MEMBER, "device", panel->device);
	print_string(NEXT_MEMBER, "sysfs", panel->sysfs);

	printf(NEXT_MEMBER "\"text\": %s", *panel->text ? "" : "null");
	if (*panel->text) {
		print_string("{ ", "path", panel->text);
		printf(", \"columns\": %u, \"rows\": %u }", panel->columns,
		       panel->rows);
	}
	printf(NEXT_MEMBER "\"fb\": %s", *panel->fb ? "" : "null");
	if (*panel->fb) {
		print_string("{ ", "path", panel->fb);
		printf(", \"width\": %u, \"height\": %u, \"bits_per_pixel\": %u }",
		       panel->width, panel->height, panel->depth);
	}
	printf(NEXT_MEMBER "\"counters\": ");
	print_counters(panel);
	printf("\n  }");
}

static int run(char **operands)
{
	const struct panels *panels = panels_all();

	if (json) {
		putchar('[');
		for (size_t i = 0; i < panels->count; i++) {
			puts(i ? "," : "");
			print_object(&panels->list[i]);
		}
		puts(panels->count ? "\n]" : "]");
	} else if (panels->count) {
		printf(ROW, "LABEL", "CONTROLLER", "TEXT", "FRAMEBUFFER",
		       "DEVICE");
		for (size_t i = 0; i < panels->count; i++)
			print_row(&panels->list[i]);
	} else {
		note("no panel is running; 'monolcd doctor' says why");
	}
	return STATUS_OK;
}

const struct command list_command = {
	.name = "list",
	.operands = "",
	.summary = "list the panels that are running",
	.details = "List each panel with its devices and their sizes.\n",
	.options = options,
	.run = run,
};
