// SPDX-License-Identifier: GPL-2.0-only
/*
 * Several processes do random things to four panels while another unbinds and
 * binds them. Any call may be refused, but only for a reason that a user could
 * expect. At the end every panel must work, with no limit broken.
 */
#include "lifetime/users.h"

#define PANELS		4
#define WORKERS		5
#define REBINDS		12
#define MIN_STEPS	150

#define PICK(array)	(array)[random_below(ARRAY_SIZE(array))]

struct worker {
	int text, fb;
	uint8_t *memory;
	size_t size;
};

static struct panel *panels[PANELS];

static long reopen(int *fd, const char *path)
{
	if (*fd >= 0)
		close(*fd);
	*fd = open(path, O_RDWR);
	return *fd;
}

static long open_text(struct worker *worker)
{
	unsigned int number = random_below(PANELS);

	return reopen(&worker->text,
		      number ? str("/dev/lcd%u", number) : "/dev/lcd");
}

static long open_fb(struct worker *worker)
{
	return reopen(&worker->fb, str("/dev/fb%u", random_below(PANELS - 1)));
}

static long write_text(struct worker *worker)
{
	static const char *const escapes[] = {
		"\f", "\n", "\e[L*", "\e[L-", "\e[L+", "\e[Ld", "\e[LD",
		"\e[LB", "\e[LI", "\e[LG10102040810000000;", "\e[Lx3y1;", "\e[",
		"\xc5\x81\xd0\x96",
	};
	const char *escape = PICK(escapes);
	char bytes[40];

	random_fill(bytes, sizeof(bytes));
	return write(worker->text, escape, strlen(escape)) < 0 ? -1 :
	       write(worker->text, bytes, random_below(sizeof(bytes)));
}

static long write_fb(struct worker *worker)
{
	uint8_t bytes[600];

	random_fill(bytes, sizeof(bytes));
	return pwrite(worker->fb, bytes, random_below(sizeof(bytes)),
		      random_below(600));
}

static long read_either(struct worker *worker)
{
	char bytes[2000];

	return pread(random_below(2) ? worker->fb : worker->text, bytes,
		     sizeof(bytes), random_below(50));
}

static long sync_either(struct worker *worker)
{
	return fsync(random_below(2) ? worker->fb : worker->text);
}

static long change_mode(struct worker *worker)
{
	static const unsigned int depths[] = { 1, 8, 16, 32 };
	struct fb_var_screeninfo var;

	if (ioctl(worker->fb, FBIOGET_VSCREENINFO, &var))
		return -1;
	var.bits_per_pixel = PICK(depths);
	var.pixclock = random_u32();
	return ioctl(worker->fb, random_below(8) ? FBIOPUT_VSCREENINFO :
						   FBIOPAN_DISPLAY, &var);
}

static long blank_or_wait(struct worker *worker)
{
	if (random_below(2))
		return ioctl(worker->fb, FBIO_WAITFORVSYNC, NULL);
	return ioctl(worker->fb, FBIOBLANK, random_below(2) * random_below(6));
}

static long map(struct worker *worker)
{
	size_t size = 1 + random_below(random_below(2) ? 1024 : 32768);
	void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE,
			    random_below(4) ? MAP_SHARED : MAP_PRIVATE,
			    worker->fb, 0);

	if (memory == MAP_FAILED)
		return -1;
	if (worker->memory)
		MUST(munmap(worker->memory, worker->size));
	worker->memory = memory;
	worker->size = size;
	return 0;
}

static long draw_mapped(struct worker *worker)
{
	if (!worker->memory)
		return map(worker);
	for (int i = 0; i < 20; i++)
		worker->memory[random_below(worker->size)] ^= random_u32();
	return 0;
}

