// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>
#include <sys/wait.h>
#include <time.h>

#include "e2e.h"

char *vstr(const char *format, va_list args)
{
	int error = errno;
	char *text;

	if (vasprintf(&text, format, args) < 0)
		abort();
	errno = error;
	return text;
}

char *str(const char *format, ...)
{
	return FORMATTED(format);
}

bool exists(const char *path, ...)
{
	return !access(FORMATTED(path), F_OK);
}

char *first_match(const char *pattern, ...)
{
	glob_t found;
	char *path;

	if (glob(FORMATTED(pattern), 0, NULL, &found))
		return NULL;
	path = str("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static char *read_stream(FILE *stream, const char *name, size_t *size)
{
	size_t used = 0, room = 4096;
	char *bytes = NULL;

	if (!stream)
		FAIL("%s: %m", name);
	do {
		room *= 2;
		bytes = realloc(bytes, room + 1);
		CHECK(bytes);
		used += fread(bytes + used, 1, room - used, stream);
	} while (used == room);
	if (ferror(stream))
		FAIL("reading %s: %m", name);
	bytes[used] = '\0';
	if (size)
		*size = used;
	return realloc(bytes, used + 1);
}

void *read_bytes(const char *path, size_t *size)
{
	FILE *file = fopen(path, "re");
	char *bytes = read_stream(file, path, size);

	fclose(file);
	return bytes;
}

char *read_file(const char *path, ...)
{
	return read_bytes(FORMATTED(path), NULL);
}

int try_write(const char *path, const char *text, ...)
{
	char *bytes = FORMATTED(text);
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);
	int result = 0;

	if (fd < 0 || write(fd, bytes, strlen(bytes)) < 0)
		result = -errno;
	close(fd);
	free(bytes);
	return result;
}

void write_file(const char *path, const char *text, ...)
{
	char *bytes = FORMATTED(text);
	int result = try_write(path, "%s", bytes);

	if (result)
		FAIL("writing \"%s\" to %s: %s", bytes, path,
		     strerror(-result));
	free(bytes);
}

long long field(const char *lines, const char *name)
{
	size_t length = strlen(name);

	for (const char *at = lines; (at = strstr(at, name)); at++)
		if ((at == lines || at[-1] == '\n') && at[length] == ' ')
			return strtoll(at + length, NULL, 0);
	FAIL("no \"%s\" in\n%s", name, lines);
}

int run(const char *command, ...)
{
	int status = MUST(system(FORMATTED(command)));

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

char *output_of(const char *command, ...)
{
	char *line = FORMATTED(command);
	FILE *pipe = popen(line, "re");
	char *output = read_stream(pipe, line, NULL);

	if (pclose(pipe))
		FAIL("\"%s\" failed, after printing:\n%s", line, output);
	return output;
}

pid_t spawn(void)
{
	uint32_t seed = random_u32();
	pid_t child = MUST(fork());

	if (!child)
		random_seed(seed);
	return child;
}

void join(pid_t child)
{
	int status;

	MUST(TEMP_FAILURE_RETRY(waitpid(child, &status, 0)));
	CHECK_EQ(status, 0);
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	MUST(TEMP_FAILURE_RETRY(nanosleep(&left, &left)));
}

void need_linux_6_12(void)
{
	if (strncmp(read_file("/proc/sys/kernel/osrelease"), "6.12.", 5))
		test_skip("this needs Linux 6.12");
}
