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
	{ "large progressive jpeg", "pamenlarge 172 in.pgm | pnmtojpeg -progressive" },
	{ "1-bit bmp", "ppmtobmp in.pbm" },
	{ "4-bit bmp", "pgmtoppm navy-yellow in.pgm | ppmtobmp -bpp 4" },
	{ "os/2 bmp", "pgmtoppm navy-yellow in.pgm | ppmtobmp -os2 -bpp 8" },
	{ "24-bit bmp", "pgmtoppm navy-yellow in.pgm | ppmtobmp -bpp 24" },
	{ "xbm", "pnminvert in.pbm | pbmtoxbm" },
	{ "x10 xbm", "pnminvert in.pbm | pbmtoxbm -x10" },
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

/* A BMP of 4x3. Between the header's fields and the pixels comes @colours. */
#define BMP(header, height, depth, compression, offset, colours) \
	"BM\\0\\0\\0\\0\\0\\0\\0\\0" offset "\\0\\0\\0" header "\\0\\0\\0" \
	"\\4\\0\\0\\0" height "\\1\\0" depth "\\0" compression "\\0\\0\\0" \
	ZERO ZERO ZERO ZERO ZERO colours
#define ZERO	"\\0\\0\\0\\0"
#define UP	"\\3\\0\\0\\0"
#define DOWN	"\\375\\377\\377\\377"
#define TWO	ZERO "\\377\\377\\377\\0"
#define RGBA	"\\0\\17\\0\\0\\360\\0\\0\\0\\17\\0\\0\\0\\0\\360\\0\\0"
#define PIXELS(a, b, c, d)	"" a b c d
#define SHAPED(on, off) \
	PIXELS(on, off, off, off) "" PIXELS(on, on, on, off) "" PIXELS(off, on, off, on)

static const struct format typed[] = {
	{ "top-down bmp", BMP("(", DOWN, "\\10", "\\0", ">", TWO)
	  SHAPED("\\1", "\\0") },
	{ "555 bmp", BMP("(", DOWN, "\\20", "\\0", "\\66", "")
	  SHAPED("\\340\\3", "\\37\\174") },
	{ "565 bmp", BMP("(", DOWN, "\\20", "\\3", "B",
			 "\\0\\370\\0\\0\\340\\7\\0\\0\\37\\0\\0\\0")
	  SHAPED("\\0\\377", "\\377\\0") },
	{ "32-bit bmp", BMP("(", DOWN, "\\40", "\\0", "\\66", "")
	  SHAPED("\\0\\377\\0\\0", "\\377\\0\\0\\377") },
	{ "bmp with alpha", BMP("\\70", DOWN, "\\20", "\\3", "F", RGBA)
	  SHAPED("\\377\\377", "\\377\\17") },
	{ "bmp with unused alpha", BMP("\\70", DOWN, "\\20", "\\3", "F", RGBA)
	  SHAPED("\\377\\17", "\\0\\0") },
	{ "rle8 bmp", BMP("(", UP, "\\10", "\\1", ">", TWO)
	  "\\0\\3\\0\\1\\0\\0\\1\\1\\0\\0\\3\\1\\0\\0\\1\\1\\0\\1" },
	{ "rle4 bmp", BMP("(", UP, "\\4", "\\2", ">", TWO)
	  "\\0\\2\\1\\0\\3\\20\\0\\0\\0\\3\\21\\20\\0\\0\\2\\20\\0\\1" },
	{ "xbm with comments", "\\357\\273\\277/* Made by hand */\\r\\n"
	  "#define a_width 4\\r\\n#define a_height 3\\r\\n"
	  "const uint8_t a_bits[] PROGMEM = { 0x01, /* 1 */ 7, // 2\\n 0X0A };" },
	{ "pgm with no newline", "P2 4 3 9 9 0 0 0 9 9 9 0 0 9 0 9" },
	{ "marked pbm", "\\357\\273\\277P1 4 3 0111 0001 1010" },
};

