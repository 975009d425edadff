// SPDX-License-Identifier: GPL-2.0-only
/* Tries an overlay out, on a tree that grows whatever it asks for. */
#include <ctype.h>
#include <libfdt.h>
#include <libgen.h>
#include <stdlib.h>

#include "monolcd/config/config.h"
#include "monolcd/wiring/names.h"
#include "monolcd/wiring/plan.h"
#include "monolcd/wiring/typed.h"

struct trial {
	struct dt_tree *tree;
	struct overlay *overlay;
	struct dt_error error;
};

static bool trial_open(struct trial *trial, const char *dir, const char *name)
{
	*trial = (struct trial){ };
	trial->tree = checked(dt_stand_in(&trial->error));
	if (!strchr(name, '/'))
		trial->overlay = overlay_open(trial->tree, dir, name,
					      &trial->error);
	return trial->overlay;
}

/* Gives the tree away, if the overlay went into it. */
static struct dt_tree *trial_merge(struct trial *trial, const char *params)
{
	struct dt_tree *tree = trial->tree;

	if (overlay_set_list(trial->overlay, params, &trial->error) ||
	    overlay_merge(trial->overlay, &trial->error))
		return NULL;
	trial->tree = NULL;
	return tree;
}

static void trial_close(struct trial *trial)
{
	overlay_close(trial->overlay);
	dt_free(trial->tree);
}

char *plan_default_dir(const char *config)
{
	const char *const configs[] = { config, config_default_path() };

	for (size_t i = 0; i < ARRAY_SIZE(configs); i++) {
		char *copy = checked(strdup(configs[i]));
		char *dir = formatted("%s/overlays", dirname(copy));

		free(copy);
		if (path_exists("%s", dir))
			return dir;
		free(dir);
	}
	return checked(strdup(MONOLCD_OVERLAY_DIR));
}

int plan_parse(struct plan *plan, char **operands, const char *dir)
{
	char *params = operands[0], *name = strsep(&params, ",:");
	struct trial trial;
	int status;

	for (char *c = name; *c; c++)
		*c = tolower((unsigned char)*c);
	if (after(name, "dtoverlay="))
		name += strlen("dtoverlay=");

	*plan = (struct plan){ };
	plan->overlay = names_resolve(dir, name) ?:
			formatted(OVERLAY_PREFIX "%s",
				  after(name, OVERLAY_PREFIX) ?: name);
	status = typed_join(params, operands + 1, &plan->params);
	if (trial_open(&trial, dir, plan->overlay))
		typed_respell(trial.overlay, &plan->params);
	trial_close(&trial);
	return status;
}

static int merge(struct plan *plan, const char *dir)
{
	char *names = plan_param_names(dir, plan->overlay);
	struct trial trial;
	int status;

	if (trial_open(&trial, dir, plan->overlay))
		status = typed_check(trial.overlay, names, plan->params);
	else
		status = fail(STATUS_BAD_FILE, "%s", trial.error.text);
	if (!status)
		plan->tree = trial_merge(&trial, plan->params);
	if (!status && !plan->tree)
		status = fail(STATUS_USAGE, "%s", trial.error.text);
	trial_close(&trial);
	free(names);
	return status;
}

int plan_apply(struct plan *plan, const char *dir)
{
	struct wiring *wiring = &plan->wiring;
	int status;

	if (strchr(plan->overlay, '/') ||
	    !path_exists("%s/%s.dtbo", dir, plan->overlay))
		return names_refuse(dir, plan->overlay);

	status = merge(plan, dir);
	if (status)
		return status;
	if (!wiring_next(dt_fdt(plan->tree), wiring))
		return fail(STATUS_BAD_FILE, "%s describes no monolcd panel",
			    plan->overlay);
	wiring_read_pins(wiring);
	if (wiring->pin_count < 0)
		return fail(STATUS_USAGE, "%s", wiring->error.text);
	return wiring_check(wiring);
}

void plan_free(struct plan *plan)
{
	dt_free(plan->tree);
	free(plan->overlay);
	free(plan->params);
}

struct dt_tree *plan_merge(const char *dir, const char *overlay,
			   const char *params)
{
	struct dt_tree *tree = NULL;
	struct trial trial;

	if (trial_open(&trial, dir, overlay))
		tree = trial_merge(&trial, params);
	trial_close(&trial);
	return tree;
}

char *plan_param_names(const char *dir, const char *overlay)
{
	struct bytes names;
	FILE *out = checked(open_memstream(&names.data, &names.size));
	struct trial trial;
	const char *name;

	if (trial_open(&trial, dir, overlay))
		for (int i = 0; (name = overlay_param(trial.overlay, i)); i++)
			fprintf(out, "%s%s", i ? " " : "", name);
	trial_close(&trial);
	fclose(out);
	return names.data;
}

int plan_has_param(const void *dir, const char *overlay, const char *param)
{
	struct trial trial;
	int found = -1;

	if (trial_open(&trial, dir, overlay))
		found = overlay_has_param(trial.overlay, param);
	trial_close(&trial);
	return found;
}

char *plan_place(const void *dir, const char *overlay, const char *params)
{
	struct dt_tree *tree = plan_merge(dir, overlay, params);
	char path[4 * DT_NAME_MAX], *place = NULL;
	struct wiring wiring = { };

	if (tree && wiring_next(dt_fdt(tree), &wiring) &&
	    !fdt_get_path(wiring.fdt, wiring.node, path, sizeof(path)))
		place = checked(strdup(path));
	dt_free(tree);
	return place;
}
