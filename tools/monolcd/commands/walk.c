// SPDX-License-Identifier: GPL-2.0-only
/* monolcd walk: drives each line in turn, for a person with a meter. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "monolcd/base/cli.h"
#include "monolcd/config/config.h"
#include "monolcd/gpio/lines.h"
#include "monolcd/panel/panel.h"
#include "monolcd/wiring/plan.h"

static const char *pattern, *only, *delay_text, *chip, *overlay_dir;
static unsigned int delay_ms;

static const struct cli_option options[] = {
	{ "pattern", 0, NULL, &pattern, "draw the test card instead" },
	{ "signal", 's', "NAME", &only, "drive only this one, such as D4" },
	{ "delay", 'd', "MS", &delay_text, "wait so long, instead of for Enter" },
	{ "chip", 0, "DEVICE", &chip, "the GPIO chip, if not the Pi's header" },
	{ "overlays", 0, "DIR", &overlay_dir, "where the overlays are" },
	{ }
};

/* False if the person has had enough. */
static bool pause_for_person(const char *prompt)
{
	struct timespec delay = { delay_ms / 1000, delay_ms % 1000 * 1000000 };
	int first, c;

	puts(delay_text ? "" : prompt);
	fflush(stdout);
	if (delay_text)
		return !nanosleep(&delay, NULL);

	first = getchar();
	for (c = first; c != '\n' && c != EOF;)
		c = getchar();
	return first != EOF && tolower(first) != 'q';
}

static void drive_data(struct lines *lines, int level)
{
	for (int bit = 0; bit < 8; bit++)
		lines_drive(lines, (char []){ 'D', '0' + bit, 0 }, level);
}

/* R/W and E are never high together, so the module never drives. */
static bool step(struct lines *lines, int index)
{
	const struct dt_pin *pin = &lines->wiring->pins[index];
	int number = module_pin(lines->wiring->module, pin->signal);
	bool turns_shifter = !strcmp(pin->signal, "DIR");
	int rest = lines->levels[index];
	bool more;

	if (turns_shifter)
		drive_data(lines, GPIO_INPUT);
	lines_drive(lines, pin->signal, !rest);
	if (lines->status)
		return false;

	printf("%-6s is %s: %s", pin->signal, rest ? "low" : "high",
	       live_pin_name(lines->live, lines->chips[index], pin->number));
	if (number)
		printf(", module pin %d", number);
	more = pause_for_person(" [Enter]");

	lines_drive(lines, pin->signal, rest);
	drive_data(lines, 0);
	return more;
}

static int walk(struct lines *lines)
{
	const struct wiring *wiring = lines->wiring;

	printf("One line at a time goes high and the others stay low; measure at the module.\n%s",
	       delay_text ? "" : "Enter goes on, and q stops.\n");
	for (int i = 0; i < wiring->pin_count; i++)
		if ((!only || !strcasecmp(only, wiring->pins[i].signal)) &&
		    !step(lines, i))
			break;
	return lines->status;
}

static int find_chips(struct lines *lines)
{
	const struct wiring *wiring = lines->wiring;

	for (int i = 0; i < wiring->pin_count; i++) {
		char *path = lines->chips[i];

		if (chip)
			append(path, PATH_MAX, "%s%s",
			       strchr(chip, '/') ? "" : "/dev/", chip);
		else if (wiring->fdt == lines->live ?
			 !live_gpio_chip(lines->live, wiring->pins[i].chip, path) :
			 !live_header_chip(lines->live, path))
			return fail(STATUS_MISSING,
				    "cannot find the GPIO chip of %s; name it with --chip",
				    wiring->pins[i].signal);
	}
	return STATUS_OK;
}

static int check_usable(const struct wiring *wiring)
{
	bool found = !only;

	if (wiring->module->transport != PARALLEL)
		return fail(STATUS_USAGE,
			    "this panel is on a serial bus, and walk drives only GPIO lines of a parallel one");
	if (wiring->pin_count < 0)
		return fail(STATUS_FAULT, "%s", wiring->error.text);

	for (int i = 0; !found && i < wiring->pin_count; i++)
		found = !strcasecmp(only, wiring->pins[i].signal);
	if (!found)
		return fail(STATUS_USAGE, "no GPIO carries a signal \"%s\"",
			    only);
	return pattern ? wiring_check(wiring) : STATUS_OK;
}

static int drive(const struct wiring *wiring, const void *live)
{
	struct lines *lines = zeroed(1, sizeof(*lines));
	int status;

	lines->wiring = wiring;
	lines->live = live;
	status = check_usable(wiring) ?: find_chips(lines) ?:
		 lines_claim(lines) ?:
		 (pattern ? lines_draw_card : walk)(lines);

	/* A released RESET line may float, and blank the glass. */
	if (!status && pattern)
		pause_for_person("Enter releases the lines.");
	lines_release(lines);
	free(lines);
	return status;
}

static int check_unbound(const struct wiring *wiring)
{
	char sysfs[PATH_MAX];
	struct panel panel;

	if (!live_device(wiring, sysfs) || !panel_read(&panel, sysfs) ||
	    wiring->module->transport != PARALLEL)
		return STATUS_OK;

	note("the driver holds the lines of %s; to free them, run:",
	     panel.label);
	return fail(STATUS_BUSY,
		    "  echo %s | sudo tee /sys/bus/platform/drivers/%s/unbind",
		    panel.device, wiring->module->driver);
}

static int drive_planned(char **operands, const void *live)
{
	char *usual_dir = plan_default_dir(config_default_path());
	struct plan plan;
	int status = plan_parse(&plan, operands, overlay_dir ?: usual_dir) ?:
		     plan_apply(&plan, overlay_dir ?: usual_dir) ?:
		     drive(&plan.wiring, live);

	plan_free(&plan);
	free(usual_dir);
	return status;
}

static int choose_and_drive(char **operands, const void *live)
{
	struct wiring wiring = { }, chosen;
	char labels[512] = "";
	int count = 0;

	while ((!operands[0] || !operands[1]) && wiring_next(live, &wiring)) {
		if (operands[0] && !live_is_called(&wiring, operands[0]))
			continue;
		append(labels, sizeof(labels), " %s", live_label(&wiring));
		chosen = wiring;
		count++;
	}

	if (count == 1) {
		wiring_read_pins(&chosen);
		return check_unbound(&chosen) ?: drive(&chosen, live);
	}
	if (count)
		return fail(STATUS_USAGE, "name one of the panels:%s", labels);
	if (!operands[0])
		return fail(STATUS_MISSING,
			    "the device tree has no panel; name an overlay, as in 'monolcd walk cfah2004a'");
	return drive_planned(operands, live);
}

static int run(char **operands)
{
	int status = cli_number("--delay", delay_text, 0, 3600000, &delay_ms);
	void *live;

	if (status)
		return status;

	live = live_tree();
	status = choose_and_drive(operands, live);
	free(live);
	return status;
}

const struct command walk_command = {
	.name = "walk",
	.operands = "[PANEL [PARAM=VALUE...]]",
	.summary = "drive each line in turn, to check it with a meter",
	.details =
	"With no driver bound, raise each of the panel's lines in turn. PANEL\n"
	"is the label of a panel in the device tree, or else an overlay.\n",
	.options = options,
	.max_operands = ANY_NUMBER,
	.run = run,
};
