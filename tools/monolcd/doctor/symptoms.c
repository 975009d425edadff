// SPDX-License-Identifier: GPL-2.0-only
/*
 * Names what would explain a wrong picture on a running panel. What its owner
 * may have intended is a note, and no fault.
 */
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "monolcd/base/file.h"
#include "monolcd/doctor/doctor.h"
#include "monolcd/panel/fb.h"

#define USER_GLYPHS	8
#define NAMES_MAX	256

static bool writes_to(const char *link, const char *device)
{
	char target[PATH_MAX] = "";
	struct stat info;

	/* The link's own mode is that of the open file. */
	return readlink(link, target, sizeof(target) - 1) > 0 &&
	       !strcmp(target, device) && !lstat(link, &info) &&
	       info.st_mode & 0200;
}

/* Counts and names the processes that have @device open for writing. */
static int find_writers(const char *device, char names[NAMES_MAX])
{
	int count = 0, last = 0;
	glob_t links;

	*names = 0;
	glob("/proc/[0-9]*/fd/*", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++) {
		int pid = atoi(after(links.gl_pathv[i], "/proc/"));
		char dir[32] = "", name[32];

		if (pid == last || !writes_to(links.gl_pathv[i], device))
			continue;
		append(dir, sizeof(dir), "/proc/%d", pid);
		attribute_read(dir, "comm", name, sizeof(name));
		append(names, NAMES_MAX, "%s%s (%d)", count++ ? ", " : "", name,
		       pid);
		last = pid;
	}
	globfree(&links);
	return count;
}

static void check_repairs(const struct panel *panel)
{
	unsigned long repairs = attribute_number(panel->sysfs,
						 "counters/repairs", 0);

	if (repairs > attribute_number(panel->sysfs, "counters/errors", 0)) {
		report(NOTE,
		       "%lu repairs found the glass changed, by stray pulses or by an earlier wire test",
		       repairs);
		report(NEXT,
		       "if that grows, shorten the wires and put 10 kilohms from E to ground");
	}
	if (!attribute_number(panel->sysfs, "refresh_interval_ms", 1))
		report(NOTE, "refresh_interval_ms is 0, so garbage from a stray pulse stays");
}

static size_t character_size(const char *text)
{
	size_t size = 1;

	while ((text[size] & 0xc0) == 0x80)
		size++;
	return size;
}

/* How many different ones are not ASCII. */
static int count_special(const char *text)
{
	int count = 0;

	for (const char *c = text; *c; c += character_size(c))
		count += *c & 0x80 &&
			 !memmem(text, c - text, c, character_size(c));
	return count;
}

/* The cut may have come just after a space. */
static bool has_full_row(const char *text)
{
	for (const char *end = text; (end = strchr(end + 1, '\n'));)
		if (end[-1] != ' ' || (end - text > 1 && !strchr("\n ", end[-2])))
			return true;
	return false;
}

static void check_screen(const struct panel *panel)
{
	char text[PANEL_TEXT_MAX], charset[16];

	if (access(panel->text, R_OK) ||
	    panel_read_text(panel, text, sizeof(text)) || !*text)
		return;

	attribute_read(panel->sysfs, "charset", charset, sizeof(charset));
	if (!strcmp(charset, "raw") && count_special(text))
		report(NOTE,
		       "charset=raw shows each byte of UTF-8 as a character; charset=auto decodes it");
	if (strcmp(charset, "utf-8") && (strstr(text, "¥") || strstr(text, "→")))
		report(NOTE,
		       "this ROM has a yen sign and an arrow for \\ and ~; charset=utf-8 draws the true ones");
	if (!*panel->fb && count_special(text) >= USER_GLYPHS)
		report(NOTE,
		       "only %d characters that the ROM lacks fit at once; further ones lose their accents",
		       USER_GLYPHS);
	if (has_full_row(text) && !attribute_number(panel->sysfs, "terminal", 0))
		report(NOTE,
		       "a row is full, and what follows is cut; the parameter terminal wraps and scrolls");
}

static void check_text(const struct panel *panel, const struct wiring *wiring)
{
	char names[NAMES_MAX];

	if (find_writers(panel->text, names) > 1) {
		report(NOTE, "these programs share one cursor: %s", names);
		report(NEXT,
		       "if their text is mixed, send the position and the text in one write");
	}
	if (wiring && panel->columns == 16 && panel->rows == 1 &&
	    !wiring_has(wiring, "monolcd,split-row"))
		report(NOTE,
		       "most 16x1 modules are wired as 8x2, and show only their left half without split_row");
	check_screen(panel);
}

bool is_grey(const struct panel *panel)
{
	FILE *file = fopen(panel->fb, "rbe");
	size_t bytes = 0, grey = 0;

	for (int byte; file && (byte = getc(file)) != EOF; bytes++)
		grey += byte && byte != 0xff;
	if (file)
		fclose(file);
	return grey > bytes / 4;
}

static void check_threshold(const struct panel *panel)
{
	unsigned int on = 0, dots = panel->width * panel->height;
	struct bitmap *bitmap;

	if (attribute_number(panel->sysfs, "dither", 0) || !is_grey(panel) ||
	    fb_capture(panel, &bitmap))
		return;
	for (unsigned int i = 0; i < dots; i++)
		on += bitmap_get(bitmap, i % panel->width, i / panel->width);
	free(bitmap);

	if (on < dots / 20 || dots - on < dots / 20)
		report(NOTE,
		       "the picture's greys nearly all lie on one side of threshold=%lu; change that, or add dither",
		       attribute_number(panel->sysfs, "threshold", 0));
}

static void check_console(const struct panel *panel)
{
	char command_line[4096];

	attribute_read("/proc", "cmdline", command_line, sizeof(command_line));
	if (strcmp(panel->fb, "/dev/fb0") || path_exists("/sys/class/graphics/fb1") ||
	    !strstr(command_line, "fbcon=map:1")) {
		report(NOTE,
		       "the parameter console lets the kernel's console and its cursor draw on it");
		return;
	}
	report(FAULT, "fbcon=map:1 sends the console to fb1, but this panel is fb0");
	report(NEXT, "add fb_number=1 to its overlay, or remove fbcon=map:1 from cmdline.txt");
}

static void check_picture(const struct panel *panel, const struct wiring *wiring)
{
	char names[NAMES_MAX];

	if (attribute_number(panel->sysfs, "invert", 0))
		report(NOTE, "invert is on, so what a program draws bright is a dot off");
	if (wiring && wiring_has(wiring, "monolcd,console"))
		check_console(panel);

	if (panel->depth > 1) {
		check_threshold(panel);
	} else {
		find_writers(panel->fb, names);
		report(NOTE,
		       "it has 1 bit a pixel; if %s refuses that or mirrors every 8 dots, add bits_per_pixel=16",
		       *names ? names : "a program");
	}

	if (path_exists("/dev/monolcd/%s-fb", panel->label))
		report(FINE, "/dev/monolcd/%s-fb is its name whatever the order of probing",
		       panel->label);
	else
		report(NOTE,
		       "%s may change from boot to boot; the udev rule 60-monolcd.rules adds /dev/monolcd/%s-fb",
		       panel->fb, panel->label);
}

void check_symptoms(const struct panel *panel, const struct wiring *wiring)
{
	check_repairs(panel);
	if (*panel->text)
		check_text(panel, wiring);
	if (*panel->fb)
		check_picture(panel, wiring);
}
