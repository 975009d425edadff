// SPDX-License-Identifier: GPL-2.0-only
/* Modules are loaded by system call, since modprobe is slow in an emulator. */
#include <sys/syscall.h>

#include "port.h"

static int insert(const char *name, const char *parameters)
{
	int fd = MUST(open(first_match("/lib/modules/*/updates/%s.ko", name),
			   O_RDONLY));

	return syscall(SYS_finit_module, fd, parameters, 0) ? -errno : 0;
}

static void unload(const char *name)
{
	if (exists("/sys/module/%s", name))
		MUST(syscall(SYS_delete_module, name, O_NONBLOCK));
}

void fresh_port(bool bidirectional)
{
	if (!exists("/sys/module/parport"))
		CHECK_EQ(run("modprobe -a monolcd-sim-parport monolcd-parport"), 0);
	unload("monolcd_parport");
	unload("monolcd_sim_parport");
	CHECK_EQ(insert("monolcd-sim-parport",
			str("bidirectional=%d", bidirectional)), 0);
	CHECK_EQ(board_counter("parport", "number"), 0);
}

int load(const char *parameters, ...)
{
	return insert("monolcd-parport", FORMATTED(parameters));
}
