// SPDX-License-Identifier: GPL-2.0-only
/* Boots config.txt for each board and condition, and gathers the conflicts. */
#include <glob.h>
#include <libfdt.h>
#include <stdlib.h>

#include "monolcd/boot/survey.h"

struct surveyor {
	const struct boot *boot;
	const struct step *panel;
	struct survey *survey;
	struct conflicts found;		/* in the last scenario */
};

static char *first_match(const char *folder, const char *pattern)
{
	char *escaped = zeroed(2, strlen(folder) + 1), *end = escaped;
	char *full, *path = NULL;
	glob_t found;

	for (; *folder; *end++ = *folder++)
		if (strchr("*?[\\", *folder))
			*end++ = '\\';
	full = formatted("%s/%s", escaped, pattern);
	if (!glob(full, 0, NULL, &found))
		path = checked(strdup(found.gl_pathv[0]));
	globfree(&found);
	free(full);
	free(escaped);
	return path;
}

/* The value that a setting ends with, or @otherwise. */
static const char *setting(const struct boot *boot, const struct model *model,
			   const char *key, const char *otherwise)
{
	struct scenario scenario = { model, .by_model = true };

	for (size_t i = 0; i < boot->count; i++)
		if (boot->steps[i].line->kind == LINE_SETTING &&
		    scenario_has(&scenario, &boot->steps[i]))
			otherwise = config_value(boot->steps[i].line->text,
						 key) ?: otherwise;
	return otherwise;
}

static char *tree_file(const struct boot *boot, const struct model *model)
{
	const char *prefix = setting(boot, model, "os_prefix", "");
	const char *chosen = setting(boot, model, "device_tree", "");
	char *pattern = *chosen ? formatted("%s%s", prefix, chosen) :
		formatted("%sbcm2*-rpi-%s.dtb", prefix, model->tree);
	char *path = first_match(boot->folder, pattern) ?:
		     first_match(boot->folder, pattern + strlen(prefix));

	free(pattern);
	return path;
}

static bool has_mark(const void *fdt, int node, uint32_t mark)
{
	uint32_t each;

	for (int i = 0; (each = dt_mark(fdt, node, "compatible", i)); i++)
		if (each == mark)
			return true;
	return false;
}

/* False if the panel is not loaded in this scenario. */
static bool try_scenario(struct surveyor *s, struct scenario *scenario)
{
	uint32_t mark = s->panel - s->boot->steps + 1;
	struct survey *survey = s->survey;
	struct dt_error error;
	struct dt_tree *tree;
	struct claims claims;
	bool loaded = false;
	const void *fdt;

	s->found.count = 0;
	if (!scenario_has(scenario, s->panel))
		return false;
	while (!(tree = firmware_boot(s->boot, scenario, survey->outcomes,
				      &error))) {
		survey->tree_error = error;
		scenario->tree_file = NULL;
	}

	fdt = dt_fdt(tree);
	claims = claims_read(fdt);
	for (size_t i = 0; i < claims.count; i++)
		survey->taken |= GPIO_BIT(claims.list[i].gpio);
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		if (has_mark(fdt, node, mark)) {
			conflicts_find(fdt, &claims, node, mark, &s->found);
			loaded = true;
		}
	}
	free(claims.list);
	dt_free(tree);
	return loaded;
}

/* Whether the last scenario had it, whoever was to blame there. */
static bool was_found(const struct surveyor *s, const struct conflict *conflict)
{
	for (size_t i = 0; i < s->found.count; i++) {
		const struct conflict *found = &s->found.list[i];

		if (found->kind == conflict->kind &&
		    found->number == conflict->number &&
		    found->harmless == conflict->harmless)
			return true;
	}
	return false;
}

