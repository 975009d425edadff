// SPDX-License-Identifier: GPL-2.0-only
/* monolcd list: the panels that are running. */
#include <stdio.h>

#include "monolcd/cli.h"
#include "monolcd/file.h"
#include "monolcd/panel.h"

#define ROW "%-16s %-10s %-17s %-25s %s\n"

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

static void print_member(const char *name, const char *value)
{
	printf("    \"%s\": \"", name);
	for (const char *c = value; *c; c++)
		printf(*c == '"' || *c == '\\' || (unsigned char)*c < ' ' ?
		       "\\u%04x" : "%c", *c);
	puts("\",");
}

static void print_object(const struct panel *panel)
{
	static const char *const counters[] = {
		"frames", "bytes", "errors", "repairs"
	};

	puts("  {");
	print_member("label", panel->label);
	print_member("controller", panel->controller);
	print_member("device", panel->device);
	print_member("sysfs", panel->sysfs);

	if (*panel->text)
		printf("    \"text\": { \"path\": \"%s\", \"columns\": %u, \"rows\": %u },\n",
		       panel->text, panel->columns, panel->rows);
	else
		puts("    \"text\": null,");
	if (*panel->fb)
		printf("    \"fb\": { \"path\": \"%s\", \"width\": %u, \"height\": %u, \"bpp\": %u },\n",
		       panel->fb, panel->width, panel->height, panel->depth);
	else
		puts("    \"fb\": null,");

	printf("    \"statistics\": {");
	for (size_t i = 0; i < ARRAY_SIZE(counters); i++) {
		char name[32] = "", value[32];

		append(name, sizeof(name), "statistics/%s", counters[i]);
		attribute_read(panel->sysfs, name, value, sizeof(value));
		printf("%s \"%s\": %s", i ? "," : "", counters[i],
		       *value ? value : "null");
	}
	printf(" }\n  }");
}

static int run(char **operands)
{
	const struct panels *panels = panels_all();

	if (json) {
		putchar('[');
		for_each_panel(panel, panels) {
			puts(panel == panels->list ? "" : ",");
			print_object(panel);
		}
		puts(panels->count ? "\n]" : "]");
	} else if (panels->count) {
		printf(ROW, "LABEL", "CONTROLLER", "TEXT", "FRAMEBUFFER",
		       "DEVICE");
		for_each_panel(panel, panels)
			print_row(panel);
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
