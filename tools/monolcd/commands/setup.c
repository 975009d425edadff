// SPDX-License-Identifier: GPL-2.0-only
/* monolcd setup: adds a panel to config.txt, or takes it out. */
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "monolcd/base/cli.h"
#include "monolcd/wiring/clash.h"

static const char *config_path, *overlay_dir, *dry_run, *removing, *force;

static const struct cli_option options[] = {
	{ "config", 'c', "FILE", &config_path, "edit this config.txt" },
	{ "overlays", 0, "DIR", &overlay_dir, "where the overlays are" },
	{ "dry-run", 'n', NULL, &dry_run, "show the change, but make none" },
	{ "remove", 'r', NULL, &removing, "take out PANEL, or every panel" },
	{ "force", 'f', NULL, &force,
	  "accept a pin that is in use, or not on the header" },
	{ }
};

static int load(struct config *config, const char *path)
{
	struct bytes bytes;

	*config = (struct config){ };
	return file_read(path, CONFIG_SIZE_MAX, &bytes) ?:
	       config_parse(config, path, bytes, plan_has_param, overlay_dir);
}

static int check_included(const struct plan *plan, const char *path)
{
	struct config config;
	int status = load(&config, path);

	for (const struct line *line = config.lines; !status && line->raw;
	     line++)
		if (line->entry == line && line->reach != REACH_NONE &&
		    config_same_panel(&config, line, plan->overlay,
				      plan->params))
			status = fail(STATUS_BUSY,
				      "this panel is already in %s; edit that file with --config",
				      path);
	status = status ?: clash_check_config(plan, &config, overlay_dir);
	config_free(&config);
	return status;
}

static int check_pins(const struct plan *plan, const struct config *config,
		      const char *folder)
{
	int status = clash_check_header(&plan->wiring) ?:
		     clash_check_config(plan, config, overlay_dir);

	for (const struct line *line = config->lines; line->raw; line++) {
		char *path;

		if (status || line->kind != LINE_INCLUDE ||
		    line->reach == REACH_NONE)
			continue;
		path = formatted("%s/%s", folder, line->value);
		if (path_exists("%s", path))
			status = check_included(plan, path);
		free(path);
	}
	if (status && force)
		return STATUS_OK;
	if (status)
		note("nothing was changed; --force overrides this check");
	return status;
}

/* Prints the lines of @config that @other lacks, each line counting once. */
static void print_missing(const struct config *config,
			  const struct config *other, char sign)
{
	bool *matched = zeroed(other->count, sizeof(*matched));
	size_t first = 0;

	for (const struct line *line = config->lines; line->raw; line++) {
		size_t i;

		while (first < other->count && matched[first])
			first++;
		for (i = first; i < other->count; i++)
			if (!matched[i] &&
			    !strcmp(other->lines[i].text, line->text))
				break;
		if (i < other->count)
			matched[i] = true;
		else
			printf("%c %s\n", sign, line->text);
	}
	free(matched);
}

static int save(const struct config *old, const struct config *new,
		const char *path)
{
	char *backup = formatted("%s.monolcd-backup", path);
	int status = STATUS_OK;

	if (!dry_run)
		status = file_replace(backup, &old->bytes) ?:
			 file_replace(path, &new->bytes);
	if (status == STATUS_DENIED)
		note("run it as root, with sudo");
	if (!status) {
		print_missing(old, new, '-');
		print_missing(new, old, '+');
		if (dry_run)
			printf("Dry run: %s is unchanged.\n", old->path);
		else
			printf("Changed %s; this takes effect at the next boot.\n"
			       "The old file is %s.\n", old->path, backup);
	}
	free(backup);
	return status;
}

static int edit(const struct plan *plan, const char *path, const char *folder)
{
	struct config old, new = { };
	int status = load(&old, config_path);

	if (!status && removing)
		config_remove(&old, plan->overlay, plan->params, &new.bytes);
	else if (!status)
		status = check_pins(plan, &old, folder) ?:
			 config_set(&old, plan->overlay, plan->params,
				    &new.bytes);

	if (!status && !strcmp(old.bytes.data, new.bytes.data))
		printf("%s needs no change.\n", config_path);
	else if (!status)
		status = config_parse(&new, config_path, new.bytes,
				      plan_has_param, overlay_dir) ?:
			 save(&old, &new, path);
	config_free(&old);
	config_free(&new);
	return status;
}

/* The file itself is replaced, so two runs meet at its folder's lock. */
static int edit_locked(const struct plan *plan)
{
	char *path = realpath(config_path, NULL), *copy, *folder;
	int lock, status;

	if (!path)
		return fail_errno("%s", config_path);

	copy = checked(strdup(path));
	folder = dirname(copy);
	lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (lock < 0 || flock(lock, LOCK_EX))
		status = fail_errno("cannot lock %s", folder);
	else
		status = edit(plan, path, folder);
	if (lock >= 0)
		close(lock);
	free(copy);
	free(path);
	return status;
}

static int run(char **operands)
{
	struct plan plan = { };
	int status = STATUS_OK;
	char *usual_dir;

	if (!operands[0] && !removing)
		return fail(STATUS_USAGE,
			    "expected PANEL; try 'monolcd setup --help'");

	config_path = config_path ?: config_default_path();
	usual_dir = plan_default_dir(config_path);
	overlay_dir = overlay_dir ?: usual_dir;

	if (operands[0])
		status = plan_parse(&plan, operands);
	if (!status && !removing)
		status = plan_apply(&plan, overlay_dir);
	status = status ?: edit_locked(&plan);
	plan_free(&plan);
	free(usual_dir);
	return status;
}

const struct command setup_command = {
	.name = "setup",
	.operands = "PANEL [PARAM=VALUE...]",
	.summary = "check a panel's parameters and put it in config.txt",
	.details =
	"Check the parameters and pins, then put the overlay in config.txt.\n"
	"A second run for the same panel replaces the first. The old file is\n"
	"kept beside it, with .monolcd-backup added to its name.\n",
	.options = options,
	.max_operands = ANY_NUMBER,
	.run = run,
};
