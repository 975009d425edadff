// SPDX-License-Identifier: GPL-2.0-only
/* The runner's hooks, for tests that need no guest. */
#include "command.h"

const char *top(void)
{
	return getenv("TOP");
}

/* Called in each test's own process, before the test. */
void klog_forget(void)
{
	char folder[] = "test-XXXXXX";

	CHECK(mkdtemp(folder));
	MUST(chdir(folder));
	MUST(symlink(str("%s/build/overlays", top()), "overlays"));
}

void panels_init(void)
{
}

void panels_clean_up(void)
{
}

/* A test's process frees nothing; the command's leaks are still caught. */
int __lsan_is_turned_off(void)
{
	return 1;
}