TEST_EACH(show_reads_bytes, typed, format)
{
	CHECK_STR(EXPECT(0, "printf '%s' | " SHOW "4x3 --dither None -",
			 format->command), SHAPE);
}

/* Netpbm would take long over so many pixels. */
static void write_photo(unsigned int width, unsigned int height, bool progressive)
{
	JSAMPLE *row = calloc(width, 3);
	struct jpeg_compress_struct jpeg;
	struct jpeg_error_mgr errors;
	FILE *file = fopen("photo", "wb");

	jpeg.err = jpeg_std_error(&errors);
	jpeg_create_compress(&jpeg);
	jpeg_stdio_dest(&jpeg, file);
	jpeg.image_width = width;
	jpeg.image_height = height;
	jpeg.input_components = 3;
	jpeg.in_color_space = JCS_RGB;
	jpeg_set_defaults(&jpeg);
	if (progressive)
		jpeg_simple_progression(&jpeg);
	jpeg_start_compress(&jpeg, TRUE);
	for (unsigned int y = 0; y < height; y++) {
		for (int x = 0; x < 4; x++)
			memset(row + x * (width / 4) * 3,
			       SHAPE[y * 3 / height * 5 + x] == '#' ? 220 : 30,
			       width / 4 * 3);
		jpeg_write_scanlines(&jpeg, &row, 1);
	}
	jpeg_finish_compress(&jpeg);
	fclose(file);
}

TEST(show_takes_a_photo_in_little_memory)
{
	const char *show = "ulimit -v 120000; " SHOW "4X3 --dither none photo";

	if (shell("ulimit -v 120000; monolcd --version").status)
		test_skip("the address sanitizer needs more");

	write_photo(9248, 6936, false);
	CHECK_STR(EXPECT(0, "%s", show), SHAPE);
	write_photo(9248, 6936, true);
	CHECK_STR(EXPECT(0, "%s", show), SHAPE);

	/* This one is scaled by a quarter, and so needs all its scans. */
	write_photo(12000, 4000, true);
	CHECK_HAS(EXPECT(1, "%s", show), "photo: out of memory");
}

static const struct faint {
	const char *label, *command, *options, *dots, *message;
} faints[] = {
	{ "red", "pgmtoppm red in.pgm", "--dither none", SHAPE,
	  "too dark to show as it is; using --threshold 39" },
	{ "red cut-out", "ppmmake red 32 24 | pnmtopng -force -alpha in.pgm",
	  "--dither none", SHAPE, "too dark" },
	{ "dim", "pgmtoppm rgb:14/14/14 in.pgm", "", SHAPE, "too dark" },
	{ "pale", "pgmtoppm yellow-white in.pgm", "--dither none", SHAPE,
	  "too pale" },
	{ "own threshold", "pgmtoppm red in.pgm", "--dither none -t 99",
	  "....\n....\n....\n", "no dot on; try --threshold 39" },
	{ "black", "pgmmake 0 4 3", "", "....\n....\n....\n", "is black or" },
	{ "white", "pgmmake 1 4 3", "-i", "....\n....\n....\n", "is white or" },
};

TEST_EACH(show_is_never_blank_in_silence, faints, faint)
{
	struct result result;

	make_shape();
	result = shell("%s | " SHOW "4x3 %s -", faint->command, faint->options);
	CHECK_STR(result.out, faint->dots);
	CHECK_HAS(result.err, faint->message);
	CHECK_EQ(result.status, 0);
}

/* 4x1, black and white. A frame is one dot; @flags has disposal and clear. */
#define GIF(loops) "GIF89a\\4\\0\\1\\0\\200\\0\\0\\0\\0\\0\\377\\377\\377" loops
#define LOOPS(count) "!\\377\\13NETSCAPE2.0\\3\\1" count "\\0\\0"
#define FRAME(x, flags, code) \
	"!\\371\\4" flags "\\2\\0\\0\\0," x "\\0\\0\\0\\1\\0\\1\\0\\0\\2\\2" code "\\1\\0"
