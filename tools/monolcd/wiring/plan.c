// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/config/config.h"
#include "monolcd/wiring/plan.h"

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

static int add_param(FILE *list, const char *param)
{
	size_t length = strlen(param);

	for (const char *c = param; *c; c++)
		if (iscntrl((unsigned char)*c))
			return fail(STATUS_USAGE,
				    "\"%s\" holds a control character", param);
	if (length && param[length - 1] == ' ')
		return fail(STATUS_USAGE,
			    "\"%s\" ends with a space, which config.txt would lose; write \\x20",
			    param);
	if (length)
		fprintf(list, "%s%s", ftell(list) ? "," : "", param);
	return STATUS_OK;
}

int plan_parse(struct plan *plan, char **operands)
{
	char *name = strsep(&operands[0], ",");
	int status = STATUS_OK;
	size_t size;
	FILE *list;

	for (char *c = name; *c; c++)
		*c = tolower((unsigned char)*c);
	*plan = (struct plan){ };
	plan->overlay = formatted(OVERLAY_PREFIX "%s",
				  after(name, OVERLAY_PREFIX) ?: name);

	list = checked(open_memstream(&plan->params, &size));
	for (int i = 0; !i || operands[i]; i++)
		for (char *rest = operands[i]; rest && !status;)
			status = add_param(list, strsep(&rest, ","));
	fclose(list);
	return status;
}

int plan_panels(const char *dir, char separator, char *names, size_t size)
{
	char *pattern = formatted("%s/" OVERLAY_PREFIX "*.dtbo", dir);
	glob_t found;

	*names = 0;
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = after(strrchr(found.gl_pathv[i], '/') + 1,
					 OVERLAY_PREFIX);

		if (i)
			append(names, size, "%c", separator);
		append(names, size, "%.*s", (int)strcspn(name, "."), name);
	}
	globfree(&found);
	free(pattern);

	if (!*names)
		return fail(STATUS_MISSING,
			    "%s has no monolcd overlays; install them, or name their folder with --overlays",
			    dir);
	return STATUS_OK;
}

static int no_such_overlay(const char *dir, const char *overlay)
{
	char names[PLAN_NAMES_MAX];

	return plan_panels(dir, ' ', names, sizeof(names)) ?:
	       fail(STATUS_MISSING, "there is no panel \"%s\"; choose from: %s",
		    after(overlay, OVERLAY_PREFIX), names);
}

static int merge(struct plan *plan, const char *dir)
{
	struct overlay *overlay;
	struct dt_error error;
	int status = STATUS_OK;

	plan->tree = checked(dt_stand_in(&error));
	overlay = overlay_open(plan->tree, dir, plan->overlay, &error);
	if (!overlay)
		return fail(STATUS_BAD_FILE, "%s", error.text);
	if (overlay_set_list(overlay, plan->params, &error) ||
	    overlay_merge(overlay, &error))
		status = fail(STATUS_USAGE, "%s", error.text);
	overlay_close(overlay);
	return status;
}

int plan_apply(struct plan *plan, const char *dir)
{
	struct wiring *wiring = &plan->wiring;
	int status;

	if (strchr(plan->overlay, '/') ||
	    !path_exists("%s/%s.dtbo", dir, plan->overlay))
		return no_such_overlay(dir, plan->overlay);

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

void plan_print_params(const struct plan *plan, const char *dir)
{
	struct dt_error error;
	struct overlay *overlay = checked(overlay_open(plan->tree, dir,
						       plan->overlay, &error));

	for (int i = 0; overlay_param(overlay, i); i++)
		puts(overlay_param(overlay, i));
	overlay_close(overlay);
}

void plan_free(struct plan *plan)
{
	dt_free(plan->tree);
	free(plan->overlay);
	free(plan->params);
}

int plan_has_param(const void *dir, const char *name, const char *param)
{
	struct dt_error error;
	struct dt_tree *tree = checked(dt_stand_in(&error));
	struct overlay *overlay = NULL;
	int found = -1;

	if (!strchr(name, '/'))
		overlay = overlay_open(tree, dir, name, &error);
	if (overlay) {
		found = 0;
		for (int i = 0; !found && overlay_param(overlay, i); i++)
			found = !strcmp(overlay_param(overlay, i), param);
		overlay_close(overlay);
	}
	dt_free(tree);
	return found;
}
