// SPDX-License-Identifier: GPL-2.0-only
#include "e2e.h"

static void set_size(struct glass *glass, long width, long height)
{
	CHECK(width > 0 && width <= GLASS_MAX_WIDTH);
	CHECK(height > 0 && height <= GLASS_MAX_HEIGHT);
	memset(glass, 0, sizeof(*glass));
	glass->width = width;
	glass->height = height;
}

void glass_read(const struct panel *panel, struct glass *glass)
{
	size_t size, pitch;
	char *pbm = read_bytes(str(SIM_DIR "/panels/%s/picture", panel->name),
			       &size);
	char *bits = pbm + strlen("P4");
	long width = strtol(bits, &bits, 10);
	long height = strtol(bits, &bits, 10);

	set_size(glass, width, height);
	pitch = (width + 7) / 8;
	bits++;
	CHECK_EQ(pbm + size - bits, pitch * height);
	for (unsigned int y = 0; y < glass->height; y++, bits += pitch)
		for (unsigned int x = 0; x < glass->width; x++)
			glass->dot[y][x] = bits[x / 8] & (0x80 >> x % 8);
	free(pbm);
}

void glass_blank(const struct panel *panel, struct glass *glass)
{
	char *state = sim_read(panel, "state");

	set_size(glass, field(state, "width"), field(state, "height"));
}

void glass_random(const struct panel *panel, struct glass *glass)
{
	glass_blank(panel, glass);
	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			glass->dot[y][x] = random_below(2);
}

unsigned int glass_count(const struct glass *glass)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			count += glass->dot[y][x];
	return count;
}

size_t glass_pack(const struct glass *glass, uint8_t *bytes)
{
	size_t pitch = (glass->width + 7) / 8;

	memset(bytes, 0, pitch * glass->height);
	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			bytes[y * pitch + x / 8] |= glass->dot[y][x] << x % 8;
	return pitch * glass->height;
}

void glass_draw(const struct panel *panel, const struct glass *glass)
{
	uint8_t bytes[GLASS_MAX_WIDTH * GLASS_MAX_HEIGHT / 8];
	size_t size = glass_pack(glass, bytes);
	int fd = MUST(open(panel->fb, O_WRONLY));

	CHECK_EQ(MUST(write(fd, bytes, size)), size);
	MUST(fsync(fd));
	MUST(close(fd));
}

/* Returns how many dots differ, and the first of them. */
static unsigned int compare(const struct panel *panel,
			    const struct glass *wanted, char **first)
{
	unsigned int wrong = 0;
	struct glass shown;

	glass_read(panel, &shown);
	CHECK_EQ(shown.width, wanted->width);
	CHECK_EQ(shown.height, wanted->height);
	for (unsigned int y = 0; y < shown.height; y++)
		for (unsigned int x = 0; x < shown.width; x++)
			if (shown.dot[y][x] != wanted->dot[y][x] && !wrong++)
				*first = str("%u,%u is %s", x, y,
					     shown.dot[y][x] ? "on" : "off");
	return wrong;
}

bool glass_shows(const struct panel *panel, const struct glass *wanted)
{
	char *first;

	return !compare(panel, wanted, &first);
}

void check_glass(struct place at, const struct panel *panel,
		 const struct glass *wanted)
{
	char *first;
	unsigned int wrong = compare(panel, wanted, &first);

	if (wrong)
		test_fail(at.file, at.line,
			  "%s differs from %s in %u dots; first, %s\n%s",
			  panel->name, at.code, wrong, first,
			  sim_read(panel, "violations"));
}
