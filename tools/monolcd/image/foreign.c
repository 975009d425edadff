// SPDX-License-Identifier: GPL-2.0-only
/* Names a format that show does not read, and the command that converts it. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/image/picture.h"

#define ANYWHERE	(-1)
#define LOOK_BYTES	1024
#define MAGIC(text)	{ text, sizeof(text) - 1 }

/* The file's name goes between the two parts. */
struct converter {
	const char *package, *before, *after;
};

static const struct converter magick = {
	"imagemagick", "convert ", "'[0]' -auto-orient png:-"
}, rsvg = {
	"librsvg2-bin", "rsvg-convert ", ""
}, poppler = {
	"poppler-utils", "pdftoppm -png -singlefile ", ""
}, djxl = {
	"libjxl-tools", "djxl ", " /tmp/picture.png && cat /tmp/picture.png"
}, ffmpeg = {
	"ffmpeg", "ffmpeg -i ", " -vf fps=8,scale=240:-1 -f gif -"
};

/* The first that fits counts. */
static const struct format {
	const char *name;
	const struct converter *converter;
	int offset;
	struct bytes magic;
} formats[] = {
	{ "WebP", &magick, 8, MAGIC("WEBP") },
	{ "TIFF", &magick, 0, MAGIC("II*\0") },
	{ "TIFF", &magick, 0, MAGIC("MM\0*") },
	{ "HEIC", &magick, 4, MAGIC("ftyphei") },
	{ "HEIF", &magick, 4, MAGIC("ftypmif1") },
	{ "AVIF", &magick, 4, MAGIC("ftypavi") },
	{ "Photoshop", &magick, 0, MAGIC("8BPS") },
	{ "XCF", &magick, 0, MAGIC("gimp xcf") },
	{ "XPM", &magick, 0, MAGIC("/* XPM") },
	{ "PAM", &magick, 0, MAGIC("P7\n") },
	{ "ICO", &magick, 0, MAGIC("\0\0\1\0") },
	{ "JPEG XL", &djxl, 0, MAGIC("\xff\x0a") },
	{ "JPEG XL", &djxl, 4, MAGIC("JXL ") },
	{ "PDF", &poppler, 0, MAGIC("%PDF") },
	{ "video", &ffmpeg, 4, MAGIC("ftyp") },
	{ "video", &ffmpeg, 8, MAGIC("AVI ") },
	{ "video", &ffmpeg, 0, MAGIC("\x1a\x45\xdf\xa3") },
	{ "a web page, not a picture", NULL, ANYWHERE, MAGIC("<html") },
	{ "SVG", &rsvg, ANYWHERE, MAGIC("<svg") },
};

static bool fits(const struct format *format, const struct bytes *file)
{
	if (format->offset == ANYWHERE)
		return memmem(file->data, MIN(file->size, LOOK_BYTES),
			      format->magic.data, format->magic.size);
	return file->size >= format->offset + format->magic.size &&
	       !memcmp(file->data + format->offset, format->magic.data,
		       format->magic.size);
}

static void quote(const char *path, char *word, size_t size)
{
	if (!strcmp(path, "-")) {
		append(word, size, "FILE");
		return;
	}
	append(word, size, "'%s", *path == '-' ? "./" : "");
	for (; *path; path++)
		append(word, size, *path == '\'' ? "'\\''" : "%c", *path);
	append(word, size, "'");
}

int picture_foreign(const char *path, const struct bytes *file)
{
	const struct converter *converter = &magick;
	const char *name = "not a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM file";
	char word[1024] = "";

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		if (fits(&formats[i], file)) {
			name = formats[i].name;
			converter = formats[i].converter;
			break;
		}
	}
	if (!converter)
		return fail(STATUS_BAD_FILE, "%s is %s", file_name(path), name);

	quote(path, word, sizeof(word));
	return fail(STATUS_BAD_FILE,
		    "%s is %s; with the package %s, try: %s%s%s | monolcd show %s-",
		    file_name(path), name, converter->package, converter->before,
		    word, converter->after,
		    converter == &ffmpeg ? "--animate " : "");
}
