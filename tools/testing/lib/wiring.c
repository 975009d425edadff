// SPDX-License-Identifier: GPL-2.0-only
/* Wires a simulated panel as a device's node says it is wired. */
#include <endian.h>

#include "e2e.h"

#define MAX_PINS	8

struct gpio_cells {
	uint32_t phandle, line, flags;
};

static const struct {
	const char *property;
	const char *pins[MAX_PINS];
} signals[] = {
	{ "enable", { "e", "e2" } },
	{ "rs", { "rs" } },
	{ "rw", { "rw" } },
	{ "cs", { "cs1", "cs2", "cs3" } },
	{ "reset", { "reset" } },
	{ "display-off", { "disoff" } },
	{ "backlight", { "bl" } },
	{ "direction", { "dir" } },
};

static size_t read_gpios(const struct panel *panel, const char *property,
			 struct gpio_cells **gpios)
{
	char *path = str("%s/of_node/%s-gpios", panel->sysfs, property);
	size_t size = 0;

	*gpios = exists("%s", path) ? read_bytes(path, &size) : NULL;
	return size / sizeof(**gpios);
}

/* The simulator names a board after its node's label. */
static const char *gpio_board(const struct panel *panel)
{
	struct gpio_cells *enable;

	if (exists(SIM_DIR "/boards/recorder"))
		return "recorder";
	read_gpios(panel, "enable", &enable);
	if (!enable)
		return "gpio0";
	for (int i = 0; exists("/proc/device-tree/sim-gpio%d", i); i++) {
		char *node = str("/proc/device-tree/sim-gpio%d", i);

		if (exists("%s/phandle", node) &&
		    !memcmp(read_file("%s/phandle", node), &enable->phandle, 4))
			return read_file("%s/label", node);
	}
	FAIL("%s is on no simulated GPIO chip: use panel_attach_to()",
	     panel->name);
}

/* The chips that a panel can be behind, and their default boards. */
static const struct chip {
	const char *name, *words;
} chips[] = {
	{ "pcf8574", " ywrobot" }, { "mcp23008", " adafruit" },
	{ "mcp23017", " adafruit-plate" }, { "mcp23s17", " pifacecad" },
	{ "74hc595", " adafruit-spi" }, { "aip31068", "" }, { "st7032", "" },
};

static const struct chip *chip_of(const struct panel *panel)
{
	const char *alias;

	if (!strcmp(panel->bus, "platform"))
		return NULL;

	alias = read_file("%s/modalias", panel->sysfs);
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (strstr(alias, chips[i].name))
			return &chips[i];
	return strcmp(panel->bus, "i2c") ? NULL : chips;
}

const char *wiring_chip(const struct panel *panel)
{
	return chip_of(panel) ? chip_of(panel)->name : NULL;
}

const char *wiring_board(const struct panel *panel)
{
	const char *name = panel->name;

	if (!strcmp(panel->bus, "i2c"))
		return str("i2c%d-%s", atoi(name), name + strlen(name) - 2);
	if (chip_of(panel))
		return name;
	if (!strcmp(panel->bus, "spi"))
		return str("%.*s", (int)strcspn(name, "."), name);
	return gpio_board(panel);
}

static char *gpio_words(const struct panel *panel)
{
	struct gpio_cells *gpios;
	size_t count = read_gpios(panel, "data", &gpios);
	char *words = "";

	for (size_t i = 0; i < count; i++)
		words = str("%s%s%u", words, i ? "," : " data=",
			    be32toh(gpios[i].line));

	for (size_t s = 0; s < ARRAY_SIZE(signals); s++) {
		count = read_gpios(panel, signals[s].property, &gpios);
		for (size_t i = 0; i < count && signals[s].pins[i]; i++)
			words = str("%s %s=%u", words, signals[s].pins[i],
				    be32toh(gpios[i].line));
	}
	return words;
}

char *wiring_words(const struct panel *panel)
{
	if (chip_of(panel))
		return str("%s", chip_of(panel)->words);
	if (!strcmp(panel->bus, "spi"))
		return str(" serial sclk=0 sid=1 scs=%d",
			   2 + atoi(strchr(panel->name, '.') + 1));
	return gpio_words(panel);
}
