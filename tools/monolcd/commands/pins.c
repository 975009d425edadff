// SPDX-License-Identifier: GPL-2.0-only
/* monolcd pins: the wiring, from module pin to GPIO to header pin. */
#include <stdlib.h>
#include <string.h>

#include "monolcd/base/cli.h"
#include "monolcd/wiring/clash.h"

#define ROW "%-11s%-8s%-30s%s\n"

static const char *overlay_dir, *list;

static const struct cli_option options[] = {
	{ "list", 'l', NULL, &list, "list the panels, or PANEL's parameters" },
	{ "overlays", 0, "DIR", &overlay_dir, "where the overlays are" },
	{ }
};

/* Where a pin goes if no GPIO drives it. */
static const struct tie {
	const char *signal;
	const char *place;
	const char *header;
} ties[] = {
	{ "VSS", "ground", "6" },
	{ "VDD", "5 V", "2" },
	{ "VO", "contrast pot's wiper", "-" },
	{ "VEE", "one end of the contrast pot", "-" },
	{ "VOUT", "one end of the contrast pot", "-" },
	{ "RW", "ground", "6" },
	{ "CS1", "ground", "6" },
	{ "RESET", "5 V, through 10 kilohms", "-" },
	{ "DISOFF", "5 V", "2" },
	{ "PSB", "5 V", "2" },
	{ "A", "5 V, through a resistor", "-" },
	{ "K", "ground", "6" },
};

/* The GPIO of a signal that belongs to the I2C or SPI bus, or -1. */
static int bus_gpio(const struct wiring *wiring, const char *signal)
{
	if (!strcmp(signal, "SDA"))
		return 2;
	if (!strcmp(signal, "SCL"))
		return 3;
	if (wiring->module->transport != SPI)
		return -1;
	if (!strcmp(signal, "RS"))
		return wiring_number(wiring, "reg", 0) ? 7 : 8;
	if (!strcmp(signal, "RW"))
		return 10;
	return strcmp(signal, "E") ? -1 : 11;
}

static struct tie tie_of(const struct wiring *wiring, const char *signal)
{
	if (!strcmp(signal, "PSB") && wiring->module->transport == SPI)
		return (struct tie){ signal, "ground", "6" };
	if (!strcmp(signal, "K") && wiring_pin(wiring, "BL"))
		return (struct tie){ signal, "a transistor that BL switches",
				     "-" };
	if (after(signal, "CS") && wiring->module->controller == KS0108)
		return (struct tie){ signal, "tied to its active level", "-" };

	for (size_t i = 0; i < ARRAY_SIZE(ties); i++)
		if (!strcmp(ties[i].signal, signal))
			return ties[i];
	return (struct tie){ signal, "not connected", "-" };
}

static void print_row(const struct wiring *wiring, int number,
		      const char *signal)
{
	const struct dt_pin *pin = wiring_pin(wiring, signal);
	int gpio = pin ? (int)pin->number : bus_gpio(wiring, signal);
	char module[12] = "-", place[32] = "", header[12] = "";
	struct tie tie = tie_of(wiring, signal);

	if (number && wiring->module->numbered)
		snprintf(module, sizeof(module), "%d", number);
	if (pin && !clash_is_on_header(wiring, pin)) {
		append(place, sizeof(place), "line %d of the expander", gpio);
		tie = (struct tie){ signal, place, "-" };
	} else if (gpio >= 0) {
		append(place, sizeof(place), "GPIO %d%s", gpio,
		       pin && pin->active_low ? " (active low)" : "");
		append(header, sizeof(header), "%d", header_pin(gpio));
		tie = (struct tie){ signal, place, header };
	}
	printf(ROW, module, signal, tie.place, tie.header);
}

static void print_table(const struct wiring *wiring)
{
	char *pinout = checked(strdup(wiring->module->pinout)), *rest = pinout;

	printf(ROW, "module pin", "signal", "goes to", "header pin");
	for (int number = 1; rest; number++)
		print_row(wiring, number, strsep(&rest, " "));
	free(pinout);

	for (int i = 0; i < wiring->pin_count; i++) {
		char word[16] = "";

		append(word, sizeof(word), " %s ", wiring->pins[i].signal);
		if (!strstr(wiring->module->pinout, word))
			print_row(wiring, 0, wiring->pins[i].signal);
	}
}

