// SPDX-License-Identifier: GPL-2.0-only
/* Applies the steps of config.txt to a board's tree. */
#include <ctype.h>
#include <libfdt.h>
#include <stdlib.h>

#include "monolcd/boot/claims.h"
#include "monolcd/boot/firmware.h"

struct firmware {
	const struct boot *boot;
	struct outcome *outcomes;
	struct dt_tree *tree;
	size_t step;
	struct overlay *overlay;	/* open to dtparam lines */
	size_t overlay_step;
};

/* The firmware adds these names to a tree that lacks them. */
static const struct synonym {
	const char *name, *means;
} synonyms[] = {
	{ "i2c_arm", "i2c1" }, { "i2c", "i2c1" }, { "i2c_vc", "i2c0" },
};

bool scenario_has(const struct scenario *scenario, const struct step *step)
{
	if (step->model && !(scenario->by_model &&
			     model_obeys(scenario->model, step->model)))
		return false;
	return !step->condition ||
	       (scenario->condition &&
		!strcmp(step->condition, scenario->condition));
}

static void keep_first(char **reason, const char *text)
{
	if (!*reason)
		*reason = checked(strdup(text));
}

static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = 0;
	return text + strspn(text, " \t");
}

static int set_board_param(struct firmware *fw, const char *name,
			   const char *value, struct dt_error *error)
{
	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!dt_has_param(fw->tree, name) &&
		    !strcmp(name, synonyms[i].name))
			name = synonyms[i].means;
	return dt_set_param(fw->tree, name, value, error);
}

/* Boards differ in their parameters, and pass over those of another. */
static bool is_harmless(const struct firmware *fw, const char *name)
{
	if (fw->boot->steps[fw->step].line->kind != LINE_PARAM ||
	    dt_has_param(fw->tree, name))
		return false;
	return !strstr(name, "gpio") && !strstr(name, "pin");
}

static void set_params(struct firmware *fw, char *list)
{
	char *comment = strstr(list, " #") ?: strstr(list, "\t#"), *value;
	struct dt_error error;

	if (comment)
		*comment = 0;
	while ((value = strsep(&list, ","))) {
		const char *name = trim(strsep(&value, "="));
		const char *text = value ? trim(value) : "true";

		if (!*name)
			continue;
		if (fw->overlay && overlay_has_param(fw->overlay, name) ?
		    overlay_set(fw->overlay, name, text, &error) :
		    set_board_param(fw, name, text, &error) &&
		    !is_harmless(fw, name))
			keep_first(&fw->outcomes[fw->step].doubt, error.text);
	}
}

static void close_overlay(struct firmware *fw)
{
	struct outcome *outcome = &fw->outcomes[fw->overlay_step];
	struct dt_error error;

	if (!fw->overlay)
		return;
	dt_set_mark(fw->tree, fw->overlay_step + 1);
	if (overlay_merge(fw->overlay, &error))
		keep_first(&outcome->failure, error.text);
	else
		outcome->applied = true;
	overlay_close(fw->overlay);
	fw->overlay = NULL;
}

static void open_overlay(struct firmware *fw, const char *name)
{
	char *beside = formatted("%s/overlays", fw->boot->folder);
	struct dt_error error = { "its name holds a slash" };
	const char *dir = fw->boot->overlay_dir;
	char mapped[DT_NAME_MAX], *params = mapped;

	if (!path_exists("%s/%s.dtbo", dir, name) && path_exists("%s", beside))
		dir = beside;
	if (!strchr(name, '/') &&
	    !overlay_remap(fw->tree, dir, name, mapped, &error))
		fw->overlay = overlay_open(fw->tree, dir, strsep(&params, ","),
					   &error);
	fw->overlay_step = fw->step;
	if (!fw->overlay)
		keep_first(&fw->outcomes[fw->step].failure, error.text);
	else if (params)
		set_params(fw, params);
	free(beside);
}

/* The firmware itself sets these pins up, so no node of the tree has them. */
static void claim_pins(struct firmware *fw, const char *path, uint32_t gpios)
{
	fdt32_t pins[HEADER_GPIOS];
	size_t count = 0;

	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (gpios & GPIO_BIT(gpio))
			pins[count++] = cpu_to_fdt32(gpio);
	dt_write(fw->tree, path, DT_GROWN, "", 0);
	dt_write(fw->tree, path, "brcm,pins", pins, count * sizeof(*pins));
}

