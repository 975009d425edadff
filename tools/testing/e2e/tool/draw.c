// SPDX-License-Identifier: GPL-2.0-only
/* list, show, shot and test, to the simulated glass. */
#include "tool.h"

static const struct graphic {
	const char *label, *model;
} graphics[] = {
	{ "agm12864a", "agm12864a warm" },
	{ "cfag16080a", "cfag16080a warm" },
	{ "cfag14432c", "cfag14432c warm" },
	{ "depth16", "wg12864b warm" },
	{ "depth32", "cfag14432c warm" },
};

/* In a PGM, white is a dot on. */
static void save_pgm(const struct glass *glass, const char *path)
{
	FILE *out = fopen(path, "w");

	fprintf(out, "P5 %u %u 255\n", glass->width, glass->height);
	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			putc(glass->dot[y][x] * 255, out);
	fclose(out);
}

TEST(no_panel)
{
	CHECK_STR(EXPECT(0, "monolcd list --json"), "[]\n");
	CHECK_HAS(EXPECT(4, "monolcd shot"), "no panel is running");
}

TEST(list_and_choose)
{
	struct panel *text = panel_start("auxdisplay", "cfah2004a warm");
	struct panel *dots;

	CHECK_HAS(EXPECT(4, "monolcd show x"), "only text");
	dots = panel_start("lcd-agm12864a", "agm12864a warm");
	CHECK_STR(EXPECT(0, "monolcd list | tr -s ' '"),
		  str("LABEL CONTROLLER TEXT FRAMEBUFFER DEVICE\n"
		      "agm12864a ks0108 %s 21x8 %s 128x64, 1 bpp lcd-agm12864a\n"
		      "cfah2004a hd44780 /dev/lcd 20x4 - auxdisplay\n",
		      dots->text, dots->fb));
	CHECK_STR(EXPECT(0, "monolcd list --json | /usr/bin/jq -c '%s'",
			 ".[] | [.label, .text.rows, .fb.width, .counters.errors]"),
		  "[\"agm12864a\",8,128,0]\n[\"cfah2004a\",4,null,0]\n");

	panel_print(text, "\fone");
	CHECK_HAS(EXPECT(0, "monolcd shot -p /dev/lcd"), "│one ");
	CHECK_HAS(EXPECT(4, "monolcd shot -p door"), "cfah2004a (/dev/lcd)");
	CHECK_HAS(EXPECT(2, "monolcd shot --png /tmp/x"), "--panel");
	CHECK_HAS(EXPECT(5, "su nobody -c 'monolcd test'"), "video group");
}

TEST_EACH(show_and_shot, graphics, g)
{
	struct panel *panel = panel_start(device_of(g->label), "%s", g->model);
	struct glass wanted;

	glass_random(panel, &wanted);
	save_pgm(&wanted, "/tmp/in.pgm");
	EXPECT(0, "monolcd show /tmp/in.pgm");
	CHECK_GLASS(panel, &wanted);
	CHECK_STR(EXPECT(0, "monolcd shot --ascii"), dots_of(panel));

	EXPECT(0, "monolcd shot --png /tmp/shot.png --scale 3");
	EXPECT(3, "head -c 900 /tmp/shot.png | monolcd show --invert -");
	CHECK_GLASS(panel, &wanted);

	EXPECT(0, "monolcd test off");
	CHECK_LACKS(dots_of(panel), "#");
	EXPECT(0, "monolcd show - </tmp/shot.png");
	CHECK_GLASS(panel, &wanted);
}

TEST(shot_follows_the_driver)
{
	static const char *const settings[][2] = {
		{ "threshold", "90" }, { "dither", "1" }, { "invert", "1" },
	};
	struct panel *panel = panel_start("depth16", "wg12864b warm");
	int fd = MUST(open(panel->fb, O_WRONLY));
	uint16_t pixels[128 * 64];

	random_fill(pixels, sizeof(pixels));
	MUST(write(fd, pixels, sizeof(pixels)));
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		CHECK(!panel_set(panel, settings[i][0], "%s", settings[i][1]));
		MUST(fsync(fd));
		CHECK_STR(EXPECT(0, "monolcd shot --ascii"), dots_of(panel));
	}
}

