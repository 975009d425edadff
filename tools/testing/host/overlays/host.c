// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <glob.h>

#include "host.h"

const char *const overlays[] = {
	"monolcd-cfah2004a", "monolcd-agm12864a", "monolcd-wg12864b",
	"monolcd-cfag16080a", "monolcd-cfag14432c", "monolcd-hd44780",
	"monolcd-hd44780-i2c", "monolcd-ks0108", "monolcd-lc7981",
	"monolcd-st7920", "monolcd-st7920-spi", "monolcd-agm12864a-touch",
	"monolcd-hd44780-mcp23008", "monolcd-hd44780-mcp23017",
	"monolcd-hd44780-aip31068", "monolcd-hd44780-st7032",
	"monolcd-hd44780-74hc595", "monolcd-pifacecad", "monolcd-st7920-serial",
};

/* The runner's hooks: there is no kernel log here, and no panel. */
void klog_forget(void)
{
}

void panels_init(void)
{
}

void panels_clean_up(void)
{
}

bool has_param(const char *name, const char *param)
{
	struct dt_error error;
	struct overlay *overlay = overlay_open(dt_stand_in(&error), OVERLAY_DIR,
					       name, &error);

	CHECK(overlay);
	return overlay_has_param(overlay, param);
}

struct dt_tree *load_tree(const char *path)
{
	struct dt_error error;
	struct dt_tree *tree = dt_load(path, &error);

	if (!tree)
		FAIL("%s", error.text);
	return tree;
}

void apply(struct dt_tree *tree, const char *lines)
{
	char *rest = str("%s", lines);
	struct dt_error error;

	while (rest)
		if (overlay_apply(tree, OVERLAY_DIR, strsep(&rest, " "), &error))
			FAIL("%s", error.text);
}

struct dt_tree *applied(const char *lines, ...)
{
	struct dt_tree *tree = load_tree(BASE_TREE);

	apply(tree, FORMATTED(lines));
	return tree;
}

char *refusal(struct dt_tree *tree, const char *line)
{
	struct dt_error error;

	if (!overlay_apply(tree, OVERLAY_DIR, line, &error))
		FAIL("%s was accepted", line);
	return str("%s", error.text);
}

static void print_value(FILE *out, const char *data, int size)
{
	if (size && isgraph(data[0]) && !data[size - 1]) {
		for (const char *at = data; at < data + size;
		     at += strlen(at) + 1)
			fprintf(out, "\"%s\"", at);
	} else if (size == 2) {
		fprintf(out, "%u", (uint8_t)data[0] << 8 | (uint8_t)data[1]);
	} else {
		for (int i = 0; i + 4 <= size; i += 4)
			fprintf(out, "%s%u", i ? " " : "",
				fdt32_ld((const void *)(data + i)));
	}
}

char *dump(const struct dt_tree *tree)
{
	const void *fdt = dt_fdt(tree);
	char *text, path[256];
	size_t length;
	FILE *out = open_memstream(&text, &length);
	int prop;

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		CHECK_EQ(fdt_get_path(fdt, node, path, sizeof(path)), 0);
		fdt_for_each_property_offset(prop, fdt, node) {
			const char *name, *data;
			int size;

			data = fdt_getprop_by_offset(fdt, prop, &name, &size);
			fprintf(out, "%s:%s=", path, name);
			print_value(out, data, size);
			fputc('\n', out);
		}
	}
	fclose(out);
	return text;
}

static int read_pins(const struct dt_tree *tree, struct dt_pin *pins)
{
	struct dt_error error;
	int count = dt_panel_pins(dt_fdt(tree), pins, PINS_MAX, &error);

	if (count < 0)
		FAIL("%s", error.text);
	return count;
}

char *pins_of(const struct dt_tree *tree)
{
	struct dt_pin pins[PINS_MAX];
	int count = read_pins(tree, pins);
	char *text = "";

	for (int i = 0; i < count; i++)
		text = str("%s %s=%u%s", text, pins[i].signal, pins[i].number,
			   pins[i].active_low ? "!" : "");
	return text;
}

char *clash_in(const struct dt_tree *tree)
{
	struct dt_pin pins[PINS_MAX];
	struct dt_error error;

	if (dt_check_clashes(pins, read_pins(tree, pins), &error))
		return str("%s", error.text);
	return "";
}

char **paths(const char *pattern)
{
	glob_t found;

	if (glob(pattern, GLOB_BRACE, NULL, &found))
		FAIL("nothing matches %s", pattern);
	return found.gl_pathv;
}
