// SPDX-License-Identifier: GPL-2.0-only
/* monolcd setup: adds a panel to config.txt, or takes it out. */
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "monolcd/base/cli.h"
#include "monolcd/boot/advice.h"
#include "monolcd/wiring/header.h"
#include "monolcd/wiring/names.h"

static const char *config_path, *overlay_dir, *board, *dry_run, *removing,
	*force;

static const struct cli_option options[] = {
	{ "config", 'c', "FILE", &config_path, "edit this config.txt" },
	{ "overlays", 0, "DIR", &overlay_dir, "where the overlays are" },
	{ "board", 0, "MODEL", &board, "the Pi that will boot it, such as pi4" },
	{ "dry-run", 'n', NULL, &dry_run, "show the change, but make none" },
	{ "remove", 'r', NULL, &removing, "take out PANEL, or every panel" },
	{ "force", 'f', NULL, &force,
	  "accept a pin that is in use, or not on the header" },
	{ }
};

static void say(enum gravity gravity, const char *text)
{
	note("%s%s", gravity == ADVICE_WARNING ? "warning: " : "", text);
}

static bool is_entry_of(const struct step *step, const struct plan *plan)
{
	return step->file && step->line->name &&
	       !strcmp(step->line->name, plan->overlay);
}

static int check_other_files(const struct boot *boot, const struct plan *plan)
{
	for (size_t i = 0; i < boot->count; i++) {
		const struct step *step = &boot->steps[i];

		if (is_entry_of(step, plan) &&
		    config_same_panel(step->file, step->line, plan->overlay,
				      plan->params))
			return fail(STATUS_BUSY,
				    "this panel is already in %s; edit that file with --config",
				    step->file->path);
	}
	return STATUS_OK;
}

static int vet(const struct adviser *adviser)
{
	int status = header_check(&adviser->plan->wiring) ?:
		     check_other_files(adviser->boot, adviser->plan) ?:
		     advise(adviser);

	if (status && !force)
		note("nothing was changed; --force overrides this check");
	return force ? STATUS_OK : status;
}

/* Another address is often a second try, and not a second panel. */
static void name_twins(const struct adviser *adviser)
{
	for (size_t i = 0; i < adviser->boot->count; i++) {
		const struct step *step = &adviser->boot->steps[i];
		char *command;

		if (!is_entry_of(step, adviser->plan))
			continue;
		command = removal_command(adviser, step);
		note("this is a second panel, and the first stays in %s: %s",
		     step->file->path, step->line->text);
		note("if you have only one, take that out: %s", command);
		free(command);
	}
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

/* Takes over @bytes. */
static int replace(const struct boot_file *file, struct bytes bytes,
		   bool *changed)
{
	const struct config *old = &file->config;
	struct config new = { .bytes = bytes };
	int status = STATUS_OK;

	if (strcmp(old->bytes.data, bytes.data)) {
		*changed = true;
		status = config_parse(&new, old->path, bytes, plan_has_param,
				      old->context) ?:
			 save(old, &new, file->path);
	}
	config_free(&new);
	return status;
}

static int add_panel(struct boot *boot, const struct plan *plan, bool *changed)
{
	struct line line = { .kind = LINE_OVERLAY, .name = plan->overlay,
			     .value = plan->params };
	char *command = setup_command_line(config_path, overlay_dir, board);
	struct adviser adviser = {
		boot, boot_propose(boot, &line), plan, command, .say = say
	};
	struct bytes bytes = { };
	int status = vet(&adviser) ?:
		     config_set(&boot->files->config, plan->overlay,
				plan->params, &bytes);

	if (status)
		free(bytes.data);
	else
		status = replace(boot->files, bytes, changed);
	if (!status)
		name_twins(&adviser);
	free(command);
	return status;
}

/* With no overlays installed, nothing tells a wrong name from a right one. */
static int check_known(const char *dir, const char *overlay)
{
	char *names = names_in(dir);
	bool known = !*names || path_exists("%s/%s.dtbo", dir, overlay);

	free(names);
	return known ? STATUS_OK : names_refuse(dir, overlay);
}

static void name_survivors(const struct boot *boot, const struct plan *plan)
{
	for (size_t i = 0; i < boot->count; i++) {
		const struct step *step = &boot->steps[i];

		if (plan->overlay ? is_entry_of(step, plan) : step_is_panel(step))
			note("%s stays: %s", step_place(step), step->line->text);
	}
}

static int remove_panels(const struct boot *boot, const struct plan *plan,
			 bool *changed)
{
	int status = STATUS_OK;

	for (size_t i = 0; !status && i < boot->file_count; i++) {
		const struct boot_file *file = &boot->files[i];
		struct bytes bytes;

		if (!file->below_named)
			continue;
		config_remove(&file->config, plan->overlay, plan->params,
			      &bytes);
		status = replace(file, bytes, changed);
	}
	if (status || *changed)
		return status;
	name_survivors(boot, plan);
	return plan->overlay ? check_known(boot->overlay_dir, plan->overlay) :
			       STATUS_OK;
}

static int edit(const struct plan *plan, const char *path, const char *dir)
{
	struct boot *boot = zeroed(1, sizeof(*boot));
	const struct model *model;
	bool changed = false;
	int status = model_option(board, &model) ?:
		     boot_read(boot, path, dir, model);

	if (!status && removing)
		status = remove_panels(boot, plan, &changed);
	else if (!status)
		status = add_panel(boot, plan, &changed);
	if (!status && !changed)
		printf("%s needs no change.\n", path);
	boot_free(boot);
	free(boot);
	return status;
}

/* The file itself is replaced, so two runs meet at its folder's lock. */
static int edit_locked(const struct plan *plan, const char *path,
		       const char *dir)
{
	char *real = realpath(path, NULL), *folder;
	int lock, status;

	if (!real)
		return fail_errno("%s", path);

	folder = dirname(real);
	lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (lock < 0 || flock(lock, LOCK_EX))
		status = fail_errno("cannot lock %s", folder);
	else
		status = edit(plan, path, dir);
	if (lock >= 0)
		close(lock);
	free(real);
	return status;
}

static int run(char **operands)
{
	const char *path = config_path ?: config_default_path(), *dir;
	struct plan plan = { };
	int status = STATUS_OK;
	char *usual_dir;

	if (!operands[0] && !removing)
		return fail(STATUS_USAGE,
			    "expected PANEL; try 'monolcd setup --help'");

	usual_dir = plan_default_dir(path);
	dir = overlay_dir ?: usual_dir;
	if (operands[0])
		status = plan_parse(&plan, operands, dir);
	if (!status && !removing)
		status = plan_apply(&plan, dir);
	status = status ?: edit_locked(&plan, path, dir);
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
