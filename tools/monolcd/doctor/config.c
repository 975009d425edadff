// SPDX-License-Identifier: GPL-2.0-only
/* Compares config.txt with the device tree that the kernel was given. */
#include <libfdt.h>
#include <stdlib.h>

#include "monolcd/boot/advice.h"
#include "monolcd/doctor/doctor.h"
#include "monolcd/wiring/header.h"
#include "monolcd/wiring/names.h"

#define OLD_CONFIG "/boot/config.txt"

static bool same_pins(const struct wiring *a, const struct wiring *b)
{
	for (int i = 0; i < a->pin_count && i < b->pin_count; i++)
		if (a->pins[i].number != b->pins[i].number)
			return false;
	return a->pin_count == b->pin_count;
}

/* Phandles differ from tree to tree, so same_pins() has the GPIO lists. */
static bool has_settings(const struct wiring *live, const struct wiring *planned)
{
	int property, size, live_size;

	fdt_for_each_property_offset(property, planned->fdt, planned->node) {
		const void *value, *live_value;
		const char *name;

		value = fdt_getprop_by_offset(planned->fdt, property, &name,
					      &size);
		if (!after(name, "monolcd,") && !after(name, "display-") &&
		    strcmp(name, "rotation") && strcmp(name, "bits-per-pixel"))
			continue;
		live_value = fdt_getprop(live->fdt, live->node, name,
					 &live_size);
		if (!strstr(name, "-gpios") &&
		    (live_size != size || memcmp(value, live_value, size)))
			return false;
	}
	return true;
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
		if (same_pins(&wiring, planned) &&
		    has_settings(&wiring, planned))
			return true;
	}
	return false;
}

/* "line 3" in the file that was named; valid until the next call. */
static const char *place_of(const struct boot *boot, const struct step *step)
{
	static char text[32];

	if (step->file != &boot->files->config)
		return step_place(step);
	snprintf(text, sizeof(text), "line %zu",
		 config_line_number(step->file, step->line));
	return text;
}

static bool is_cut_short(const struct boot *boot, const struct step *entry)
{
	for (size_t i = 0; i < boot->count; i++) {
		const struct step *step = &boot->steps[i];

		if (step->line->entry != entry->line ||
		    strcspn(step->line->raw, "\r\n") <= OVERLAY_LINE_MAX)
			continue;
		report(FAULT,
		       "%s is longer than %d characters, and the firmware ignores the rest",
		       place_of(boot, step), OVERLAY_LINE_MAX);
		report(NEXT, "write it with 'sudo monolcd setup', which splits it");
		return true;
	}
	return false;
}

static void say(enum gravity gravity, const char *text)
{
	static const enum finding findings[] = {
		[ADVICE_WARNING] = NOTE, [ADVICE_REFUSAL] = FAULT,
		[ADVICE_CURE] = NEXT,
	};

	report(findings[gravity], "%s", text);
}

static void check_loaded(const struct adviser *adviser, const void *live)
{
	const struct step *step = adviser->panel;
	const char *place = place_of(adviser->boot, step);
	const char *name = step->line->name;

	if (is_live(&adviser->plan->wiring, live)) {
		report(FINE, "%s: %s is loaded", place, name);
	} else if (step->condition ||
		   (step->model && !(adviser->boot->model &&
				     model_obeys(adviser->boot->model,
						 step->model)))) {
		report(NOTE, "%s: %s is not loaded, and stands under a [filter]: %s",
		       place, name, step->condition ?: step->model);
		report(NEXT,
		       "if it is meant for this board, 'sudo monolcd setup' moves it under [all]; then reboot");
	} else {
		report(FAULT, "%s: %s is not loaded as written", place, name);
		report(NEXT, "reboot; if you have, 'sudo vclog -m' gives the firmware's reason");
	}
}

static void check_header(const struct adviser *adviser)
{
	const struct wiring *wiring = &adviser->plan->wiring;

	if (model_is_module(adviser->boot->model))
		return;
	for (int i = 0; i < wiring->pin_count; i++) {
		const struct dt_pin *pin = &wiring->pins[i];

		if (!header_has(wiring, pin) || pin->number < HEADER_GPIOS)
			continue;
		report(FAULT, "%s: %s", place_of(adviser->boot, adviser->panel),
		       header_complaint(pin));
		report(NEXT, "use GPIO numbers, not header pin numbers");
	}
}

