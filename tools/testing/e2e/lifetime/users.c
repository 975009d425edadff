// SPDX-License-Identifier: GPL-2.0-only
#include <linux/kd.h>
#include <sys/syscall.h>

#include "users.h"

static long write_text(struct users *users)
{
	char line[] = "\e[H0123456789abcdef";

	for (size_t i = strlen("\e[H"); line[i]; i++)
		line[i] = 'a' + random_below(26);
	return write(users->text, line, strlen(line));
}

static long sync_text(struct users *users)
{
	return fsync(users->text);
}

static long write_frame(struct users *users)
{
	uint8_t bytes[256];

	random_fill(bytes, sizeof(bytes));
	return pwrite(users->screen->fd, bytes, sizeof(bytes), 0);
}

static long draw_mapped(struct users *users)
{
	random_fill(users->memory, 256);
	return fsync(users->screen->fd);
}

static long wait_for_frame(struct users *users)
{
	return ioctl(users->screen->fd, FBIO_WAITFORVSYNC, NULL);
}

static long sync_idle_file(struct users *users)
{
	struct fb_var_screeninfo var;

	return fsync(users->idle_fb) ?:
	       ioctl(users->idle_fb, FBIOGET_VSCREENINFO, &var);
}

static long write_console(struct users *users)
{
	struct fb_var_screeninfo var;
	int terminal = MUST(open("/dev/tty1", O_WRONLY | O_NOCTTY));

	dprintf(terminal, "line %u\n", random_u32());
	close(terminal);
	return ioctl(users->screen->fd, FBIOGET_VSCREENINFO, &var);
}

/* It ends when the device has gone. Until then, a bus may fail. */
static void repeat(struct users *users, long (*act)(struct users *users))
{
	pid_t child = spawn();

	if (child) {
		users->children[users->count++] = child;
		return;
	}
	while (act(users) >= 0 || errno != ENODEV ||
	       exists("%s", users->alive))
		sleep_ms(100);
	exit(0);
}

struct users *users_start(struct panel *panel)
{
	struct users *users = calloc(1, sizeof(*users));
	long long bytes = sim_counter(panel, "data_bytes");

	users->alive = str("%s/label", panel->sysfs);
	users->text = MUST(open(panel->text, O_RDWR | O_CLOEXEC));
	if (*panel->fb) {
		users->screen = screen_open(panel);
		users->memory = screen_map(users->screen);
		repeat(users, write_frame);
		repeat(users, draw_mapped);
		repeat(users, wait_for_frame);
		repeat(users, write_console);
		users->idle_fb = MUST(open(panel->fb, O_RDWR | O_CLOEXEC));
		repeat(users, sync_idle_file);
	}
	repeat(users, write_text);
	repeat(users, sync_text);

	/* A flush is under way for as long as they run. */
	EVENTUALLY(sim_counter(panel, "data_bytes") > bytes + 30);
	return users;
}

static void check_fb_cut_off(int fd)
{
	struct fb_var_screeninfo var;
	char byte = 0;

	CHECK_ERRNO(pwrite(fd, &byte, 1, 0), ENODEV);
	CHECK_ERRNO(pread(fd, &byte, 1, 0), ENODEV);
	CHECK_ERRNO(ioctl(fd, FBIOGET_VSCREENINFO, &var), ENODEV);
	CHECK_ERRNO(ioctl(fd, FBIO_WAITFORVSYNC, NULL), ENODEV);
	CHECK_ERRNO((long)mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, 0), ENODEV);
}

void users_check_cut_off(struct users *users)
{
	char byte;

	while (users->count)
		join(users->children[--users->count]);

	CHECK_ERRNO(write(users->text, "x", 1), ENODEV);
	CHECK_ERRNO(pread(users->text, &byte, 1, 0), ENODEV);
	CHECK_ERRNO(fsync(users->text), ENODEV);
	if (!users->screen)
		return;

	check_fb_cut_off(users->screen->fd);
	check_fb_cut_off(users->idle_fb);
	CHECK_ERRNO(fsync(users->screen->fd), ENODEV);
	memset(users->memory, 0xff, users->screen->size);
}

/* The mapping goes last, and takes the picture's memory with it. */
void users_close(struct users *users)
{
	MUST(close(users->text));
	if (!users->screen)
		return;

	MUST(close(users->idle_fb));
	MUST(close(users->screen->fd));
	memset(users->memory, 0, users->screen->size);
	MUST(munmap(users->memory, users->screen->size));
}

static void check_picture(struct panel *panel)
{
	int terminal = MUST(open("/dev/tty1", O_WRONLY | O_NOCTTY));
	struct screen *screen = screen_open(panel);
	struct glass picture;

	/* As a program does, to stop the console from drawing. */
	MUST(ioctl(terminal, KDSETMODE, KD_GRAPHICS));
	MUST(ioctl(screen->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	screen_show(screen, &picture);
	glass_turn(&picture, panel_get_number(panel, "rotation"));
	CHECK_GLASS(panel, &picture);
	MUST(ioctl(terminal, KDSETMODE, KD_TEXT));
	close(terminal);
	close(screen->fd);
}

void check_works(struct panel *panel)
{
	char *word = str("%08x", random_u32());

	panel_print(panel, "\e[LI\e[Lc\e[Lb%s", word);
	if (*panel->fb)
		check_picture(panel);
	else
		CHECK_HAS(sim_read(panel, "text"), word);
}

void unload(const char *module)
{
	MUST(syscall(SYS_delete_module, module, O_NONBLOCK));
}

void check_unloads(void)
{
	static const char *const modules[] = {
		"monolcd_hd44780_i2c", "monolcd_st7920_spi", "monolcd_backpack",
		"monolcd_hd44780", "monolcd_ks0108", "monolcd_lc7981",
		"monolcd_st7920", "monolcd_fb", "monolcd_core",
	};

	CHECK_STR(read_file("/proc/fb"), "");
	CHECK(!first_match("/dev/lcd*"));
	CHECK(!strstr(output_of("ps"), "monolcd/"));
	CHECK(!strstr(read_file("/sys/kernel/debug/gpio"), "monolcd-"));

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		if (exists("/sys/module/%s", modules[i]))
			unload(modules[i]);
}
