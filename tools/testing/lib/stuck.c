// SPDX-License-Identifier: GPL-2.0-only
/* Page faults that never end, SIGKILL, and huge descriptor tables. */
#include <linux/userfaultfd.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "stuck.h"

/* Returns the descriptor that tells of faults on the second page. */
static int withhold_second_page(char *memory, size_t page)
{
	int faults = MUST(syscall(SYS_userfaultfd, 0));
	struct uffdio_api api = { .api = UFFD_API };
	struct uffdio_register area = {
		.range = { (uintptr_t)memory + page, page },
		.mode = UFFDIO_REGISTER_MODE_MISSING,
	};

	MUST(ioctl(faults, UFFDIO_API, &api));
	MUST(ioctl(faults, UFFDIO_REGISTER, &area));
	return faults;
}

/* The watcher's copy of the descriptor closes, but the caller keeps its own. */
static void report_first_fault(int faults, int to)
{
	struct uffd_msg fault;

	if (spawn())
		return;
	CHECK_EQ(read(faults, &fault, sizeof(fault)), sizeof(fault));
	CHECK_EQ(write(to, "", 1), 1);
	exit(0);
}

pid_t spawn_stuck(void (*use)(int fd, char *memory, size_t size), int fd)
{
	int probe = syscall(SYS_userfaultfd, 0), news[2];
	size_t page = getpagesize();
	char *memory, byte;
	pid_t child;

	if (probe < 0)
		test_skip("this kernel has no userfaultfd");
	close(probe);

	MUST(pipe(news));
	child = spawn();
	if (child) {
		CHECK_EQ(read(news[0], &byte, 1), 1);
		close(news[0]);
		close(news[1]);
		return child;
	}

	memory = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE,
		      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	CHECK(memory != MAP_FAILED);
	memset(memory, '#', page);
	report_first_fault(withhold_second_page(memory, page), news[1]);
	use(fd, memory + page - 300, 600);
	FAIL("the call came back without its page");
}

void kill_and_reap(pid_t child)
{
	int status;

	MUST(kill(child, SIGKILL));
	EVENTUALLY(MUST(waitpid(child, &status, WNOHANG)));
	CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}

int bury_descriptor(int fd, unsigned int count)
{
	struct rlimit room = { count + 64, count + 64 };
	int filler = MUST(open("/dev/null", O_RDONLY));

	MUST(setrlimit(RLIMIT_NOFILE, &room));
	while (MUST(dup(filler)) < count - 1)
		;
	return MUST(dup(fd));
}
