// SPDX-License-Identifier: GPL-2.0-only
/* Checks a running panel's device files, and what is on them. */
#include <glob.h>
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "monolcd/base/file.h"
#include "monolcd/doctor/doctor.h"
#include "monolcd/panel/fb.h"

#define GROUPS_MAX	256
#define GROUP_RW	0060
#define OTHERS_RW	0006

static bool is_member(const struct passwd *user, gid_t group)
{
	gid_t groups[GROUPS_MAX];
	int count = GROUPS_MAX;

	if (!user ||
	    getgrouplist(user->pw_name, user->pw_gid, groups, &count) < 0)
		return false;
	while (count--)
		if (groups[count] == group)
			return true;
	return false;
}

/* Under sudo, what matters is whether the person behind it may. */
static bool may_use(const char *path, const struct stat *info,
		    const struct passwd *user)
{
	if (!user || user->pw_uid == getuid())
		return !access(path, R_OK | W_OK);
	return info->st_uid == user->pw_uid ||
	       (info->st_mode & OTHERS_RW) == OTHERS_RW ||
	       ((info->st_mode & GROUP_RW) == GROUP_RW &&
		is_member(user, info->st_gid));
}

/* A write from before the driver made the file, and devtmpfs left it there. */
static void report_plain_file(const char *path, const char *class)
{
	char *dir = formatted("/sys/class/%s/%s", class, basename(path));
	char numbers[32] = "";

	attribute_read(dir, "dev", numbers, sizeof(numbers));
	if (strchr(numbers, ':'))
		*strchr(numbers, ':') = ' ';
	report(FAULT, "%s is a plain file, which hides the device", path);
	report(NEXT, "sudo rm %s && sudo mknod -m 600 %s c %s && sudo udevadm trigger",
	       path, path, numbers);
	report(NEXT, "make what wrote it wait: until [ -c %s ]; do sleep 1; done",
	       path);
	free(dir);
}

/* False if @path is not the device. */
static bool check_access(const char *path, const char *class)
{
	const char *sudoer = getuid() ? NULL : getenv("SUDO_USER");
	const struct passwd *user = sudoer ? getpwnam(sudoer) :
					     getpwuid(getuid());
	const char *name = user ? user->pw_name : "$USER";
	const struct group *group;
	struct stat info;

	if (stat(path, &info)) {
		report(FAULT, "there is no %s", path);
		report(NEXT, "mount devtmpfs on /dev; in a container, pass the device in");
		return false;
	}
	if (S_ISREG(info.st_mode)) {
		report_plain_file(path, class);
		return false;
	}
	if (may_use(path, &info, user)) {
		report(FINE, "%s may use %s", name, path);
		return true;
	}

	report(FAULT, "%s may not use %s", name, path);
	group = getgrgid(info.st_gid);
	if ((info.st_mode & GROUP_RW) != GROUP_RW || !info.st_gid || !group)
		report(NEXT, "install the udev rule 60-monolcd.rules, then: sudo udevadm trigger");
	else if (is_member(user, info.st_gid))
		report(NEXT, "log in again, so that the group %s takes effect",
		       group->gr_name);
	else
		report(NEXT, "sudo usermod -aG %s %s, then log in again",
		       group->gr_name, name);
	return true;
}

/* N of the first /dev/fbN that is not a panel's, or -1. */
static int find_monitor(void)
{
	int number = -1;
	char name[32];
	glob_t found;

	glob("/sys/class/graphics/fb[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && number < 0; i++)
		if (attribute_read(found.gl_pathv[i], "name", name, sizeof(name)) &&
		    !after(name, "monolcd"))
			number = atoi(after(basename(found.gl_pathv[i]), "fb"));
	globfree(&found);
	return number;
}

/* The first console driver is unbound for as long as fbcon has its place. */
static bool console_lacks_framebuffer(void)
{
	return path_exists("/sys/class/graphics/fbcon") &&
	       attribute_number("/sys/class/vtconsole/vtcon0", "bind", 0);
}

static void check_fb0(const struct panel *panel)
{
	int monitor;

	if (strcmp(panel->fb, "/dev/fb0") || !console_lacks_framebuffer() ||
	    path_exists("%s/of_node/monolcd,console", panel->sysfs))
		return;

	monitor = find_monitor();
	if (monitor < 0) {
		report(NOTE, "it is fb0, so a monitor that comes later would get no console");
	} else {
		report(FAULT, "it is fb0, so the monitor, fb%d, has no console",
		       monitor);
		report(NEXT, "until the next boot: sudo con2fbmap 1 %d", monitor);
	}
	report(NEXT, "load the monitor's driver first; in /etc/modprobe.d/monolcd.conf:");
	report(NEXT, "softdep monolcd-fb pre: MONITOR_DRIVER");
}

static bool is_empty(const struct panel *panel)
{
	char text[PANEL_TEXT_MAX];
	struct bitmap *bitmap;
	bool empty;

	if (!*panel->fb)
		return !access(panel->text, R_OK) &&
		       !panel_read_text(panel, text, sizeof(text)) &&
		       !text[strspn(text, "\n ")];

	if (access(panel->fb, R_OK) || fb_capture(panel, &bitmap))
		return false;
	empty = bitmap_is_blank(bitmap) && !is_grey(panel);
	free(bitmap);
	return empty;
}

void check_devices(const struct panel *panel)
{
	unsigned long errors = attribute_number(panel->sysfs,
						"counters/errors", 0);
	bool present = true;

	if (*panel->text)
		present &= check_access(panel->text, "misc");
	if (*panel->fb)
		present &= check_access(panel->fb, "graphics");
	check_fb0(panel);
	if (errors)
		report(NOTE, "%lu transfers have failed; dmesg says why",
		       errors);
	if (present && is_empty(panel)) {
		report(NOTE, "nothing has been drawn, so it should be blank");
		report(NEXT, "monolcd test --panel %s", panel->label);
	}
}
