// SPDX-License-Identifier: GPL-2.0-only
/* Commands that end a conflict, ready to be pasted into a shell. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/boot/advice.h"
#include "monolcd/wiring/typed.h"

#define COMMAND_MAX	1536
#define PROBE_GPIO	999

/*
 * Best first. GPIO 9 and up are pulled down at power-on, as E needs, and the
 * pins of I2S and SPI come last. I2C, the console and a HAT keep theirs.
 */
static const uint8_t spare_pins[] = {
	12, 13, 16, 17, 22, 23, 24, 25, 26, 27, 5, 6, 4, 18, 19, 20, 21,
	9, 10, 11, 7, 8,
};

static void add_word(char *command, const char *word)
{
	if (*word && !strpbrk(word, " \t!\"#$&'()*;<>?[\\]^`{|}~")) {
		append(command, COMMAND_MAX, " %s", word);
		return;
	}
	append(command, COMMAND_MAX, " '");
	for (; *word; word++)
		append(command, COMMAND_MAX, *word == '\'' ? "'\\'%c" : "%c",
		       *word);
	append(command, COMMAND_MAX, "'");
}

static void add_option(char *command, const char *option, const char *value)
{
	if (value) {
		add_word(command, option);
		add_word(command, value);
	}
}

static char *start_command(const char *text)
{
	char *command = zeroed(COMMAND_MAX, 1);

	append(command, COMMAND_MAX, "%s", text);
	return command;
}

char *setup_command_line(const char *config, const char *overlays,
			 const char *board)
{
	char *command = start_command("sudo monolcd setup");

	add_option(command, "--config", config);
	add_option(command, "--overlays", overlays);
	add_option(command, "--board", board);
	return command;
}

static bool has_twin(const struct boot *boot, const struct step *step)
{
	for (size_t i = 0; i < boot->count; i++)
		if (&boot->steps[i] != step && boot->steps[i].line->name &&
		    !strcmp(boot->steps[i].line->name, step->line->name))
			return true;
	return false;
}

/* The parameters that tell a panel from others of its overlay. */
static void add_identity(char *command, const char *dir, const char *overlay,
			 char *params)
{
	char *place = plan_place(dir, overlay, params), *param;
	const char *node = place ? basename(place) : NULL;
	const char *unit = node ? strchr(node, '@') : NULL;

	if (unit && plan_has_param(dir, overlay, "addr") > 0)
		append(command, COMMAND_MAX, " addr=0x%s", unit + 1);
	else if (unit)
		append(command, COMMAND_MAX, " cs=%s", unit + 1);
	else if (node)
		append(command, COMMAND_MAX, " node=%s", node);

	while ((param = strsep(&params, ",")))
		if (*param && (!place || after(param, "i2c-path=")))
			add_word(command, param);
	free(place);
}

char *removal_command(const struct adviser *adviser, const struct step *step)
{
	const struct boot *boot = adviser->boot;
	const struct boot_file *file = boot->files;
	char *command;

	while (&file->config != step->file)
		file++;
	command = start_command(adviser->command);
	if (!file->below_named)
		add_option(command, "--config", file->path);
	add_option(command, "--remove", after(step->line->name, OVERLAY_PREFIX));

	if (has_twin(boot, step)) {
		char *params = config_entry_params(step->file, step->line);

		add_identity(command, boot->overlay_dir, step->line->name,
			     params);
		free(params);
	}
	return command;
}

/* Whatever pin a parameter moves is that parameter's. */
static void probe_param(const struct plan *plan, const char *dir,
			const struct claims *before, const char *param,
			struct pin_params *params)
{
	char *list = formatted("%s,%s=%d", plan->params, param, PROBE_GPIO);
	struct dt_tree *tree = plan_merge(dir, plan->overlay, list);
	struct claims after = { };

	if (tree)
		after = claims_read(dt_fdt(tree));
	for (size_t i = 0; after.count == before->count && i < after.count; i++)
		if (after.list[i].gpio == PROBE_GPIO &&
		    before->list[i].gpio < HEADER_GPIOS)
			snprintf(params->of[before->list[i].gpio],
				 sizeof(*params->of), "%s", param);
	free(after.list);
	dt_free(tree);
	free(list);
}

void find_pin_params(const struct plan *plan, const char *dir,
		     struct pin_params *params)
{
	struct claims claims = claims_read(plan->wiring.fdt);
	char *names = plan_param_names(dir, plan->overlay), *rest = names;

