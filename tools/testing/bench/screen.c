// SPDX-License-Identifier: GPL-2.0-only
/* Starts a subject's panels, and makes what is written to them. */
#include "bench.h"

#define CELL_WIDTH	6
#define CELL_HEIGHT	8

/* The kernel's driver reaches its backpack through a GPIO driver. */
static void attach_to_expander(struct panel *panel, const char *model)
{
	board_control("i2c7", "add pcf8574 0x26");
	panel_attach_to(panel, "i2c7-26", model);
	CHECK_EQ(panel_bind(panel_find("7-0026")), 0);
}

static void attach(const struct subject *subject, struct panel *panel,
		   unsigned int index)
{
	/* fbtft claims E high, which spoils its first display-on. */
	char *model = str("%s %s", subject->model,
			  subject->peer ? "running forgiving" : "warm");
	unsigned int line = subject->panels > 1 ? 16 * index : 16;

	if (strstr(subject->board, "i2c") || strstr(subject->board, "spi")) {
		if (subject->peer)
			attach_to_expander(panel, str("%s ywrobot", model));
		else
			panel_attach(panel, "%s", model);
		return;
	}

	if (subject->peer && subject->chips > 1)
		model = str("%s data=%u-%u e=%u rs=%u cs1=%u cs2=%u rw=%u", model,
			    line, line + 7, line + 8, line + 9, line + 10,
			    line + 11, line + 12);
	panel_attach_to(panel, subject->board,
			str("%s%s", model, wiring_words(panel)));
	board_control(subject->board, "deferred 1");
}

static void screen_open(const struct subject *subject, struct screen *screen,
			unsigned int index)
{
	struct panel *panel;

	panel = panel_find(subject->panels > 1 ?
			   str("%s%u", subject->device, index) :
			   subject->device);
	attach(subject, panel, index);
	CHECK_EQ(panel_bind(panel), 0);
	if (!subject->peer)
		CHECK_EQ(panel_set(panel, "refresh_interval_ms", "0"), 0);

	screen->panel = panel;
	screen->graphic = panel->fb[0];
	screen->rgb565 = subject->peer;
	screen->fd = MUST(open(screen->graphic ? panel->fb :
			       subject->peer ? "/dev/lcd" : panel->text,
			       O_WRONLY));

	glass_blank(panel, &screen->glass);
	memset(screen->text, 'a', sizeof(screen->text));
	screen_change(screen, FULL);
	screen_write(screen);
	fsync(screen->fd);
}

struct screen *screens_open(const struct subject *subject)
{
	struct screen *screens = calloc(subject->panels, sizeof(*screens));

	CHECK(screens);
	test_time_limit(600);
	for (unsigned int i = 0; i < subject->panels; i++)
		screen_open(subject, &screens[i], i);

	return screens;
}

/* A peer's broken limits are a figure, and ours are a failure. */
void screens_close(const struct subject *subject, struct screen *screens)
{
	for (unsigned int i = 0; i < subject->panels; i++) {
		MUST(close(screens[i].fd));
		if (subject->peer)
			panel_detach(screens[i].panel);
	}
	free(screens);
}

static char another_letter(char letter)
{
	return 'a' + (letter - 'a' + 1 + random_below(25)) % 26;
}

static void change_text(struct screen *screen, enum work work)
{
	char *cells = screen->text[0];
	size_t first = sizeof(screen->text);

	if (work == FULL) {
		first = 0;
	} else if (work == SCROLL) {
		first -= COLUMNS;
		memmove(cells, cells + COLUMNS, first);
	} else if (work != SAME) {
		cells[7] = another_letter(cells[7]);
	}
	for (size_t i = first; i < sizeof(screen->text); i++)
		cells[i] = another_letter(cells[i]);

	screen->size = sprintf((char *)screen->bytes, "\033[H");
	for (unsigned int row = 0; row < ROWS; row++)
		screen->size += sprintf((char *)screen->bytes + screen->size,
					"%.*s\n", COLUMNS, screen->text[row]);
}

static void scatter(struct glass *glass, unsigned int width, unsigned int top,
		    unsigned int bottom)
{
	for (unsigned int y = top; y < bottom; y++)
		for (unsigned int x = 0; x < width; x++)
			glass->dot[y][x] = random_below(2);
}

static void change_dots(struct screen *screen, enum work work)
{
	struct glass *glass = &screen->glass;
	unsigned int kept = glass->height - CELL_HEIGHT;
	uint8_t *byte = screen->bytes;

	if (work == FULL) {
		scatter(glass, glass->width, 0, glass->height);
	} else if (work == SCROLL) {
		memmove(glass->dot, glass->dot + CELL_HEIGHT,
			kept * sizeof(glass->dot[0]));
		scatter(glass, glass->width, kept, glass->height);
	} else if (work == TICK) {
		scatter(glass, CELL_WIDTH, 0, CELL_HEIGHT);
	} else if (work == ONE_DOT) {
		glass->dot[20][70] ^= true;
	}

	if (!screen->rgb565) {
		screen->size = glass_pack(glass, screen->bytes);
		return;
	}
	/* To fbtft, black is a dot that is on. */
	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++, byte += 2)
			memset(byte, glass->dot[y][x] ? 0 : 0xff, 2);
	screen->size = byte - screen->bytes;
}

void screen_change(struct screen *screen, enum work work)
{
	if (screen->graphic)
		change_dots(screen, work);
	else
		change_text(screen, work);
}

/* Returns how long write() took, in ms. */
double screen_write(struct screen *screen)
{
	uint64_t began;
	ssize_t size;

	if (screen->graphic)
		MUST(lseek(screen->fd, 0, SEEK_SET));
	began = now_ns();
	size = write(screen->fd, screen->bytes, screen->size);
	began = now_ns() - began;
	CHECK_EQ(size, screen->size);

	return began / 1e6;
}

void screen_check(const struct screen *screen)
{
	if (screen->graphic)
		CHECK_GLASS(screen->panel, &screen->glass);
	else
		CHECK_STR(sim_read(screen->panel, "text"),
			  (char *)screen->bytes + strlen("\033[H"));
}
