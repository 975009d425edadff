// SPDX-License-Identifier: GPL-2.0-only
/* Runs each test in a process group of its own, and reports in TAP. */
#include <fnmatch.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "e2e.h"

#define TIME_LIMIT_S	180
#define NS_PER_S	1000000000ULL

struct test {
	const char *name;
	void (*call)(size_t index);
	size_t index;
};

/* Shared with every process of the test. */
struct outcome {
	uint64_t deadline;
	bool returned, failed, skipped;
	char why_skipped[128];
};

static struct test *tests;
static size_t test_count;
static struct outcome *outcome;

static __constructor void share_outcome(void)
{
	outcome = mmap(NULL, sizeof(*outcome), PROT_READ | PROT_WRITE,
		       MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (outcome == MAP_FAILED)
		abort();
	setlinebuf(stdout);
}

void test_add(const char *name, const char *label, void (*call)(size_t index),
	      size_t index)
{
	tests = reallocarray(tests, test_count + 1, sizeof(*tests));
	if (!tests)
		abort();
	tests[test_count++] = (struct test){
		label ? str("%s/%s", name, label) : name, call, index
	};
}

void test_fail(const char *file, int line, const char *why, ...)
{
	outcome->failed = true;
	printf("%s:%d: %s\n", file, line, FORMATTED(why));
	exit(EXIT_FAILURE);
}

void test_skip(const char *why, ...)
{
	snprintf(outcome->why_skipped, sizeof(outcome->why_skipped), "%s",
		 FORMATTED(why));
	outcome->skipped = true;
	outcome->returned = true;
	exit(EXIT_SUCCESS);
}

void test_note(const char *text, ...)
{
	printf("# note: %s\n", FORMATTED(text));
}

void test_time_limit(unsigned int seconds)
{
	outcome->deadline = now_ns() + seconds * NS_PER_S;
}

bool on_debug_kernel(void)
{
	return exists("/sys/kernel/debug/kmemleak");
}

unsigned int slowness(void)
{
	return on_debug_kernel() ? 5 : 1;
}

static void seed_for(const char *name)
{
	const char *given = getenv("SEED");
	uint64_t seed = given ? strtoull(given, NULL, 0) : 1;

	while (*name)
		seed = seed * 131 + *name++;
	random_seed(seed);
}

static void wait_for(pid_t child)
{
	const struct timespec tick = { .tv_sec = 1 };
	sigset_t ended;
	int status;

	sigemptyset(&ended);
	sigaddset(&ended, SIGCHLD);
	sigprocmask(SIG_BLOCK, &ended, NULL);
	while (!waitpid(child, &status, WNOHANG)) {
		if (now_ns() > outcome->deadline) {
			puts("out of time");
			outcome->failed = true;
			kill(-child, SIGKILL);
		}
		sigtimedwait(&ended, NULL, &tick);
	}
	sigprocmask(SIG_UNBLOCK, &ended, NULL);
	kill(-child, SIGKILL);

	if (WIFSIGNALED(status))
		printf("killed by a signal: %s\n", strsignal(WTERMSIG(status)));
	else if (!outcome->returned && !outcome->failed)
		puts("the test called exit()");
	if (status || !outcome->returned)
		outcome->failed = true;
}

static void run_apart(void (*call)(size_t index), size_t index)
{
	pid_t child;

	outcome->returned = false;
	test_time_limit(TIME_LIMIT_S * slowness());
	child = MUST(fork());
	if (child) {
		wait_for(child);
		return;
	}
	/* A session, so that using the console does not stop the process. */
	MUST(setsid());
	klog_forget();
	call(index);
	outcome->returned = true;
	exit(EXIT_SUCCESS);
}

static void clean_up(size_t unused)
{
	panels_clean_up();
}

static bool run_test(const struct test *test, unsigned int number)
{
	uint64_t began = now_ns();

	*outcome = (struct outcome){};
	printf("# %s\n", test->name);
	seed_for(test->name);
	run_apart(test->call, test->index);
	run_apart(clean_up, 0);

	if (outcome->skipped && !outcome->failed)
		printf("\nok %u - %s # SKIP %s\n", number, test->name,
		       outcome->why_skipped);
	else
		printf("\n%s %u - %s (%.1f s)\n",
		       outcome->failed ? "not ok" : "ok", number, test->name,
		       (double)(now_ns() - began) / NS_PER_S);
	return !outcome->failed;
}

int run_tests(void)
{
	const char *filter = getenv("FILTER");
	unsigned int number = 0;
	bool passed = true;

	panels_init();
	for (size_t i = 0; i < test_count; i++)
		if (!filter || !*filter ||
		    !fnmatch(filter, tests[i].name, FNM_LEADING_DIR))
			passed &= run_test(&tests[i], ++number);
	return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