static void add_sightings(struct surveyor *s)
{
	struct survey *survey = s->survey;

	for (size_t i = 0; i < s->found.count; i++) {
		const struct conflict *conflict = &s->found.list[i];
		size_t k = 0;

		while (k < survey->count &&
		       !conflict_equals(&survey->list[k].conflict, conflict))
			k++;
		if (k == survey->count && k < CONFLICTS_MAX)
			survey->list[survey->count++].conflict = *conflict;
	}
}

static void survey_scenario(struct surveyor *s, struct scenario *scenario)
{
	uint32_t model = 1U << (scenario->model - models);
	struct survey *survey = s->survey;

	if (!try_scenario(s, scenario))
		return;
	add_sightings(s);
	if (scenario->by_model && !scenario->condition)
		survey->models |= model;

	for (size_t i = 0; i < survey->count; i++) {
		struct sighting *sighting = &survey->list[i];
		uint32_t seen = was_found(s, &sighting->conflict) ? model : 0;

		if (!scenario->by_model)
			sighting->unfiltered |= seen;
		else if (!scenario->condition)
			sighting->models |= seen;
		else if (!seen && sighting->models & model)
			sighting->conditional = true;
	}
}

static bool starts_condition(const struct boot *boot, const struct step *step)
{
	return step->condition &&
	       (step == boot->steps || step[-1].condition != step->condition);
}

static void survey_model(struct surveyor *s, const struct model *model,
			 const char *file)
{
	struct scenario scenario = { model, file };
	const struct boot *boot = s->boot;

	if (!boot->model)
		survey_scenario(s, &scenario);
	scenario.by_model = true;
	survey_scenario(s, &scenario);

	for (size_t i = 0; i < boot->count; i++) {
		scenario.condition = boot->steps[i].condition;
		if (starts_condition(boot, &boot->steps[i]))
			survey_scenario(s, &scenario);
	}
}

static bool is_candidate(const struct boot *boot, const struct model *model)
{
	return !boot->model || boot->model == model;
}

static int by_number(const void *a, const void *b)
{
	const struct conflict *x = a, *y = b;

	if (x->number != y->number)
		return x->number < y->number ? -1 : 1;
	return (x->marks[0] > y->marks[0]) - (x->marks[0] < y->marks[0]);
}

/* A board whose tree is missing, while another's is there, cannot boot. */
struct survey *survey_make(const struct boot *boot, const struct step *panel)
{
	struct surveyor *s = zeroed(1, sizeof(*s));
	struct survey *survey = zeroed(1, sizeof(*survey));
	bool any_tree = false;
	char *file;

	survey->outcomes = zeroed(boot->count, sizeof(*survey->outcomes));
	s->boot = boot;
	s->panel = panel;
	s->survey = survey;

	for (const struct model *model = models; model->name; model++) {
		file = is_candidate(boot, model) ? tree_file(boot, model) : NULL;
		if (file)
			survey_model(s, model, file);
		any_tree |= !!file;
		free(file);
	}

	file = boot->model ? NULL : first_match(boot->folder, "bcm2*.dtb");
	for (const struct model *model = models; model->name; model++)
		if (!any_tree && is_candidate(boot, model))
			survey_model(s, model, file);
	free(file);
	free(s);
	qsort(survey->list, survey->count, sizeof(*survey->list), by_number);
	return survey;
}

void survey_free(const struct boot *boot, struct survey *survey)
{
	for (size_t i = 0; i < boot->count; i++) {
		free(survey->outcomes[i].failure);
		free(survey->outcomes[i].doubt);
	}
	free(survey->outcomes);
	free(survey);
}

bool survey_is_certain(const struct survey *survey,
		       const struct sighting *sighting)
{
	if (!sighting->models || sighting->conditional)
		return false;

	/* A line for all boards counts, though only some have its hardware. */
	return sighting->models == survey->models ||
	       (sighting->unfiltered &&
		!(sighting->unfiltered & ~sighting->models));
}

bool survey_refuses(const struct survey *survey,
		    const struct sighting *sighting)
{
	return !sighting->conflict.harmless &&
	       survey_is_certain(survey, sighting);
}
