// SPDX-License-Identifier: GPL-2.0-only
/* Reads and replaces whole files, and those of sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "monolcd/base/file.h"

const char *file_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

int file_open(const char *path, FILE **file)
{
	*file = strcmp(path, "-") ? fopen(path, "rbe") : stdin;
	return *file ? STATUS_OK : fail_errno("%s", path);
}

static int read_all(FILE *file, const char *name, size_t limit,
		    struct bytes *bytes)
{
	struct stat info;
	bool huge = !fstat(fileno(file), &info) && info.st_size > (off_t)limit;

	for (size_t room = 4096; !huge; room *= 2) {
		room = MIN(room, limit + 1);
		bytes->data = checked(realloc(bytes->data, room + 1));
		bytes->size += fread(bytes->data + bytes->size, 1,
				     room - bytes->size, file);
		bytes->data[bytes->size] = 0;
		if (bytes->size < room || bytes->size > limit)
			break;
	}
	if (ferror(file))
		return fail_errno("%s", name);
	if (huge || bytes->size > limit)
		return fail(STATUS_BAD_FILE, "%s: too large: over %zu MiB",
			    name, limit >> 20);
	return STATUS_OK;
}

int file_read(const char *path, size_t limit, struct bytes *bytes)
{
	FILE *file;
	int status = file_open(path, &file);

	*bytes = (struct bytes){ };
	if (status)
		return status;

	status = read_all(file, file_name(path), limit, bytes);
	fclose(file);
	if (status) {
		free(bytes->data);
		*bytes = (struct bytes){ };
	}
	return status;
}

static bool copy_permissions(const char *path, int fd)
{
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	if (stat(path, &old) && errno != ENOENT)
		return false;

	/* FAT has neither owners nor modes, and only root gives files away. */
	if (fchown(fd, old.st_uid, old.st_gid) && errno != EPERM)
		return false;
	return !fchmod(fd, old.st_mode & 07777) || errno == EPERM;
}

static bool write_all(int fd, const struct bytes *bytes)
{
	for (size_t done = 0; done < bytes->size;) {
		ssize_t n = write(fd, bytes->data + done, bytes->size - done);

		if (n < 0)
			return false;
		done += n;
	}
	return !fsync(fd);
}

int file_replace(const char *path, const struct bytes *bytes)
{
	char *temporary = formatted("%s.XXXXXX", path);
	int fd = mkostemp(temporary, O_CLOEXEC);
	int status = STATUS_OK;

	if (fd < 0 || !copy_permissions(path, fd) || !write_all(fd, bytes) ||
	    rename(temporary, path))
		status = fail_errno("cannot write %s", path);

	if (fd >= 0) {
		if (status)
			unlink(temporary);
		else
			syncfs(fd);
		close(fd);
	}
	free(temporary);
	return status;
}

static int open_in(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX] = "";

	append(path, sizeof(path), "%s/%s", dir, name);
	return open(path, flags | O_CLOEXEC);
}

bool attribute_read(const char *dir, const char *name, char *text, size_t size)
{
	int fd = open_in(dir, name, O_RDONLY);
	ssize_t length = fd < 0 ? -1 : read(fd, text, size - 1);

	if (fd >= 0)
		close(fd);
	text[length < 0 ? 0 : length] = 0;
	text[strcspn(text, "\n")] = 0;
	return length >= 0;
}

bool attribute_write(const char *dir, const char *name, const char *text)
{
	int fd = open_in(dir, name, O_WRONLY);
	bool written = fd >= 0 && write(fd, text, strlen(text)) >= 0;

	if (fd >= 0)
		close(fd);
	return written;
}

unsigned long attribute_number(const char *dir, const char *name,
			       unsigned long otherwise)
{
	char text[32];

	if (!attribute_read(dir, name, text, sizeof(text)))
		return otherwise;
	return strtoul(text, NULL, 10);
}

bool path_exists(const char *format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);
	return !access(path, F_OK);
}
