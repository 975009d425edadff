/* SPDX-License-Identifier: GPL-2.0-only */
/* Files, commands, time and the kernel log. Include e2e.h, not this. */
#ifndef E2E_SYSTEM_H
#define E2E_SYSTEM_H

#include <stdarg.h>

/* Every string that these return is from malloc(). */
char *__printf(1, 2) str(const char *format, ...);
char *vstr(const char *format, va_list args);

/* In a function that takes (format, ...): the string that they make. */
#define FORMATTED(format) ({			\
	va_list args;				\
	char *formatted;			\
						\
	va_start(args, format);			\
	formatted = vstr(format, args);		\
	va_end(args);				\
	formatted;				\
})

bool __printf(1, 2) exists(const char *path, ...);
/* The first path that matches, or NULL. */
char *__printf(1, 2) first_match(const char *pattern, ...);
/* With a NUL after the end. @size may be NULL. */
void *read_bytes(const char *path, size_t *size);
char *__printf(1, 2) read_file(const char *path, ...);
/* One write(); returns 0 or -errno. */
int __printf(2, 3) try_write(const char *path, const char *text, ...);
void __printf(2, 3) write_file(const char *path, const char *text, ...);
/* The number after @name, in lines of "name number". */
long long field(const char *lines, const char *name);

/* Runs a shell command and returns its exit status, or 128 + a signal. */
int __printf(1, 2) run(const char *command, ...);
/* The standard output of a command that must succeed. */
char *__printf(1, 2) output_of(const char *command, ...);

/* fork(); the child gets random numbers of its own, and ends with exit(). */
pid_t spawn(void);
/* Waits for that child, which must succeed. */
void join(pid_t child);

/* Skips a test that needs a driver from add_module_for_6_12. */
void need_linux_6_12(void);

uint64_t now_ns(void);
void sleep_ms(unsigned int ms);

/* The kernel's log since the test began, or since klog_forget(). */
const char *klog(void);
/* How many of those lines hold @part. */
int klog_count(const char *part);
void klog_forget(void);

#endif
