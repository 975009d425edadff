// SPDX-License-Identifier: GPL-2.0-only
/* Checks a running panel's device files, and what is on them. */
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

static void check_access(const char *path)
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
		return;
	}
	if (may_use(path, &info, user)) {
		report(FINE, "%s may use %s", name, path);
		return;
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
	empty = bitmap_is_blank(bitmap);
	free(bitmap);
	return empty;
}

void check_devices(const struct panel *panel)
{
	unsigned long errors = attribute_number(panel->sysfs,
						"counters/errors", 0);

	if (*panel->text)
		check_access(panel->text);
	if (*panel->fb)
		check_access(panel->fb);
	if (errors)
		report(NOTE, "%lu transfers have failed; dmesg says why",
		       errors);
	if (is_empty(panel)) {
		report(NOTE, "nothing has been drawn, so it should be blank");
		report(NEXT, "monolcd test --panel %s", panel->label);
	}
}