#define WHITE(x, flags)	FRAME(x, flags, "L")
#define BLACK(x, flags)	FRAME(x, flags, "D")
#define KEEP		"\\4"
#define TWO_FRAMES	WHITE("\\0", KEEP) "" WHITE("\\1", KEEP)

static const struct film {
	const char *label, *bytes, *options, *frames;
} films[] = {
	{ "unasked", GIF("") TWO_FRAMES ";", "", "#... " },
	{ "adding", GIF("") TWO_FRAMES BLACK("\\0", KEEP) ";", "--animate",
	  "#...  ##..  .#.. " },
	{ "transparent", GIF("") TWO_FRAMES BLACK("\\0", "\\5") ";", "--animate",
	  "#...  ##..  ##.. " },
	{ "cleared", GIF("") WHITE("\\0", KEEP) WHITE("\\1", "\\10")
	  WHITE("\\3", KEEP) ";", "--animate", "#...  ##..  #..# " },
	{ "restored", GIF("") TWO_FRAMES BLACK("\\0", "\\14") WHITE("\\3", KEEP)
	  ";", "--animate", "#...  ##..  .#..  ##.# " },
	{ "twice", GIF(LOOPS("\\1")) TWO_FRAMES ";", "--animate",
	  "#...  ##..  #...  ##.. " },
	{ "told once", GIF(LOOPS("\\1")) TWO_FRAMES ";", "--loop 1",
	  "#...  ##.. " },
	{ "no trailer", GIF(LOOPS("\\0")) TWO_FRAMES, "--animate", "#...  ##.. " },
};

TEST_EACH(show_plays, films, film)
{
	EXPECT(0, "printf '%s' >film", film->bytes);
	CHECK_STR(EXPECT(0, SHOW "4x1 %s film | tr '\\n' ' '", film->options),
		  film->frames);
}

TEST(show_plays_nothing_of_a_broken_film)
{
	char *said = EXPECT(3, "printf '%s' | head -c -3 | " SHOW "4x1 --animate -",
			    GIF("") TWO_FRAMES);

	CHECK_HAS(said, "a damaged GIF");
	CHECK_LACKS(said, "#");
}

TEST(show_gives_a_command_that_converts)
{
	char *said;

	make_shape();
	EXPECT(0, "pamtotiff in.pgm >\"it's a.tif\"");
	said = EXPECT(3, SHOW "4x3 it*");
	CHECK_HAS(said, "it's a.tif is TIFF; with the package imagemagick");
	CHECK_HAS(said, ": convert 'it'\\''s a.tif''[0]' -auto-orient png:- | monolcd show -\n");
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
	{ "text", "echo BMW", "is not a PNG, JPEG, GIF" },
	{ "page", "echo '<html><svg>'", "a web page" },
	{ "svg", "echo '<?xml?><svg>'", "rsvg-convert FILE | monolcd" },
	{ "webp", "echo RIFF1234WEBP", "is WebP" },
	{ "heic", "printf '\\0\\0\\0\\30ftypheic'", "is HEIC" },
	{ "video", "printf '\\0\\0\\0\\30ftypisom'", "show --animate -" },
	{ "jpeg in a bmp", "printf '" BMP("(", UP, "\\0", "\\4", "\\66", "") "'",
	  "a rare kind of BMP" },
	{ "xbm with no height", "echo '#define a_width 8 { 0 }'", "a height" },
	{ "endless", "yes", "over 64 MiB" },
	{ "no pixels", "echo P5 0 0 255", "Width is zero" },
	{ "huge pgm", "echo P5 60000 60000 255", "60000x60000" },
	{ "huge png", "pbmmake 40000 8 | pnmtopng", "40000x8" },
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
