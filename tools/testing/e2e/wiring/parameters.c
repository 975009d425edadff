// SPDX-License-Identifier: GPL-2.0-only
/* Overlay parameters that change the wiring, from the overlay to the glass. */
#include <endian.h>

#include "content.h"

static uint32_t node_number(const char *property)
{
	return be32toh(*(uint32_t *)
		read_file("/sys/devices/platform/auxdisplay/of_node/%s",
			  property));
}

TEST(stands_in_for_the_stock_overlay)
{
	show_random(panel_start("auxdisplay",
				"hd44780 warm data=6,13,19,26 e=21 rs=20"));
	CHECK(exists("/sys/devices/platform/auxdisplay/misc/lcd"));
	CHECK_EQ(node_number("display-width-chars"), 16);
	CHECK_EQ(node_number("display-height-chars"), 2);
}

TEST(one_overlay_loaded_twice)
{
	struct panel *first = panel_start("auxdisplay", "hd44780 warm");
	struct panel *door = panel_start("door", "hd44780 warm");

	panel_print(first, "\ffirst");
	panel_print(door, "\fsecond");
	CHECK_HAS(sim_read(first, "text"), "first ");
	CHECK_HAS(sim_read(door, "text"), "second ");
	CHECK_STR(panel_get(door, "label"), "door");
}

static const struct {
	const char *device, *model;
} selects[] = {
	{ "jhd", "192x64 cs-codes=0,1,2" },
	{ "hj", "192x64 cs-codes=0,2,1" },
	{ "erm", "192x64 cs=low" },
	{ "one-cs", "64x64" },
	{ "no-cs", "64x64" },
};

TEST_EACH(chip_selects, selects, row)
{
	show_random(panel_start(row->device, "ks0108 warm %s", row->model));
}

TEST(parallel_port_from_a_device_tree)
{
	struct panel *panel = panel_find("lcd-parport");

	CHECK_EQ(run("modprobe monolcd-sim-parport"), 0);
	CHECK_EQ(panel_bind(panel_find("gpio-parport")), 0);
	panel_attach_to(panel, "parport", "cfah2004a warm data=2-9 e=1 rs=16");
	CHECK_EQ(panel_bind(panel), 0);
	show_random(panel);

	board_control("parport", "remove");
	CHECK(!panel_is_bound(panel));
	CHECK_EQ(sim_state(panel, "on"), 0);
}
