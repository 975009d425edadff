// SPDX-License-Identifier: GPL-2.0-only
/* Follows the includes and filters of config.txt. */
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/boot/boot.h"
#include "monolcd/wiring/plan.h"

/* A file may be included many times, so that steps outnumber lines. */
#define INCLUDES_MAX 256

/* Filters stay in force across the end of a file. */
struct reader {
	struct boot *boot;
	const char *model;
	const char *condition;
	bool none;
	bool found_named;
	unsigned int includes;
};

static char *folder_of(const char *path)
{
	char *real = realpath(path, NULL);
	char *folder = real ? checked(strdup(dirname(real))) : NULL;

	free(real);
	return folder;
}

static int load(struct boot *boot, char *real, const char *name)
{
	struct boot_file *file = &boot->files[boot->file_count++];
	struct bytes bytes;
	int status;

	file->path = real;
	status = file_read(name, CONFIG_SIZE_MAX, &bytes) ?:
		 config_parse(&file->config, name, bytes, plan_has_param,
			      boot->overlay_dir);
	file->config.place = plan_place;
	file->readable = !status;
	return status;
}

static struct boot_file *find_file(struct boot *boot, const char *name)
{
	char *path = formatted("%s/%s", boot->folder, name);
	char *real = realpath(path, NULL);
	struct boot_file *file = boot->files;

	free(path);
	if (!real)
		return NULL;
	while (file < boot->files + boot->file_count && strcmp(file->path, real))
		file++;

	if (file == boot->files + boot->file_count &&
	    boot->file_count < BOOT_FILES_MAX)
		load(boot, real, real);
	else
		free(real);
	return file < boot->files + BOOT_FILES_MAX && file->readable ? file :
								       NULL;
}

static struct step *insert_step(struct boot *boot, size_t index)
{
	struct step *step;

	boot->steps = checked(reallocarray(boot->steps, boot->count + 1,
					   sizeof(*step)));
	step = &boot->steps[index];
	memmove(step + 1, step, (boot->count++ - index) * sizeof(*step));
	return step;
}

/* A filter replaces one of its own kind, and adds to the others. */
static void follow_filter(struct reader *reader, const char *text)
{
	if (after(text, "[all]")) {
		reader->model = NULL;
		reader->condition = NULL;
		reader->none = false;
	} else if (after(text, "[none]")) {
		reader->none = true;
	} else if (model_named(text) && !strstr(text, "][")) {
		reader->model = text;
	} else {
		reader->condition = text;
	}
}

static void read_steps(struct reader *reader, struct boot_file *file)
{
	struct boot *boot = reader->boot;

	file->reading = true;
	file->below_named |= boot->files->reading;
	for (const struct line *line = file->config.lines; line->raw; line++) {
		struct boot_file *included;
		struct step *step;

		if (line->kind == LINE_FILTER)
			follow_filter(reader, line->text);
		if (line->kind == LINE_FILTER || line->kind == LINE_BLANK ||
		    reader->none)
			continue;

		step = insert_step(boot, boot->count);
		*step = (struct step){ &file->config, line, reader->model,
				       reader->condition };
		if (line->kind != LINE_INCLUDE)
			continue;
		included = find_file(boot, line->value);
		step->unread = !included || included->reading ||
			       reader->includes++ >= INCLUDES_MAX;
		if (!step->unread)
			read_steps(reader, included);
	}
	file->reading = false;

	if (file == boot->files && !reader->found_named) {
		reader->found_named = true;
		boot->named_end = boot->count;
	}
}

int boot_read(struct boot *boot, const char *path, const char *overlay_dir,
	      const struct model *model)
{
	char *real = realpath(path, NULL), *own_folder;
	struct reader reader = { boot };
	struct boot_file *top;
	int status;

	*boot = (struct boot){ .overlay_dir = overlay_dir };
	if (!real)
		return fail_errno("%s", path);
	boot->folder = checked(folder_of(real));
	status = load(boot, real, path);
	if (status)
		return status;

	own_folder = folder_of(config_default_path());
	boot->running = own_folder && !strcmp(own_folder, boot->folder) &&
			(!model || model == model_running());
	boot->model = model ?: boot->running ? model_running() : NULL;
	free(own_folder);

	top = find_file(boot, "config.txt");
	if (top)
		read_steps(&reader, top);
	if (!reader.found_named) {
		boot->count = 0;
		reader = (struct reader){ boot };
		read_steps(&reader, boot->files);
	}
	return STATUS_OK;
}

void boot_free(struct boot *boot)
{
	for (size_t i = 0; i < boot->file_count; i++) {
		config_free(&boot->files[i].config);
		free(boot->files[i].path);
	}
	free(boot->steps);
	free(boot->folder);
}

const struct step *boot_propose(struct boot *boot, const struct line *line)
{
	const struct config *named = &boot->files->config;
	size_t kept = 0, place = SIZE_MAX;
	struct step *step;

	for (size_t i = 0; i < boot->count; i++) {
		const struct line *entry = boot->steps[i].line->entry;

		if (i == boot->named_end && place == SIZE_MAX)
			place = kept;
		if (boot->steps[i].file != named || !entry ||
		    !config_same_panel(named, entry, line->name, line->value))
			boot->steps[kept++] = boot->steps[i];
		else if (entry->reach == REACH_ALL && place == SIZE_MAX)
			place = kept;
	}
	boot->count = kept;

	step = insert_step(boot, place == SIZE_MAX ? kept : place);
	*step = (struct step){ .line = line };
	return step;
}

bool step_is_panel(const struct step *step)
{
	return step->line->name && after(step->line->name, OVERLAY_PREFIX);
}

const char *step_place(const struct step *step)
{
	static char text[PATH_MAX + 32];

	snprintf(text, sizeof(text), "line %zu of %s",
		 config_line_number(step->file, step->line), step->file->path);
	return text;
}