static long use_sysfs(struct worker *worker)
{
	static const char *const settings[][3] = {
		{ "invert", "0", "1" }, { "dither", "0", "1" },
		{ "threshold", "1", "200" }, { "repair", "1", "0" },
		{ "exec_time_us", "83", "120" }, { "max_frame_rate", "0", "25" },
		{ "refresh_interval_ms", "0", "9000" }, { "terminal", "0", "1" },
		{ "charset", "raw", "utf-8" },
	};
	const char *const *setting = PICK(settings);
	const char *value = setting[1 + random_below(2)];
	char *path = str("%s/%s", PICK(panels)->sysfs, setting[0]);
	int fd = open(path, O_WRONLY);
	long result;

	if (fd < 0)
		return -1;
	result = write(fd, value, strlen(value));
	close(fd);
	return result;
}

static long write_console(struct worker *worker)
{
	int terminal = MUST(open("/dev/tty1", O_WRONLY | O_NOCTTY));

	dprintf(terminal, "line %u\n", random_u32());
	return close(terminal);
}

static const struct {
	const char *name;
	long (*run)(struct worker *worker);
} actions[] = {
	{ "open text", open_text }, { "open fb", open_fb },
	{ "write text", write_text }, { "write fb", write_fb },
	{ "read", read_either }, { "fsync", sync_either },
	{ "mode", change_mode }, { "blank or wait", blank_or_wait },
	{ "mmap", map }, { "draw", draw_mapped }, { "sysfs", use_sysfs },
	{ "console", write_console },
};

struct tally {
	bool rebinding;
	unsigned int done[ARRAY_SIZE(actions)], cut_off;
};

static bool is_expected(int error)
{
	return error == ENODEV || error == ENOENT || error == ENXIO ||
	       error == EBADF || error == EINVAL || error == ENOSPC ||
	       error == EFBIG;
}

static void work(struct tally *tally)
{
	struct worker worker = { .text = -1, .fb = -1 };

	for (int step = 0; step < MIN_STEPS ||
	     __atomic_load_n(&tally->rebinding, __ATOMIC_RELAXED); step++) {
		size_t i = random_below(ARRAY_SIZE(actions));

		if (actions[i].run(&worker) >= 0)
			__sync_add_and_fetch(&tally->done[i], 1);
		else if (errno == ENODEV)
			__sync_add_and_fetch(&tally->cut_off, 1);
		else if (!is_expected(errno))
			FAIL("%s: %s", actions[i].name, strerror(errno));
	}
	exit(0);
}

static void rebind(struct panel *panel)
{
	panel_unbind(panel);
	sleep_ms(random_below(100));
	CHECK_EQ(panel_bind(panel), 0);
}

TEST(random_use_from_several_processes)
{
	struct tally *tally = mmap(NULL, sizeof(*tally), PROT_READ | PROT_WRITE,
				   MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	unsigned int calls = 0;
	pid_t workers[WORKERS];

	test_time_limit(900);
	panels[0] = panel_start("text", "cfah2004a");
	panels[1] = panel_start("console", "ks0108 64x64");
	panels[2] = panel_start("serial", "st7920 128x32");
	panels[3] = panel_start("polled", "lc7981 32x16");

	tally->rebinding = true;
	for (int i = 0; i < WORKERS; i++) {
		workers[i] = spawn();
		if (!workers[i])
			work(tally);
	}
	for (int i = 0; i < REBINDS; i++) {
		sleep_ms(random_below(1500));
		rebind(PICK(panels));
	}
	__atomic_store_n(&tally->rebinding, false, __ATOMIC_RELAXED);
	for (int i = 0; i < WORKERS; i++)
		join(workers[i]);

	for (size_t i = 0; i < ARRAY_SIZE(actions); i++) {
		CHECK_LE(5, tally->done[i]);
		calls += tally->done[i];
	}
	CHECK(tally->cut_off);
	test_note("%u actions worked, and %u met a device that had gone", calls,
		  tally->cut_off);

	for (int i = 0; i < PANELS; i++) {
		panel_find_nodes(panels[i]);
		panel_set(panels[i], "invert", "0");
		check_works(panels[i]);
	}
	for (int i = 0; i < PANELS; i++)
		panel_stop(panels[i]);
	check_unloads();
}
