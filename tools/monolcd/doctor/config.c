// SPDX-License-Identifier: GPL-2.0-only
/* Compares config.txt with the device tree that the kernel was given. */
#include <libfdt.h>

#include "monolcd/config/config.h"
#include "monolcd/doctor/doctor.h"
#include "monolcd/wiring/plan.h"

static bool same_pins(const struct wiring *a, const struct wiring *b)
{
	for (int i = 0; i < a->pin_count && i < b->pin_count; i++)
		if (a->pins[i].number != b->pins[i].number)
			return false;
	return a->pin_count == b->pin_count;
}

static bool is_live(const struct wiring *planned, const void *live)
{
	const char *node = fdt_get_name(planned->fdt, planned->node, NULL);
	struct wiring wiring = { };

	while (wiring_next(live, &wiring)) {
		if (wiring.module != planned->module ||
		    !live_is_called(&wiring, node))
			continue;
		wiring_read_pins(&wiring);
		if (same_pins(&wiring, planned))
			return true;
	}
	return false;
}

static bool is_cut_short(const struct config *config, const struct line *entry)
{
	for (const struct line *line = config->lines; line->raw; line++) {
		if (line->entry != entry ||
		    strcspn(line->raw, "\r\n") <= OVERLAY_LINE_MAX)
			continue;
		report(FAULT,
		       "line %zu is longer than %d characters, and the firmware ignores the rest",
		       config_line_number(config, line), OVERLAY_LINE_MAX);
		report(NEXT, "write it with 'sudo monolcd setup', which splits it");
		return true;
	}
	return false;
}

static void check_entry(const struct config *config, const struct line *line,
			const char *dir, const void *live)
{
	size_t number = config_line_number(config, line);
	struct plan plan = {
		.overlay = checked(strdup(line->name)),
		.params = config_entry_params(config, line),
	};
	int status = plan_apply(&plan, dir);

	if (status == STATUS_MISSING) {
		report(FAULT, "line %zu: there is no %s/%s.dtbo", number, dir,
		       line->name);
		report(NEXT, "correct the name, or install monolcd's overlays");
	} else if (status) {
		report(FAULT, "line %zu is refused: %s", number, line->text);
		report(NEXT, "write it again with 'sudo monolcd setup'");
	} else if (is_live(&plan.wiring, live)) {
		report(FINE, "line %zu: %s is loaded", number, line->name);
	} else if (line->reach == REACH_SOME) {
		report(NOTE, "line %zu: %s is not loaded, and stands under a [filter]",
		       number, line->name);
		report(NEXT,
		       "if it is meant for this board, 'sudo monolcd setup' moves it under [all]; then reboot");
	} else {
		report(FAULT, "line %zu: %s is not loaded as written", number,
		       line->name);
		report(NEXT, "reboot; if you have, 'sudo vclog -m' gives the firmware's reason");
	}
	plan_free(&plan);
}

void check_config(const char *path, const char *overlay_dir, const void *live)
{
	struct config config = { };
	bool any = false;
	struct bytes bytes;

	printf("%s:\n", path);
	if (file_read(path, CONFIG_SIZE_MAX, &bytes)) {
		report(NOTE, "it cannot be read, so it is not checked");
		return;
	}
	if (config_parse(&config, path, bytes, plan_has_param, overlay_dir)) {
		report(FAULT, "it cannot be understood");
		config_free(&config);
		return;
	}

	for (const struct line *line = config.lines; line->raw; line++) {
		if (line->entry != line || line->reach == REACH_NONE)
			continue;
		if (after(line->name, "hd44780-"))
			report(NOTE, "line %zu: %s is the kernel's own driver, not monolcd",
			       config_line_number(&config, line), line->name);
		if (!after(line->name, OVERLAY_PREFIX))
			continue;
		any = true;
		if (!is_cut_short(&config, line))
			check_entry(&config, line, overlay_dir, live);
	}
	if (!any)
		report(NOTE, "it has no dtoverlay=" OVERLAY_PREFIX "... line");
	config_free(&config);
}