	*params = (struct pin_params){ };
	while (rest) {
		const char *name = strsep(&rest, " ");

		if (param_is_pin(name))
			probe_param(plan, dir, &claims, name, params);
	}
	free(names);
	free(claims.list);
}

static int take_spare_pin(uint32_t *taken, bool pulled_down)
{
	for (size_t i = 0; i < ARRAY_SIZE(spare_pins); i++) {
		unsigned int gpio = spare_pins[i];

		if (!(*taken & 1U << gpio) && (gpio >= 9 || !pulled_down)) {
			*taken |= 1U << gpio;
			return gpio;
		}
	}
	return -1;
}

/* Adds " param=gpio" for each of @moving; false if the pins run out. */
static bool move_pins(uint32_t moving, uint32_t taken,
		      const struct pin_params *params, char *changes)
{
	for (int enables = 1; enables >= 0; enables--) {
		for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
			const char *param = params->of[gpio];
			int spare;

			if (!(moving & 1U << gpio) ||
			    !!after(param, "pin_en") != enables)
				continue;
			spare = take_spare_pin(&taken, enables);
			if (spare < 0 || !*param)
				return false;
			append(changes, COMMAND_MAX, " %s=%d", param, spare);
		}
	}
	return true;
}

static bool has_namesake(const struct survey *survey)
{
	for (size_t i = 0; i < survey->count; i++)
		if (survey->list[i].conflict.kind == CONFLICT_NODE)
			return true;
	return false;
}

static bool find_moves(const struct survey *survey,
		       const struct pin_params *params, char *changes)
{
	uint32_t moving = 0;

	for (size_t i = 0; i < survey->count; i++) {
		const struct conflict *conflict = &survey->list[i].conflict;

		if (!survey_refuses(survey, &survey->list[i]))
			continue;
		if (conflict->kind != CONFLICT_PIN || conflict->on_bus ||
		    conflict->number >= HEADER_GPIOS)
			return false;
		moving |= 1U << conflict->number;
	}
	return move_pins(moving, survey->taken, params, changes);
}

/* Two panels in one node hide each other's pins, so this surveys again. */
static bool find_moves_as(const struct adviser *adviser, int number,
			  const struct pin_params *params, char *changes)
{
	const struct plan *plan = adviser->plan;
	char *list = formatted("%s,node=lcd%d", plan->params, number);
	struct line line = { .kind = LINE_OVERLAY, .name = plan->overlay,
			     .value = list };
	struct boot *boot = zeroed(1, sizeof(*boot));
	struct survey *survey;
	struct step *panel;
	bool found;

	*boot = *adviser->boot;
	boot->steps = zeroed(boot->count, sizeof(*panel));
	memcpy(boot->steps, adviser->boot->steps, boot->count * sizeof(*panel));
	panel = boot->steps + (adviser->panel - adviser->boot->steps);
	panel->line = &line;

	survey = survey_make(boot, panel);
	snprintf(changes, COMMAND_MAX, " node=lcd%d", number);
	found = find_moves(survey, params, changes);
	survey_free(boot, survey);
	free(boot->steps);
	free(boot);
	free(list);
	return found;
}

/* A number above that of every node=lcdN. */
static int unused_number(const struct boot *boot)
{
	int highest = 1, number;

	for (size_t i = 0; i < boot->count; i++) {
		const char *name = strstr(boot->steps[i].line->value ?: "",
					  "node=lcd");

		if (name && sscanf(name, "node=lcd%6d", &number) == 1 &&
		    number > highest)
			highest = number;
	}
	return highest + 1;
}

static bool find_changes(const struct adviser *adviser,
			 const struct survey *survey,
			 const struct pin_params *params, char *changes)
{
	if (!has_namesake(survey))
		return find_moves(survey, params, changes);
	return find_moves_as(adviser, unused_number(adviser->boot), params,
			     changes);
}

char *moved_command(const struct adviser *adviser, const struct survey *survey,
		    const struct pin_params *params)
{
	char changes[COMMAND_MAX] = "", *command, *list, *rest, *param;

	if (!find_changes(adviser, survey, params, changes))
		return NULL;

	command = start_command(adviser->command);
	add_word(command, after(adviser->plan->overlay, OVERLAY_PREFIX));
	list = checked(strdup(adviser->plan->params));
	for (rest = list; (param = strsep(&rest, ","));) {
		char *key = formatted(" %.*s=", (int)strcspn(param, "="), param);

		if (*param && !strstr(changes, key))
			add_word(command, param);
		free(key);
	}
	free(list);
	append(command, COMMAND_MAX, "%s", changes);
	return command;
}