TEST(shot_of_text)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	panel_print(panel, "\fT\n21 °C");
	CHECK_HAS(EXPECT(0, "monolcd shot"), "│21 °C               │\n");
	CHECK_HAS(EXPECT(0, "monolcd shot -o - | monolcd show -a %s -",
			 "--preview 121x37"), "\n.#####.....");
}

TEST(shot_has_what_the_glass_has)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	panel_print(panel, "\fЗвезда по имени\nСолнце");
	CHECK_HAS(EXPECT(0, "monolcd shot -a"), "ЗвеЗда по иМени ");
	CHECK_HAS(EXPECT(0, "monolcd shot -a"), "\nСолнце ");
	CHECK_EQ(sim_cell(panel, 3, 0), sim_cell(panel, 0, 0));
	CHECK_EQ(sim_cell(panel, 11, 0), 'M');
	CHECK_HAS(read_file("%s", panel->text), "Звезда по имени");

	panel_print(panel, "\f\033[LG315;\3");
	CHECK_HAS(EXPECT(0, "monolcd shot -o - | monolcd show -a %s -",
			 "--preview 121x37"), "\n.#.#.#....");
}

static const char *const roms[] = {
	"a00", "a02", "western", "cyrillic", "st7032"
};

TEST_EACH(test_rom_names_the_rom, roms, rom)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm rom=%s",
					  *rom);
	char *said;

	CHECK(!panel_set(panel, "charset", "raw"));
	said = EXPECT(0, "monolcd test rom");
	CHECK_HAS(said, str("  %s  rom=%s\n",
			    strtok(sim_read(panel, "unicode"), " "), *rom));
}

TEST(test_rom_needs_a_rom)
{
	panel_start("lcd-agm12864a", "agm12864a warm");
	CHECK_HAS(EXPECT(4, "monolcd test rom"), "has a choice of ROM");
}

TEST(test_text)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	CHECK(!panel_set(panel, "terminal", "1"));
	CHECK_HAS(EXPECT(0, "monolcd test --ascii"), TEXT_CARD);
	CHECK_STR(sim_read(panel, "text"), TEXT_CARD);
	EXPECT(0, "monolcd test on");
	CHECK_EQ(occurrences(sim_read(panel, "cells"), "ff"), 80);
}

static const char *const turned[] = { "turned90", "turned180", "turned270" };

TEST_EACH(test_ignores_rotation_and_invert, turned, name)
{
	struct panel *panel = panel_start(*name, "cfag14432c warm");
	char *said = EXPECT(0, "monolcd test --ascii");

	CHECK_HAS(dots_of(panel), "##########\n#");
	CHECK_HAS(said, dots_of(panel));
}

/* The instructions that fill the glass can do without this line. */
static const struct field {
	const char *name;
	unsigned int line;
} fields[] = {
	{ "agm12864a", 1 }, { "cfag16080a", 6 }, { "cfag14432c", 6 },
};

/* Which dots a data line carries is the model's word, not the command's. */
TEST_EACH(test_bits_gives_each_line_a_field, fields, f)
{
	struct panel *panel = panel_start(device_of(f->name), "%s warm",
					  f->name);
	struct glass pattern, line;

	EXPECT(0, "monolcd test bits");
	glass_read(panel, &pattern);

	EXPECT(0, "monolcd test off");
	sim_control(panel, "stuck d%d 0", f->line);
	EXPECT(0, "monolcd test on");
	glass_read(panel, &line);
	panel_detach(panel);

	for (unsigned int y = 8; y < 16; y++)
		for (unsigned int x = 0; x < pattern.width; x++)
			if (x * 8 / pattern.width == f->line)
				CHECK_EQ(pattern.dot[y][x], !line.dot[y][x]);
}
