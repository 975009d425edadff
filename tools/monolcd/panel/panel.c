// SPDX-License-Identifier: GPL-2.0-only
/* Finds the running panels in sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "monolcd/base/file.h"
#include "monolcd/panel/panel.h"

static struct panels panels;

/* The device file of the panel's child in @class. */
static bool find_child(const struct panel *panel, const char *class, char *path,
		       size_t size)
{
	char *pattern = formatted("%s/%s/*", panel->sysfs, class);
	glob_t found;

	if (!glob(pattern, 0, NULL, &found))
		append(path, size, "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	free(pattern);
	return *path;
}

static void read_mode(struct panel *panel)
{
	char *dir = formatted("/sys/class/graphics/%s", basename(panel->fb));
	char text[32], *comma;

	attribute_read(dir, "virtual_size", text, sizeof(text));
	panel->width = strtoul(text, &comma, 10);
	panel->height = *comma ? strtoul(comma + 1, NULL, 10) : 0;
	panel->depth = attribute_number(dir, "bits_per_pixel", 0);
	free(dir);
}

bool panel_read(struct panel *panel, const char *sysfs)
{
	*panel = (struct panel){ };
	if (!realpath(sysfs, panel->sysfs) ||
	    !attribute_read(sysfs, "label", panel->label,
			    sizeof(panel->label)) ||
	    !attribute_read(sysfs, "controller", panel->controller,
			    sizeof(panel->controller)))
		return false;

	append(panel->device, sizeof(panel->device), "%s",
	       basename(panel->sysfs));
	find_child(panel, "misc", panel->text, sizeof(panel->text));
	panel->columns = attribute_number(sysfs, "columns", 0);
	panel->rows = attribute_number(sysfs, "rows", 0);
	if (find_child(panel, "graphics", panel->fb, sizeof(panel->fb)))
		read_mode(panel);
	return true;
}

bool panel_is_called(const struct panel *panel, const char *name)
{
	char path[PATH_MAX];

	if (!strcasecmp(name, panel->label) || !strcmp(name, panel->device))
		return true;
	return realpath(name, path) &&
	       (!strcmp(path, panel->text) || !strcmp(path, panel->fb));
}

static int compare(const void *left, const void *right)
{
	const struct panel *a = left, *b = right;

	return strcmp(a->label, b->label) ?: strcmp(a->device, b->device);
}

const struct panels *panels_all(void)
{
	glob_t found;

	panels.count = 0;
	glob("/sys/bus/*/drivers/monolcd-*/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && panels.count < PANELS_MAX; i++)
		panels.count += panel_read(&panels.list[panels.count],
					   found.gl_pathv[i]);
	globfree(&found);
	*panels.list[panels.count].label = 0;
	qsort(panels.list, panels.count, sizeof(*panels.list), compare);
	return &panels;
}

static const char *labels(void)
{
	static char text[512];

	*text = 0;
	for (const struct panel *panel = panels.list; *panel->label; panel++)
		append(text, sizeof(text), " %s (%s)", panel->label,
		       *panel->fb ? panel->fb : panel->text);
	return text;
}

/* Narrows the list, unless that would leave it empty. */
static bool keep(const char *name, bool with_fb)
{
	size_t kept = 0;

	for (const struct panel *panel = panels.list; *panel->label; panel++)
		if ((!name || panel_is_called(panel, name)) &&
		    (!with_fb || *panel->fb))
			panels.list[kept++] = *panel;
	panels.count = kept ?: panels.count;
	*panels.list[panels.count].label = 0;
	return kept;
}

int panels_choose(const char *name, unsigned int needs,
		  const struct panels **chosen)
{
	*chosen = panels_all();
	if (!panels.count)
		return fail(STATUS_MISSING,
			    "no panel is running; 'monolcd doctor' says why");
	if (!keep(name, false))
		return fail(STATUS_MISSING,
			    "no panel is called \"%s\"; there are:%s", name,
			    labels());
	if (!keep(NULL, needs & NEED_FB))
		return fail(STATUS_MISSING,
			    "a picture needs a graphic panel, but these show only text:%s",
			    labels());
	if (needs & NEED_ONE && panels.count > 1)
		return fail(STATUS_USAGE, "choose a panel with --panel:%s",
			    labels());
	return STATUS_OK;
}

int panel_open(const char *path, int flags, int *fd)
{
	int status;

	*fd = open(path, flags | O_CLOEXEC);
	if (*fd >= 0)
		return STATUS_OK;

	status = fail_errno("%s", path);
	if (status == STATUS_DENIED)
		note("join the video group, or use sudo; 'monolcd doctor' says more");
	return status;
}

int panel_write(const char *path, int fd, const void *data, size_t size)
{
	ssize_t written = write(fd, data, size);

	if (written >= 0 && (size_t)written != size)
		errno = ENOSPC;
	else if (written >= 0 && !fsync(fd))
		return STATUS_OK;
	return fail_errno("cannot draw on %s", path);
}

int panel_read_text(const struct panel *panel, char *text, size_t size)
{
	int fd, status = panel_open(panel->text, O_RDONLY, &fd);
	ssize_t length;

	if (status)
		return status;

	length = read(fd, text, size - 1);
	if (length < 0)
		status = fail_errno("%s", panel->text);
	else
		text[length] = 0;
	close(fd);
	return status;
}