/* @list is as "3-4,6=op,dh". */
static void preset_pins(struct firmware *fw, const char *list)
{
	char *path = formatted("/" PRESET_NODE "%zx", fw->step), *end;
	uint32_t gpios = 0;

	for (; isdigit((unsigned char)*list); list = end + strspn(end, ", ")) {
		unsigned long gpio = strtoul(list, &end, 10), last = gpio;

		if (*end == '-')
			last = strtoul(end + 1, &end, 10);
		for (; gpio <= last && gpio < HEADER_GPIOS; gpio++)
			gpios |= GPIO_BIT(gpio);
	}
	if (*list != '=')
		keep_first(&fw->outcomes[fw->step].doubt,
			   "expected pins, and then = and their settings");
	claim_pins(fw, path, gpios);
	free(path);
}

static void apply_setting(struct firmware *fw, const char *text)
{
	const char *uart = config_value(text, "enable_uart");
	const char *presets = config_value(text, "gpio");

	if (uart) {
		bool on = !after(uart, "off") && !strchr("0nf", *uart);

		claim_pins(fw, "/serial@enable",
			   on ? GPIO_BIT(14) | GPIO_BIT(15) : 0);
	}
	if (presets)
		preset_pins(fw, presets);
}

/* The parameters that lie within the length that the firmware reads. */
static char *params_of(struct firmware *fw, const struct line *line)
{
	size_t length = strlen(line->value), excess = 0;

	if (line->raw && strlen(line->text) > OVERLAY_LINE_MAX) {
		excess = strlen(line->text) - OVERLAY_LINE_MAX;
		keep_first(&fw->outcomes[fw->step].doubt,
			   "the firmware ignores the end of so long a line");
	}
	return checked(strndup(line->value, length > excess ? length - excess : 0));
}

static void apply(struct firmware *fw, const struct line *line)
{
	if (line->kind == LINE_OVERLAY) {
		close_overlay(fw);
		if (*line->name)
			open_overlay(fw, line->name);
	}
	dt_set_mark(fw->tree, fw->step + 1);

	if (line->kind == LINE_SETTING) {
		apply_setting(fw, line->text);
	} else if (line->kind == LINE_PARAM ||
		   (line->kind == LINE_OVERLAY && fw->overlay)) {
		char *params = params_of(fw, line);

		set_params(fw, params);
		free(params);
	}
}

/* A stand-in cannot know the pins of a device that it had to grow. */
static void doubt_grown_devices(struct firmware *fw)
{
	const void *fdt = dt_fdt(fw->tree);

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		uint32_t mark = dt_mark(fdt, node, "status", 0) ?:
				dt_mark(fdt, node, "pinctrl-0", 0);
		char *text;

		if (!mark || !claims_are_unknown(fdt, node))
			continue;
		text = formatted("only the board's tree has the pins of %s; %s lacks it",
				 fdt_get_name(fdt, node, NULL),
				 fw->boot->folder);
		keep_first(&fw->outcomes[mark - 1].doubt, text);
		free(text);
	}
}

static struct dt_tree *load_base(const struct scenario *scenario,
				 struct dt_error *error)
{
	struct dt_error ignored;
	struct dt_tree *tree;

	if (!scenario->tree_file)
		return model_stand_in(scenario->model);

	tree = dt_load(scenario->tree_file, error);
	if (tree && !claims_header_chip(dt_fdt(tree))) {
		snprintf(error->text, sizeof(error->text),
			 "%s has no label \"gpio\"", scenario->tree_file);
		dt_free(tree);
		return NULL;
	}
	for (size_t i = 0; tree && i < ARRAY_SIZE(synonyms); i++)
		if (dt_set_label(tree, synonyms[i].name, synonyms[i].name,
				 &ignored))
			dt_set_label(tree, synonyms[i].name, synonyms[i].means,
				     &ignored);
	return tree;
}

struct dt_tree *firmware_boot(const struct boot *boot,
			      const struct scenario *scenario,
			      struct outcome *outcomes, struct dt_error *error)
{
	struct firmware fw = { boot, outcomes, load_base(scenario, error) };

	if (!fw.tree)
		return NULL;
	dt_be_lenient(fw.tree);
	for (; fw.step < boot->count; fw.step++)
		if (scenario_has(scenario, &boot->steps[fw.step]))
			apply(&fw, boot->steps[fw.step].line);
	close_overlay(&fw);
	if (!scenario->tree_file)
		doubt_grown_devices(&fw);
	return fw.tree;
}
