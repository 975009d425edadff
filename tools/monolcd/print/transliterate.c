// SPDX-License-Identifier: GPL-2.0-only
/* Latin letters for other scripts, by ICU, and ASCII for signs, by glibc. */
#include <iconv.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/image/bitmap.h"
#include "monolcd/print/face.h"
#include "text/font/font.h"

#define ZERO_WIDTH_JOINER 0x200d

#ifdef MONOLCD_TYPESETTING
#include <unicode/ustring.h>
#include <unicode/utrans.h>

/* More than the longest spelling of a character takes. */
#define GROWTH 16

static char *romanise(const char *text, int size)
{
	static UTransliterator *rules;
	int room = GROWTH * (size + 1), length = 0, limit;
	UChar *wide = zeroed(room, sizeof(*wide));
	char *result = zeroed(room, 1);
	UErrorCode error = U_ZERO_ERROR;

	if (!rules)
		rules = utrans_openU(u"Any-Latin; Latin-ASCII", -1,
				     UTRANS_FORWARD, NULL, 0, NULL, &error);
	u_strFromUTF8(wide, room, &length, text, size, &error);
	limit = length;
	utrans_transUChars(rules, wide, &length, room, 0, &limit, &error);
	u_strToUTF8(result, room - 1, NULL, wide, length, &error);
	free(wide);
	if (U_FAILURE(error))
		snprintf(result, room, "%.*s", size, text);
	return result;
}
#else
static char *romanise(const char *text, int size)
{
	return checked(strndup(text, size));
}
#endif

/* glibc's tables belong to a locale, and the user's may be plain C. */
static void put_ascii(const char *letter, size_t size, FILE *out)
{
	static locale_t unicode;
	static iconv_t converter;
	char ascii[32] = "", *from = (char *)letter, *to = ascii;
	size_t room = sizeof(ascii) - 1;
	locale_t before;

	if (!converter) {
		unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
		converter = iconv_open("ASCII//TRANSLIT", "UTF-8");
	}
	before = uselocale(unicode);
	if (converter == (iconv_t)-1 ||
	    iconv(converter, &from, &size, &to, &room) == (size_t)-1)
		putc('?', out);
	else
		fputs(printable(ascii), out);
	uselocale(before);
}

static bool is_kana(uint32_t c)
{
	return c >= 0x3041 && c <= 0x30fa;
}

static bool is_han(uint32_t c)
{
	return (c >= 0x3400 && c <= 0x9fff) || c == 0x3005;
}

static bool has_kana(const char *text)
{
	while (*text)
		if (is_kana(utf8_next(&text)))
			return true;
	return false;
}

/* Whole words go to ICU, with their marks, since letters depend on others. */
static const char *end_of_run(const char *text, bool japanese,
			      bool (*can_show)(uint32_t codepoint))
{
	for (const char *next = text; *text; text = next) {
		uint32_t c = utf8_next(&next);

		if ((can_show(c) && !monolcd_font_is_zero_width(c)) ||
		    (japanese && is_han(c)))
			break;
	}
	return text;
}

static void put_run(const char *run, int size,
		    bool (*can_show)(uint32_t codepoint), FILE *out)
{
	char *latin = romanise(run, size);
	uint32_t before = 0, c;

	for (const char *at = latin, *next = at; *at; at = next, before = c) {
		c = utf8_next(&next);
		/* Joined emoji are one picture, so one '?'. */
		if (monolcd_font_is_zero_width(c) || c < ' ')
			continue;
		if (can_show(c))
			utf8_put(c, out);
		else if (before != ZERO_WIDTH_JOINER)
			put_ascii(at, next - at, out);
	}
	free(latin);
}

char *transliterate(const char *text, bool (*can_show)(uint32_t codepoint))
{
	/* ICU would give kanji their Chinese sounds. */
	bool japanese = has_kana(text);
	char *result;
	size_t size;
	FILE *out = checked(open_memstream(&result, &size));

	for (const char *next = text; *text; text = next) {
		uint32_t c = utf8_next(&next);

		if (can_show(c)) {
			utf8_put(c, out);
		} else if (japanese && is_han(c)) {
			putc('?', out);
		} else {
			next = end_of_run(next, japanese, can_show);
			put_run(text, next - text, can_show, out);
		}
	}
	fclose(out);
	return checked(result);
}
