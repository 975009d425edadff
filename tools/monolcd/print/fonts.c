// SPDX-License-Identifier: GPL-2.0-only
/* Installed fonts, through Pango: shaping, both directions, and fall-back. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "monolcd/print/face.h"

#ifdef MONOLCD_TYPESETTING
#include <pango/pangofc-font.h>
#include <pango/pangoft2.h>

#define USUAL_FAMILY	"Sans"
#define USUAL_SIZE	16
#define PIXELS_MAX	256

/* Dots have no greys and no colours, and hints keep their stems even. */
static const char monochrome[] =
	"<fontconfig><match target='font'>\n"
	"<edit name='antialias'><bool>false</bool></edit>\n"
	"<edit name='hinting'><bool>true</bool></edit>\n"
	"<edit name='hintstyle'><const>hintfull</const></edit>\n"
	"</match><selectfont><rejectfont><pattern>\n"
	"<patelt name='color'><bool>true</bool></patelt>\n"
	"</pattern></rejectfont></selectfont></fontconfig>";

static struct {
	PangoContext *context;
	PangoFontDescription *description;
	PangoFontset *set;
	int pixels, baseline;
} font;

static void set_pixels(int pixels)
{
	pango_font_description_set_absolute_size(font.description,
						 pixels * PANGO_SCALE);
}

static bool can_show(uint32_t c)
{
	static bool said;
	PangoFont *best = pango_fontset_get_font(font.set, c);
	bool found = pango_is_zero_width(c) ||
		     (best && pango_font_has_char(best, c));

	if (!found && !said)
		note("no installed font has U+%04X; try the package %s", c,
		     g_unichar_iswide(c) && g_unichar_isalpha(c) ?
		     "fonts-wqy-microhei" :
		     g_unichar_isalpha(c) ? "fonts-noto-core" : "fonts-symbola");
	said |= !found;
	g_clear_object(&best);
	return found;
}

static PangoLayout *lay_out(const char *text, int pixels, unsigned int width)
{
	PangoLayout *layout = pango_layout_new(font.context);

	set_pixels(pixels);
	pango_layout_set_font_description(layout, font.description);
	pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
	pango_layout_set_width(layout, width ? (int)width * PANGO_SCALE : -1);
	pango_layout_set_text(layout, text, -1);
	if (pango_layout_get_unknown_glyphs_count(layout)) {
		char *shown = transliterate(text, can_show);

		pango_layout_set_text(layout, shown, -1);
		free(shown);
	}
	return layout;
}

/* A letter that is taller or deeper than its row moves the line, if it can. */
static struct grid *render(PangoLayoutLine *line, unsigned int widest,
			   int height, int baseline)
{
	FT_Bitmap bitmap = { .pixel_mode = FT_PIXEL_MODE_GRAY, .num_grays = 256 };
	PangoRectangle ink, room;
	struct grid *grid;
	int left, width;

	pango_layout_line_get_pixel_extents(line, &ink, &room);
	left = MIN(ink.x, 0);
	width = MAX(ink.x + ink.width, room.width) - left;
	baseline = MAX(MIN(baseline, height - ink.y - ink.height), -ink.y);

	grid = grid_new(widest ? MIN(width, (int)widest) : width, height);
	grid->right_to_left = line->resolved_dir == PANGO_DIRECTION_RTL;
	bitmap.rows = height;
	bitmap.width = grid->width;
	bitmap.pitch = grid->width;
	bitmap.buffer = zeroed(grid->width, height);
	pango_ft2_render_layout_line(&bitmap, line, -left, baseline);
	for (unsigned int i = 0; i < grid->width * height; i++)
		grid->at[i] = bitmap.buffer[i] >= 128;
	free(bitmap.buffer);
	return grid;
}

static struct grid *set(struct face *face, const char *text, unsigned int width)
{
	PangoLayout *layout = lay_out(text, font.pixels, width);
	GSList *line = pango_layout_get_lines_readonly(layout);
	struct grid *rows = NULL, **row = &rows;

	for (; line; line = line->next, row = &(*row)->next)
		*row = render(line->data, width, face->row_height, font.baseline);
	g_object_unref(layout);
	return rows;
}

/* With a digit for the height, so that a clock keeps its size and place. */
static PangoRectangle measure(const char *text, int pixels)
{
	PangoLayout *layout = lay_out(text, pixels, 0);
	PangoLayout *digit = lay_out("0", pixels, 0);
	PangoRectangle ink, room, zero;
	int bottom;

	pango_layout_line_get_pixel_extents(pango_layout_get_line(layout, 0),
					    &ink, &room);
	pango_layout_line_get_pixel_extents(pango_layout_get_line(digit, 0),
					    &zero, NULL);
	g_object_unref(layout);
	g_object_unref(digit);

	bottom = MAX(ink.y + ink.height, zero.y + zero.height);
	ink.width = MAX(ink.x + ink.width, room.width) - MIN(ink.x, 0);
	ink.y = MIN(ink.y, zero.y);
	ink.height = bottom - ink.y;
	return ink;
}