static void check_entry(struct adviser *adviser, const void *live)
{
	const char *dir = adviser->boot->overlay_dir;
	const struct step *step = adviser->panel;
	struct plan plan = {
		.overlay = checked(strdup(step->line->name)),
		.params = config_entry_params(step->file, step->line),
	};
	int status = plan_apply(&plan, dir);

	if (status == STATUS_MISSING) {
		report(FAULT, "%s: there is no %s/%s.dtbo",
		       place_of(adviser->boot, step), dir, plan.overlay);
		report(NEXT, "correct the name, or install monolcd's overlays");
	} else if (status) {
		report(FAULT, "%s is refused: %s", place_of(adviser->boot, step),
		       step->line->text);
		report(NEXT, "write it again with 'sudo monolcd setup'");
	} else {
		adviser->plan = &plan;
		check_loaded(adviser, live);
		check_header(adviser);
		advise(adviser);
		adviser->skip_unchecked = true;
	}
	plan_free(&plan);
}

/* The overlay that a line was meant to load, if it loads none; or NULL. */
static char *meant_overlay(const struct boot *boot, const struct line *line)
{
	const char *name = line->name, *dir = boot->overlay_dir;
	char *word, *overlay;

	if (line->kind == LINE_SETTING || line->kind == LINE_PARAM)
		name = strcasestr(line->text, OVERLAY_PREFIX);
	else if (name && (path_exists("%s/%s.dtbo", dir, name) ||
			  path_exists("%s/overlays/%s.dtbo", boot->folder, name)))
		return NULL;
	if (!name || (line->entry && line->entry != line))
		return NULL;

	word = checked(strndup(name, strcspn(name, ",: \t")));
	overlay = names_resolve(dir, word);
	free(word);
	return overlay;
}

/* False if the line has nothing to do with monolcd. */
static bool check_step(struct adviser *adviser, const void *live)
{
	const struct boot *boot = adviser->boot;
	const struct step *step = adviser->panel;
	char *meant;

	if (step->line->name && after(step->line->name, "hd44780-") &&
	    strstr(step->line->name, "-lcd")) {
		report(NOTE, "%s: %s is the kernel's own driver, not monolcd",
		       place_of(boot, step), step->line->name);
		return false;
	}

	meant = meant_overlay(boot, step->line);
	if (meant) {
		report(FAULT, "%s loads no overlay: %s", place_of(boot, step),
		       step->line->text);
		report(NEXT, "write dtoverlay=%s", meant);
	} else if (!step_is_panel(step)) {
		return false;
	} else if (!is_cut_short(boot, step)) {
		check_entry(adviser, live);
	}
	free(meant);
	return true;
}

/* Older guides name a file that the firmware of newer systems never reads. */
static void check_old_place(const struct boot *boot)
{
	char *real = realpath(OLD_CONFIG, NULL);
	struct bytes bytes = { };

	if (boot->running && real && strcmp(real, boot->files->path) &&
	    !file_read(real, CONFIG_SIZE_MAX, &bytes) &&
	    strstr(bytes.data, "=" OVERLAY_PREFIX)) {
		report(FAULT, OLD_CONFIG " has one, but the firmware does not read that file");
		report(NEXT, "sudo monolcd setup PANEL");
	}
	free(bytes.data);
	free(real);
}

static void check_steps(const struct boot *boot, const char *command,
			const void *live)
{
	struct adviser adviser = { boot, .command = command, .say = say };
	bool any = false;

	for (size_t i = 0; i < boot->count; i++) {
		adviser.panel = &boot->steps[i];
		any |= check_step(&adviser, live);
	}
	if (any)
		return;
	report(NOTE, "it has no dtoverlay=" OVERLAY_PREFIX "... line");
	check_old_place(boot);
}

void check_config(const struct boot_options *options, const void *live)
{
	const char *path = options->config ?: config_default_path();
	char *command = setup_command_line(options->config, options->overlays,
					   options->board);
	char *usual_dir = plan_default_dir(path);
	struct boot *boot = zeroed(1, sizeof(*boot));

	printf("%s:\n", path);
	if (!boot_read(boot, path, options->overlays ?: usual_dir,
		       options->board ? model_named(options->board) : NULL))
		check_steps(boot, command, live);
	else if (boot->files->config.bytes.data)
		report(FAULT, "it cannot be understood");
	else
		report(NOTE, "it cannot be read, so it is not checked");
	boot_free(boot);
	free(boot);
	free(usual_dir);
	free(command);
}
