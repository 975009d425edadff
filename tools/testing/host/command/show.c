// SPDX-License-Identifier: GPL-2.0-only
/* monolcd show, on files that Netpbm's converters make. */
#include "command.h"

#include <jpeglib.h>

#define SHOW	"monolcd show --ascii --preview "
#define AS_DOTS	"| pamtopnm -plain | tail -n +3 | tr -dc 01 | tr 10 '.#'"

/* Blocks of 8x8 survive JPEG; the shape has no symmetry. */
static void make_shape(void)
{
	write_file("small.pbm", "P1 4 3 0111 0001 1010");
	EXPECT(0, "pamenlarge 8 small.pbm >in.pbm; pamdepth 255 in.pbm >in.pgm");
}

#define SHAPE "#...\n###.\n.#.#\n"

static const struct format {
	const char *label, *command;
} formats[] = {
	{ "raw pbm", "cat in.pbm" },
	{ "plain pbm", "pamtopnm -plain in.pbm" },
	{ "pgm", "cat in.pgm" },
	{ "16-bit pgm", "pamdepth 65535 in.pgm" },
	{ "ppm", "pgmtoppm yellow in.pgm" },
	{ "1-bit png", "pnmtopng in.pbm" },
	{ "interlaced png", "pnmtopng -interlace -force in.pgm" },
	{ "palette png", "pgmtoppm navy-yellow in.pgm | pnmtopng" },
	{ "16-bit png",
	  "pamdepth 65535 in.pgm | pgmtoppm rgb:00ff/0/0-rgb:ff00/ff00/0 | pamtopng" },
	{ "png with alpha", "pgmmake 1 32 24 | pnmtopng -force -alpha in.pgm" },
	{ "png with a clear colour",
	  "pgmtoppm cyan-yellow in.pgm | pnmtopng -transparent cyan" },
	{ "black cut-out", "pgmmake 0 32 24 | pnmtopng -force -alpha in.pgm" },
	{ "jpeg", "pgmtoppm navy-yellow in.pgm | pnmtojpeg -sample=1x1" },
	{ "progressive jpeg", "pnmtojpeg -progressive in.pgm" },
	{ "large jpeg", "pamenlarge 100 in.pgm | pnmtojpeg" },
	{ "large pbm", "pamenlarge 41 in.pbm" },
	{ "gif", "pamtogif in.pgm" },
	{ "interlaced gif", "pamtogif -interlace in.pgm" },
	{ "gif with a clear colour",
	  "pgmtoppm cyan-yellow in.pgm | pamtogif -transparent cyan" },
};

TEST_EACH(show_reads, formats, format)
{
	make_shape();
	EXPECT(0, "%s >file", format->command);
	CHECK_STR(EXPECT(0, SHOW "4x3 --dither none file"), SHAPE);
	CHECK_STR(EXPECT(0, "cat file | " SHOW "32x24 --dither none - | tr -d '\\n'"),
		  EXPECT(0, "cat in.pbm " AS_DOTS));

	CHECK_HAS(EXPECT(3, "head -c $(($(wc -c <file) * 2 / 3)) file | "
			 SHOW "4x3 -"), "standard input: a damaged");
}

static void write_cmyk(const char *path)
{
	struct jpeg_compress_struct jpeg;
	struct jpeg_error_mgr errors;
	FILE *file = fopen(path, "wb");
	JSAMPLE row[16 * 4], *rows = row;

	/* As Adobe writes it, 255 is no ink: the right half is black. */
	memset(row, 255, sizeof(row));
	for (int x = 8; x < 16; x++)
		row[4 * x + 3] = 0;

	jpeg.err = jpeg_std_error(&errors);
	jpeg_create_compress(&jpeg);
	jpeg_stdio_dest(&jpeg, file);
	jpeg.image_width = 16;
	jpeg.image_height = 8;
	jpeg.input_components = 4;
	jpeg.in_color_space = JCS_CMYK;
	jpeg_set_defaults(&jpeg);
	jpeg_start_compress(&jpeg, TRUE);
	while (jpeg.next_scanline < jpeg.image_height)
		jpeg_write_scanlines(&jpeg, &rows, 1);
	jpeg_finish_compress(&jpeg);
	fclose(file);
}

TEST(show_reads_cmyk)
{
	write_cmyk("file");
	CHECK_STR(EXPECT(0, SHOW "2x1 file"), "#.\n");
}

/* By EXIF orientation: what makes the stored picture from the upright one. */
static const char *const flips[] = {
	"-null", "-lr", "-r180", "-tb", "-xy", "-ccw",
	"-xform=transpose,leftright,topbottom", "-cw",
};