static struct grid *set_big(struct face *face, const char *text,
			    unsigned int width, unsigned int height)
{
	int pixels = MIN(2 * height, PIXELS_MAX);
	PangoLayout *layout;
	PangoRectangle box;
	struct grid *grid;

	for (;;) {
		int fitting = pixels;

		box = measure(text, pixels);
		if (box.height > (int)height)
			fitting = pixels * height / box.height;
		if (width && box.width > (int)width)
			fitting = MIN(fitting, (int)(pixels * width) / box.width);
		if (fitting == pixels || !fitting)
			break;
		pixels = fitting;
	}

	layout = lay_out(text, pixels, 0);
	grid = render(pango_layout_get_line(layout, 0), 0, height,
		      ((int)height - box.height) / 2 - box.y);
	g_object_unref(layout);
	return grid;
}

static int describe_file(const char *path)
{
	int count;
	FcPattern *pattern = FcFreeTypeQuery((const FcChar8 *)path, 0, NULL,
					     &count);

	if (!pattern || !FcConfigAppFontAddFile(NULL, (const FcChar8 *)path))
		return access(path, R_OK) ? fail_errno("%s", path) :
		       fail(STATUS_BAD_FILE, "%s is not a font", path);
	font.description = pango_fc_font_description_from_pattern(pattern, FALSE);
	FcPatternDestroy(pattern);
	return STATUS_OK;
}

static bool has_family(const char *name)
{
	static const char *const kinds[] = {
		"sans", "sans-serif", "serif", "mono", "monospace"
	};
	FcPattern *pattern = FcPatternCreate();
	FcFontSet *found;
	bool any;

	/* Any font will do for a kind. */
	for (size_t i = 0; i < ARRAY_SIZE(kinds) && name; i++)
		if (!strcasecmp(name, kinds[i]))
			name = NULL;
	if (name)
		FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)name);
	found = FcFontList(NULL, pattern, NULL);
	any = found && found->nfont;
	if (found)
		FcFontSetDestroy(found);
	FcPatternDestroy(pattern);
	return any;
}

/* Pango would take another font in silence. */
static int describe(const char *name)
{
	char *families, *rest;
	int status = STATUS_OK;

	if (strchr(name, '/') || (strchr(name, '.') && !access(name, F_OK)))
		return describe_file(name);

	/* Pango takes the end of "Times New Roman" for a style. */
	font.description = pango_font_description_from_string(name);
	if (has_family(name)) {
		pango_font_description_unset_fields(font.description, ~0);
		pango_font_description_set_family(font.description, name);
	}
	if (!pango_font_description_get_family(font.description))
		pango_font_description_set_family(font.description, USUAL_FAMILY);

	families = checked(strdup(pango_font_description_get_family(font.description)));
	for (rest = families; rest && !status;) {
		const char *family = strsep(&rest, ",");

		if (!has_family(family))
			status = fail(STATUS_MISSING,
				      "no font is called \"%s\"; 'fc-list : family' lists them",
				      family);
	}
	free(families);
	return status;
}

/* Sets the baseline, and returns the height of a line. */
static int use_pixels(int pixels)
{
	PangoFontMetrics *metrics;
	PangoFont *first;
	int height;

	font.pixels = pixels ?: 1;
	set_pixels(font.pixels);
	first = pango_context_load_font(font.context, font.description);
	metrics = pango_font_get_metrics(first, NULL);
	font.baseline = PANGO_PIXELS(pango_font_metrics_get_ascent(metrics));
	height = font.baseline +
		 PANGO_PIXELS(pango_font_metrics_get_descent(metrics));
	pango_font_metrics_unref(metrics);
	g_clear_object(&first);
	return height ?: 1;
}

static unsigned int choose_size(unsigned int size)
{
	int pixels = PANGO_PIXELS(pango_font_description_get_size(font.description));
	int height = use_pixels(MIN(pixels ?: (int)size ?: USUAL_SIZE, PIXELS_MAX));

	if (pixels)
		return size ?: (unsigned int)height;

	size = size ?: USUAL_SIZE;
	height = use_pixels(font.pixels * size / height);
	font.baseline += ((int)size - height) / 2;
	return size;
}

int font_face(const char *name, unsigned int size, struct face **face)
{
	static struct face installed = { 0, set, set_big };
	FcConfig *config = checked(FcInitLoadConfig());
	PangoFontMap *map;
	int status;

	FcConfigParseAndLoadFromMemory(config, (const FcChar8 *)monochrome,
				       FcTrue);
	FcConfigSetCurrent(config);
	FcConfigDestroy(config);

	*face = NULL;
	if (!name && !has_family(NULL))
		return STATUS_OK;
	status = describe(name ?: USUAL_FAMILY);
	if (status)
		return status;

	map = pango_ft2_font_map_new();
	pango_ft2_font_map_set_resolution(PANGO_FT2_FONT_MAP(map), 72, 72);
	font.context = pango_font_map_create_context(map);
	g_object_unref(map);
	installed.row_height = choose_size(size);
	font.set = pango_context_load_fontset(font.context, font.description,
					      pango_language_get_default());
	*face = &installed;
	return STATUS_OK;
}
#else
int font_face(const char *name, unsigned int size, struct face **face)
{
	*face = NULL;
	if (!name)
		return STATUS_OK;
	return fail(STATUS_MISSING,
		    "this monolcd was built without Pango, so its only font is \"builtin\"");
}
#endif
