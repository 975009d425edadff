// SPDX-License-Identifier: GPL-2.0-only
/* Probes that must wait, that run out of memory, or that find a mess. */
#include "users.h"

#define AUTOPROBE	"/sys/bus/platform/drivers_autoprobe"

static const struct {
	const char *supplier, *device, *model;
} deferrals[] = {
	{ "sim-gpio1", "loose-text", "hd44780" },
	{ "lamp", "loose-graphic", "lc7981 64x32" },
};

TEST_EACH(probe_is_deferred, deferrals, row)
{
	struct panel *supplier = panel_find(row->supplier);
	struct panel *panel = panel_find(row->device);

	if (!panel_is_bound(supplier))
		CHECK_EQ(panel_bind(supplier), 0);
	panel_unbind(supplier);

	/* A probe through "bind" is never put on the list to try again. */
	CHECK_EQ(panel_bind(panel), -EAGAIN);
	try_write("/sys/bus/platform/drivers_probe", "%s", panel->name);
	CHECK_HAS(read_file("/sys/kernel/debug/devices_deferred"), panel->name);
	CHECK(!first_match("/dev/lcd*"));

	/* The kernel tries again by itself only while it probes by itself. */
	write_file(AUTOPROBE, "1");
	CHECK_EQ(panel_bind(supplier), 0);
	EVENTUALLY(exists("/dev/lcd"));
	write_file(AUTOPROBE, "0");

	/* The simulated panel needs its board, and so comes late. */
	panel_unbind(panel);
	check_works(panel_start(row->device, "%s", row->model));
}

static void allow_failures(void)
{
	static const char *const settings[] = {
		"failslab/ignore-gfp-wait", "failslab/verbose",
		"fail_page_alloc/ignore-gfp-wait", "fail_page_alloc/verbose",
		"fail_page_alloc/ignore-gfp-highmem",
		"fail_page_alloc/min-order",
	};

	if (!exists("/proc/self/fail-nth"))
		test_skip("this kernel has no fault injection");

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		write_file(str("/sys/kernel/debug/%s", settings[i]), "0");
}

/* Makes the call's @nth allocation fail. False if it had fewer. */
static bool write_failing(int nth, int fd, const char *text, int *error)
{
	int control = MUST(open("/proc/self/fail-nth", O_RDWR));
	char *number = str("%d", nth), left[16] = "";

	MUST(write(control, number, strlen(number)));
	*error = pwrite(fd, text, strlen(text), 0) < 0 ? errno : 0;
	MUST(pread(control, left, sizeof(left) - 1, 0));
	MUST(write(control, "0", 1));
	close(control);
	return !atoi(left);
}

/* A bus that fails ends the probe after all that is its own, and saves time. */
static const struct {
	const char *device, *model, *failing_board;
} probes[] = {
	{ "tiny", "lc7981 16x8" },
	{ "tiny-text", "lc7981 48x8" },
	{ "i2c", "hd44780", "i2c1" },
	{ "spi", "st7920 128x32", "spi0" },
};

TEST_EACH(each_allocation_fails, probes, row)
{
	struct panel *panel = panel_start(row->device, "%s", row->model);
	int bind = MUST(open(str("%s/driver/bind", panel->sysfs), O_WRONLY));
	int nth = 1, refused = 0, error;

	test_time_limit(900);
	allow_failures();
	panel_unbind(panel);
	if (row->failing_board)
		board_control(row->failing_board, "fail 1000000");
	for (; write_failing(nth, bind, panel->name, &error); nth++) {
		/* The kernel shrugs off some, such as a lost uevent. */
		CHECK_EQ(panel_is_bound(panel), !error);
		if (error)
			refused++;
		else
			panel_unbind(panel);
		CHECK(!first_match("/sys/class/misc/lcd*"));
		CHECK_STR(read_file("/proc/fb"), "");
	}
	test_note("%s: %d allocations, of which %d fail the probe", row->device,
		  nth - 1, refused);
	CHECK_LE(5, refused);
	CHECK_EQ(error, row->failing_board ? EIO : 0);
	if (row->failing_board) {
		board_control(row->failing_board, "fail 0");
		CHECK_EQ(panel_bind(panel), 0);
	}

	panel_find_nodes(panel);
	check_works(panel);
	panel_stop(panel);
	close(bind);
	check_unloads();
}

static const struct {
	const char *device, *model;
} four_bit[] = {
	{ "hd44780", "cfah2004a" },
	/* A chip that ignored early nibbles would fall back into step. */
	{ "st7920", "st7920 128x32 early=counted" },
	{ "i2c", "hd44780" },
};

/* Leaves no repair due, which would add to the pulses of the unbind. */
static void use_and_settle(struct panel *panel)
{
	check_works(panel);
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
}

TEST_EACH(reload_after_half_a_byte, four_bit, row)
{
	struct panel *panel = panel_start(row->device, "%s", row->model);
	long long pulses;

	/* An earlier loss may end in sync again, so the last pulse is lost. */
	use_and_settle(panel);
	pulses = sim_counter(panel, "pulses");
	panel_unbind(panel);
	pulses = sim_counter(panel, "pulses") - pulses;
	CHECK_EQ(panel_bind(panel), 0);

	use_and_settle(panel);
	sim_control(panel, "lost-pulse %lld", pulses - 1);
	panel_unbind(panel);
	check_unloads();
	CHECK_EQ(sim_state(panel, "nibble_pending"), 1);

	CHECK_EQ(panel_bind(panel), 0);
	/* What the stray half made of the first pulse may break a limit. */
	sim_control(panel, "reset");
	check_works(panel);
}