/* A PNG chunk's CRC-32 is also the one that gzip puts in its trailer. */
#define CRC_OF_CHUNK \
	"gzip <chunk | tail -c 8 | head -c 4 | od -An -vto1 -w1 | tac | " \
	"tr ' ' '\\\\' | tr -d '\\n'"

TEST_EACH(show_turns_upright, flips, flip)
{
	make_shape();
	EXPECT(0, "printf 'MM\\0*\\0\\0\\0\\10\\0\\1%s\\%o\\0\\0\\0\\0\\0\\0' >tiff",
	       "\\1\\22\\0\\3\\0\\0\\0\\1\\0", (int)(flip - flips + 1));
	EXPECT(0, "pamflip %s in.pgm >stored", *flip);

	EXPECT(0, "printf '\\0\\42Exif\\0\\0' | cat - tiff >exif");
	EXPECT(0, "pnmtojpeg -exif=exif stored >file");
	CHECK_STR(EXPECT(0, SHOW "4x3 file"), SHAPE);

	EXPECT(0, "pnmtopng stored >png; printf eXIf | cat - tiff >chunk");
	EXPECT(0, "{ head -c 33 png; printf '\\0\\0\\0\\32'; cat chunk; %s; } >file",
	       "printf \"$(" CRC_OF_CHUNK ")\"; tail -c +34 png");
	CHECK_STR(EXPECT(0, SHOW "4x3 file"), SHAPE);
}

static const struct placing {
	const char *arguments, *dots;
} placings[] = {
	{ "8x3", "..#.....\n..###...\n...#.#..\n" },
	{ "4x5 --invert", "....\n.###\n...#\n#.#.\n....\n" },
	{ "2x3 --fit fill", "..\n##\n#.\n" },
	{ "8x3 --fit stretch", "##......\n######..\n..##..##\n" },
	{ "2x1 --fit none", "##\n" },
};

TEST_EACH(show_places, placings, placing)
{
	make_shape();
	CHECK_STR(EXPECT(0, SHOW "%s small.pbm", placing->arguments),
		  placing->dots);
}

static int dots_on(const char *grey, const char *options)
{
	return occurrences(EXPECT(0, "pgmmake %s 300 300 | " SHOW "64x64 %s -",
				  grey, options), "#");
}

TEST(show_dithers_to_the_brightness)
{
	CHECK_LE(abs(dots_on("0.25", "") - 1024), 48);
	CHECK_LE(abs(dots_on("0.75", "") - 3072), 48);
	CHECK_EQ(dots_on("0.25", "--dither ordered"), 1024);
	CHECK_EQ(dots_on("0.25", "--dither ordered --invert"), 3072);
	CHECK_EQ(dots_on("0.25", "--dither none --threshold 65"), 0);
	CHECK_EQ(dots_on("0.25", "--dither none --threshold 64"), 4096);
}

TEST(show_averages_fine_detail)
{
	char *dots = EXPECT(0, "pbmmake -gray 2048 2048 | " SHOW "64x64 -");

	CHECK_LE(abs(occurrences(dots, "#") - 2048), 48);
}

#define PATCH(from, to) "LC_ALL=C sed 's/" from "/" to "/'"

static const struct bad_file {
	const char *label, *command, *message;
} bad_files[] = {
	{ "empty", "true", "is empty" },
	{ "text", "echo '<html>'", "is not a PNG, JPEG, GIF" },
	{ "endless", "yes", "over 64 MiB" },
	{ "no pixels", "echo P5 0 0 255", "Width is zero" },
	{ "huge pgm", "echo P5 60000 60000 255", "60000x60000" },
	{ "huge png", "pbmmake 9000 9000 | pnmtopng", "9000x9000" },
	{ "huge gif",
	  "printf 'GIF89a\\377\\377\\377\\377\\200\\0\\0aaabbb,\\0\\0\\0\\0\\1\\0\\1\\0\\0\\2'",
	  "65535x65535" },
	{ "huge jpeg", "pgmmake 0 8 8 | pnmtojpeg | "
	  PATCH("\\x08\\x00\\x08\\x00\\x08", "\\x08\\xf0\\x00\\xf0\\x00"),
	  "61440x61440" },
	{ "png checksum",
	  "pgmramp -lr 64 64 | pnmtopng | " PATCH("IDAT.", "IDAT1"),
	  "a damaged PNG" },
};

TEST_EACH(show_refuses, bad_files, bad)
{
	struct result result = shell("%s | " SHOW "8x8 -", bad->command);

	CHECK_HAS(result.err, bad->message);
	CHECK_STR(result.out, "");
	CHECK_EQ(result.status, 3);
}
