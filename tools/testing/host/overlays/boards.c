// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Raspberry Pi device trees of Debian's kernel, in $BOARD_TREES. Where
 * their labels differ from the Raspberry Pi kernel's, they are renamed.
 */
#include "host.h"

static const struct board {
	const char *name, *gpio, *i2c1, *spi0;
} boards[] = {
	{ "bcm2837-rpi-zero-2-w", "gpio", "i2c1", "spi" },
	{ "bcm2837-rpi-3-b", "gpio", "i2c1", "spi" },
	{ "bcm2711-rpi-4-b", "gpio", "i2c1", "spi" },
	{ "bcm2712-rpi-5-b", "rp1_gpio", "rp1_i2c1", "rp1_spi0" },
};

static uint32_t phandle_of(const struct dt_tree *tree, const char *label)
{
	const void *fdt = dt_fdt(tree);
	const char *path = fdt_getprop(fdt, fdt_path_offset(fdt, "/__symbols__"),
				       label, NULL);

	return fdt_get_phandle(fdt, fdt_path_offset(fdt, path));
}

static void check_overlay(const struct board *board, const char *overlay)
{
	struct dt_tree *tree = load_tree(str("%s/%s.dtb", getenv("BOARD_TREES"),
					     board->name));
	char *line = str("%s,label=mine%s", overlay,
			 has_param(overlay, "pin_bl") ? ",pin_bl=3" : "");
	struct dt_pin pins[PINS_MAX];
	struct dt_error error;
	int count;

	CHECK(!dt_set_label(tree, "gpio", board->gpio, &error));
	CHECK(!dt_set_label(tree, "i2c1", board->i2c1, &error));
	if (dt_set_label(tree, "spi0", board->spi0, &error) &&
	    has_param(overlay, "speed")) {
		CHECK_STR(board->gpio, "rp1_gpio");
		CHECK_HAS(refusal(tree, line), "no label \"spi0\"");
		test_note("%s has no SPI0 for %s", board->name, overlay);
		return;
	}

	apply(tree, line);
	CHECK_HAS(dump(tree), ":label=\"mine\"\n");
	CHECK_STR(pins_of(tree), pins_of(applied("%s", line)));
	count = dt_panel_pins(dt_fdt(tree), pins, PINS_MAX, &error);
	for (int i = 0; i < count; i++)
		CHECK_EQ(pins[i].chip, phandle_of(tree, board->gpio));
}

TEST_EACH(overlays_apply, boards, board)
{
	for (size_t i = 0; i < OVERLAY_COUNT; i++)
		check_overlay(board, overlays[i]);
}

/* What a boot loader would do: no parameters, and libfdt's own merge. */
TEST_EACH(fdtoverlay_gives_the_same_pins, overlays, name)
{
	const char *merged = "build/overlay-test/plain.dtb";

	CHECK_EQ(run("fdtoverlay -i %s -o %s %s/%s.dtbo", BASE_TREE, merged,
		     OVERLAY_DIR, *name), 0);
	CHECK_STR(pins_of(load_tree(merged)), pins_of(applied("%s", *name)));
}

TEST(the_example_for_another_board_applies)
{
	struct dt_error error;
	struct dt_tree *tree = dt_stand_in(&error);

	apply(tree, "build/examples/other-board.dtbo");
	CHECK_HAS(pins_of(tree), " D7=13 E=12 RS=13 CS1=14! CS2=15!");
	CHECK_STR(clash_in(tree), "");
	CHECK_HAS(dump(tree), "/lcd:backlight=");
}
