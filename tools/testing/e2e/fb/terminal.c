// SPDX-License-Identifier: GPL-2.0-only
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <sys/ioctl.h>

#include "terminal.h"

#define SHOWN		1
#define HIDDEN		2
#define GLYPH_PITCH	32
#define VCSA_HEADER	4

bool fbcon_is_bound(void)
{
	/* The dummy console is unbound for as long as fbcon has its place. */
	return !atoi(read_file("/sys/class/vtconsole/vtcon0/bind"));
}

void terminal_show_kernel_messages(int terminal, bool show)
{
	char request[] = { TIOCL_SETKMSGREDIRECT, show ? SHOWN : HIDDEN };

	MUST(ioctl(terminal, TIOCLINUX, request));
}

int terminal_open(void)
{
	int terminal = MUST(open(str("/dev/tty%d", SHOWN), O_RDWR | O_NOCTTY));

	close(MUST(open(str("/dev/tty%d", HIDDEN), O_RDWR | O_NOCTTY)));
	terminal_show_kernel_messages(terminal, false);
	terminal_print(terminal, "\ec\e[?25l");
	return terminal;
}

void terminal_print(int terminal, const char *text, ...)
{
	char *bytes = FORMATTED(text);

	CHECK_EQ(write(terminal, bytes, strlen(bytes)), strlen(bytes));
	free(bytes);
}

void terminal_draw(int terminal, unsigned int width, unsigned int height,
		   struct glass *picture)
{
	static uint8_t glyphs[512][GLYPH_PITCH];
	struct console_font_op font = {
		KD_FONT_OP_GET, 0, 8, GLYPH_PITCH, 512, glyphs[0]
	};
	uint8_t *vcsa = read_bytes(str("/dev/vcsa%d", SHOWN), NULL);
	unsigned int rows = vcsa[0], columns = vcsa[1];

	MUST(ioctl(terminal, KDFONTOP, &font));
	CHECK_EQ(columns, width / font.width);
	CHECK_EQ(rows, height / font.height);

	*picture = (struct glass){ width, height };
	for (unsigned int y = 0; y < rows * font.height; y++) {
		for (unsigned int x = 0; x < columns * font.width; x++) {
			size_t cell = y / font.height * columns + x / 8;
			uint8_t *glyph = glyphs[vcsa[VCSA_HEADER + 2 * cell]];

			picture->dot[y][x] = glyph[y % font.height] &
					     0x80 >> x % 8;
		}
	}
}
