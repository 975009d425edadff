// SPDX-License-Identifier: GPL-2.0-only
#include "fb-tools/manual.h"

#define CLIP_FRAMES	8
#define LIBRARIES	"/usr/lib/aarch64-linux-gnu"

static struct glass picture;

/* Orange on blue: a program that swapped red and blue would invert it. */
static void save_random(const struct panel *panel, const char *path)
{
	FILE *file = fopen(path, "w");

	CHECK(file);
	glass_random(panel, &picture);
	fprintf(file, "P6\n%u %u\n255\n", picture.width, picture.height);
	for (unsigned int y = 0; y < picture.height; y++)
		for (unsigned int x = 0; x < picture.width; x++)
			fwrite(picture.dot[y][x] ? "\xff\x70\x00" :
						   "\x00\x70\xff", 3, 1, file);
	MUST(fclose(file));
}

static struct panel *start(unsigned int depth)
{
	struct panel *panel = manual_panel();

	/* Packages leave these links to their installation scripts. */
	setenv("LD_LIBRARY_PATH", LIBRARIES "/blas:" LIBRARIES "/lapack", 1);
	test_time_limit(600);
	CHECK_EQ(run("/usr/bin/fbset -fb /dev/fb1 -depth %u", depth), 0);
	save_random(panel, "picture.ppm");
	return panel;
}

static void convert(const char *arguments)
{
	CHECK_EQ(run("ffmpeg -nostdin -v error -y %s", arguments), 0);
}

TEST(ffmpeg_still)
{
	struct panel *panel = start(32);

	convert("-i picture.ppm picture.png");
	manual_run("ffmpeg -i");
	EVENTUALLY(glass_shows(panel, &picture));
}

TEST(ffmpeg_clip)
{
	struct panel *panel = start(32);

	for (int i = 0; i < CLIP_FRAMES; i++)
		save_random(panel, str("frame%d.ppm", i));
	convert("-r 2 -i frame%d.ppm -c:v ffv1 clip.mkv");
	manual_run("ffmpeg -re");
	EVENTUALLY(glass_shows(panel, &picture));
	CHECK_LE(CLIP_FRAMES / 2, panel_get_number(panel, "counters/frames"));
}

static const struct {
	const char *name;
	unsigned int depth;
} depths[] = { { "16", 16 }, { "32", 32 } };

TEST_EACH(fbi, depths, row)
{
	struct panel *panel = start(row->depth);

	convert("-i picture.ppm picture.png");
	manual_run("fbi");
	EVENTUALLY(glass_shows(panel, &picture));
	CHECK_EQ(run("kill $(pidof fbi)"), 0);
	EVENTUALLY(run("pidof fbi"));
}

TEST_EACH(fbsplash, depths, row)
{
	struct panel *panel = start(row->depth);

	manual_run("busybox fbsplash");
	EVENTUALLY(glass_shows(panel, &picture));
}

TEST(python_example)
{
	struct panel *panel = start(1);

	CHECK_EQ(run("python3 /etc/example"), 0);
	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 128; x++)
			picture.dot[y][x] = x % 127 == 0 || y % 63 == 0;
	CHECK_GLASS(panel, &picture);
}