static void warn(const char *text)
{
	fputs("! ", stdout);
	for (; *text; text++) {
		putchar(*text);
		if (*text == '\n' && text[1])
			fputs("  ", stdout);
	}
}

static void print_warnings(const struct wiring *wiring)
{
	const struct module *module = wiring->module;

	if (module->transport == I2C)
		warn("The backpack pulls SDA and SCL up to 5 V, and a Pi's pins take\n"
		     "3.3 V at most: use an I2C level shifter.\n");
	else if (wiring_has(wiring, "monolcd,busy-flag"))
		warn("With busy_flag the module drives 5 V on the data lines, which would\n"
		     "destroy a Pi's pins: they must go through a level shifter.\n");
	else if (wiring_pin(wiring, "RW"))
		warn("A 5 V module must never drive a Pi's pin. The driver holds RW low,\n"
		     "but until then it floats: ground it, or add a level shifter.\n");
	else if (module->transport == PARALLEL)
		warn("A 5 V module must never drive a Pi's pin: RW goes to ground.\n");

	if (module->transport != I2C &&
	    (module->controller == HD44780 || module->controller == ST7920))
		warn("3.3 V is out of specification: this module may need 3.5 V for a\n"
		     "high level. A 74HCT245 at 5 V in the signal lines cures that.\n");
	if (module->controller == KS0108)
		warn("3.3 V is within specification on the bus, but not on RESET, which\n"
		     "needs 3.5 V: tie it to 5 V, or shift its level.\n");
	if (strstr(module->pinout, "VEE"))
		warn("VEE is a negative voltage: keep it away from the Pi.\n");
	if (wiring_pin(wiring, "BL"))
		warn("A GPIO cannot feed the backlight: let BL switch a transistor.\n");
	if (module->warning)
		warn(module->warning);
	if (!module->numbered)
		warn("Such modules differ in the order of their pins: go by the names.\n");
}

static void print_wiring(const struct wiring *wiring)
{
	const struct module *module = wiring->module;

	printf("%s: %s, %ux%u", module->title,
	       controller_name(module->controller), wiring_width(wiring),
	       wiring_height(wiring));
	if (module->transport == PARALLEL)
		printf(", %u-bit", wiring_data_lines(wiring));
	else if (module->transport == I2C)
		printf(", address 0x%02x", wiring_number(wiring, "reg", 0));
	printf("\n\n");
	print_table(wiring);
	putchar('\n');
	print_warnings(wiring);
}

static int print_panel(char **operands, const char *dir)
{
	struct plan plan;
	int status = plan_parse(&plan, operands) ?: plan_apply(&plan, dir) ?:
		     clash_check_header(&plan.wiring);

	if (!status && list)
		plan_print_params(&plan, dir);
	else if (!status)
		print_wiring(&plan.wiring);
	plan_free(&plan);
	return status;
}

static int print_panels(const char *dir)
{
	char names[PLAN_NAMES_MAX];
	int status;

	if (!list)
		return fail(STATUS_USAGE,
			    "expected PANEL; 'monolcd pins --list' names them");

	status = plan_panels(dir, '\n', names, sizeof(names));
	if (!status)
		puts(names);
	return status;
}

static int run(char **operands)
{
	char *usual_dir = plan_default_dir(config_default_path());
	const char *dir = overlay_dir ?: usual_dir;
	int status = operands[0] ? print_panel(operands, dir) :
				   print_panels(dir);

	free(usual_dir);
	return status;
}

const struct command pins_command = {
	.name = "pins",
	.operands = "PANEL [PARAM=VALUE...]",
	.summary = "show how to wire a panel to a Raspberry Pi",
	.details =
	"Show where each pin of the module goes, and what to mind about its\n"
	"voltages. PANEL is an overlay, such as cfah2004a or ks0108.\n",
	.options = options,
	.max_operands = ANY_NUMBER,
	.run = run,
};
