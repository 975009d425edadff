// SPDX-License-Identifier: GPL-2.0-only
/* Puts a survey into words. */
#include <libfdt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "monolcd/boot/advice.h"
#include "monolcd/wiring/running-tree.h"

#define TEXT_MAX 2048

static __printf(3, 4) void say(const struct adviser *adviser,
			       enum gravity gravity, const char *format, ...)
{
	char text[TEXT_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	adviser->say(gravity, text);
}

static void name_unchecked(const struct adviser *adviser,
			   const struct survey *survey)
{
	const struct boot *boot = adviser->boot;

	if (*survey->tree_error.text)
		say(adviser, ADVICE_WARNING,
		    "only the usual buses are checked: %s",
		    survey->tree_error.text);

	for (size_t i = 0; i < boot->count; i++) {
		const struct outcome *outcome = &survey->outcomes[i];
		const struct step *step = &boot->steps[i];
		const char *why = outcome->applied ? NULL : outcome->failure;

		if (step->unread)
			why = "that file is missing or unreadable, or includes itself";
		if (step != adviser->panel && (why || outcome->doubt))
			say(adviser, ADVICE_WARNING,
			    "%s was not checked%s (%s): %s", step_place(step),
			    why ? "" : " in full", why ?: outcome->doubt,
			    step->line->text);
	}
}

static const char *signal_of(const struct plan *plan,
			     const struct conflict *conflict)
{
	const struct wiring *wiring = &plan->wiring;

	for (int i = 0; !conflict->on_bus && i < wiring->pin_count; i++)
		if (wiring->pins[i].number == conflict->number &&
		    wiring->pins[i].chip == claims_header_chip(wiring->fdt))
			return wiring->pins[i].signal;
	return conflict->user;
}

static void describe(const struct plan *plan, const struct conflict *conflict,
		     char *text)
{
	switch (conflict->kind) {
	case CONFLICT_PIN:
		append(text, TEXT_MAX, "GPIO %u (%s) is also used",
		       conflict->number, signal_of(plan, conflict));
		break;
	case CONFLICT_ADDRESS:
		append(text, TEXT_MAX, plan->wiring.module->transport == I2C ?
		       "address 0x%02x (addr=) is also used" :
		       "chip select %u (cs=) is also used", conflict->number);
		break;
	case CONFLICT_NODE:
		append(text, TEXT_MAX,
		       "the node's name, %s (node=), is also used",
		       conflict->user);
		break;
	case CONFLICT_BUS_OFF:
		append(text, TEXT_MAX, "its bus is turned off");
		break;
	}
}

static void list_models(uint32_t mask, char *text)
{
	for (int i = 0; models[i].name; i++)
		if (mask & 1U << i)
			append(text, TEXT_MAX, " %s", models[i].name);
}

static void describe_reach(const struct survey *survey,
			   const struct sighting *sighting, char *text)
{
	uint32_t spared = survey->models & ~sighting->models;
	bool most = __builtin_popcount(spared) <
		    __builtin_popcount(sighting->models);

	if (!spared || !sighting->models) {
		append(text, TEXT_MAX, " (it depends on a filter)");
		return;
	}
	append(text, TEXT_MAX, most ? " (on all but" : " (on");
	list_models(most ? spared : sighting->models, text);
	append(text, TEXT_MAX, ")");
}

static void name_conflict(const struct adviser *adviser,
			  const struct survey *survey,
			  const struct sighting *sighting,
			  const struct pin_params *params)
{
	const struct conflict *conflict = &sighting->conflict;
	bool certain = survey_is_certain(survey, sighting);
	const struct step *step = NULL;
	char text[TEXT_MAX] = "";

	if (conflict->kind == CONFLICT_PIN && !conflict->on_bus &&
	    conflict->number < HEADER_GPIOS && *params->of[conflict->number])
		append(text, TEXT_MAX, "%s: ", params->of[conflict->number]);
	if (!certain)
		append(text, TEXT_MAX, "on some boards, ");
	describe(adviser->plan, conflict, text);

	if (conflict->marks[0])
		step = &adviser->boot->steps[conflict->marks[0] - 1];
	append(text, TEXT_MAX, " by %s",
	       step ? step_place(step) : conflict->owner);
	if (step && conflict->kind == CONFLICT_PIN && !step_is_panel(step))
		append(text, TEXT_MAX, ", for %s", conflict->owner);
	if (sighting->models != survey->models || !certain)
		describe_reach(survey, sighting, text);
	if (step)
		append(text, TEXT_MAX, ": %s", step->line->text);
	adviser->say(survey_refuses(survey, sighting) ? ADVICE_REFUSAL :
							ADVICE_WARNING, text);
}

/* One of the conflicts that @mark is behind, and that are refused; or NULL. */
static const struct conflict *blamed(const struct survey *survey, uint32_t mark)
{
	for (size_t i = 0; i < survey->count; i++) {
		const struct sighting *sighting = &survey->list[i];

		if (!survey_refuses(survey, sighting))
			continue;
		for (const uint32_t *m = sighting->conflict.marks; *m; m++)
			if (*m == mark)
				return &sighting->conflict;
	}
	return NULL;
}

/* False if the panel cannot give way. */
static bool name_own_way(const struct adviser *adviser,
			 const struct survey *survey,
			 const struct pin_params *params)
{
	char *command = moved_command(adviser, survey, params);

	if (command) {
		say(adviser, ADVICE_CURE, "this passes, if you wire it so: %s",
		    command);
		free(command);
		return true;
	}
	for (size_t i = 0; i < survey->count; i++)
		if (survey_refuses(survey, &survey->list[i]) &&
		    survey->list[i].conflict.kind != CONFLICT_ADDRESS)
			return false;
	say(adviser, ADVICE_CURE, adviser->plan->wiring.module->transport == I2C ?
	    "if these are two devices, move the panel's jumpers, and give the new addr=" :
	    "wire it to the other chip select, and give that as cs=");
	return true;
}

static void name_ways_out(const struct adviser *adviser,
			  const struct survey *survey,
			  const struct pin_params *params)
{
	const char *joint = name_own_way(adviser, survey, params) ? "or " : "";

	for (size_t i = 0; i < adviser->boot->count; i++) {
		const struct conflict *conflict = blamed(survey, i + 1);
		const struct step *step = &adviser->boot->steps[i];

		if (!conflict)
			continue;
		if (step_is_panel(step)) {
			char *command = removal_command(adviser, step);

			say(adviser, ADVICE_CURE,
			    "%stake out the other panel: %s", joint, command);
			free(command);
		} else if (conflict->kind == CONFLICT_PIN) {
			say(adviser, ADVICE_CURE,
			    "%sremove or change %s, to turn %s off: %s", joint,
			    step_place(step), conflict->owner, step->line->text);
		} else {
			say(adviser, ADVICE_CURE, "%sremove or change %s: %s",
			    joint, step_place(step), step->line->text);
		}
		joint = "and ";
	}
}

static bool is_sighted(const struct survey *survey, unsigned int gpio)
{
	for (size_t i = 0; i < survey->count; i++)
		if (survey->list[i].conflict.kind == CONFLICT_PIN &&
		    survey->list[i].conflict.number == gpio)
			return true;
	return false;
}

/* A HAT's overlay is in no file, but the running tree has it. */
static void check_running_tree(const struct adviser *adviser,
			       struct survey *survey,
			       const struct pin_params *params)
{
	void *live = live_tree();
	struct claims claims = claims_read(live);
	uint32_t named = 0;

	for (size_t i = 0; i < claims.count; i++) {
		const struct claim *claim = &claims.list[i];
		unsigned int gpio = claim->gpio;

		if (gpio >= HEADER_GPIOS || wiring_is_panel(live, claim->node))
			continue;
		survey->taken |= GPIO_BIT(gpio);
		if (!*params->of[gpio] || named & GPIO_BIT(gpio) ||
		    is_sighted(survey, gpio))
			continue;
		named |= GPIO_BIT(gpio);
		say(adviser, ADVICE_WARNING,
		    "%s: GPIO %u is in use at present, for %s; if a HAT brings that, the panel cannot have the pin",
		    params->of[gpio], gpio, claims_owner_name(live, claim->node));
	}
	free(claims.list);
	free(live);
}

int advise(const struct adviser *adviser)
{
	const struct boot *boot = adviser->boot;
	struct survey *survey = survey_make(boot, adviser->panel);
	const struct outcome *own = &survey->outcomes[adviser->panel -
						      boot->steps];
	int status = STATUS_OK;
	struct pin_params params;

	find_pin_params(adviser->plan, boot->overlay_dir, &params);
	if (!adviser->skip_unchecked)
		name_unchecked(adviser, survey);
	if (boot->running && !adviser->panel->file)
		check_running_tree(adviser, survey, &params);

	for (size_t i = 0; i < survey->count; i++) {
		name_conflict(adviser, survey, &survey->list[i], &params);
		if (survey_refuses(survey, &survey->list[i]))
			status = STATUS_BUSY;
	}
	if (status)
		name_ways_out(adviser, survey, &params);

	if (!own->applied && own->failure) {
		say(adviser, ADVICE_REFUSAL, "the firmware cannot load it: %s",
		    own->failure);
		status = STATUS_USAGE;
	}
	survey_free(boot, survey);
	return status;
}
