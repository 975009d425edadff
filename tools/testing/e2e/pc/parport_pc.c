// SPDX-License-Identifier: GPL-2.0-only
/*
 * The real parport_pc on QEMU's port. What QEMU saw written to the registers
 * is played to a model, with time to spare between the writes: this checks the
 * order and the levels, and the simulator's own port checks the times.
 */
#include <linux/ppdev.h>
#include <sys/ioctl.h>

/* First, since it has a SIM_DIR of its own. */
#include "sim/sim.h"
#include "e2e/wiring/content.h"

#define STEP_NS		20000000

static FILE *trace;
static uint64_t model_time;

/* Data is on pins 2-9, and control on 1, 14, 16 and 17, all but 16 inverted. */
static uint32_t connector(unsigned int data, unsigned int control)
{
	return data << 2 | !(control & 1) << 1 | !(control & 2) << 14 |
	       !!(control & 4) << 16 | !(control & 8) << 17;
}

static void replay(struct sim_panel *model)
{
	const struct sim_config *config = sim_panel_config(model);
	static unsigned int registers[8];
	unsigned int address, value;
	char line[256], *fields;

	clearerr(trace);
	while (fgets(line, sizeof(line), trace)) {
		uint32_t levels = 0, pins;

		fields = strstr(line, "addr ");
		if (!fields ||
		    sscanf(fields, "addr %x val %x", &address, &value) != 2)
			FAIL("QEMU logged: %s", line);
		registers[address % 8] = value;

		pins = connector(registers[0], registers[2]);
		for (int pin = 0; pin < SIM_PINS; pin++)
			if (config->wired & SIM_BIT(pin))
				levels |= (pins >> config->line[pin] & 1) << pin;
		model_time += STEP_NS;
		sim_panel_drive(model, model_time, levels, config->wired);
	}
}

static void unload(void)
{
	if (exists("/sys/module/monolcd_parport"))
		CHECK_EQ(run("rmmod monolcd-parport"), 0);
}

static struct sim_panel *start(const char *parameter, const char *description)
{
	struct sim_config config;
	struct sim_panel *model;
	char error[128];

	if (sim_config_parse(&config, description, error, sizeof(error)))
		FAIL("%s", error);
	model = sim_panel_init(malloc(sim_panel_size(&config)), &config, 0);

	unload();
	trace = fopen("/host/trace", "r");
	CHECK(trace);
	MUST(fseek(trace, 0, SEEK_END));
	CHECK_EQ(run("modprobe monolcd-parport panel=%s,refresh_interval_ms=0",
		     parameter), 0);
	return model;
}

/* Plays what is new, which must be @pulses for each of the driver's bytes. */
static void check_pulses(struct sim_panel *model, struct panel *panel,
			 long long bytes_before, unsigned int pulses)
{
	sim_panel_reset_counters(model);
	replay(model);
	CHECK_EQ(sim_panel_counters(model)->violations, 0);
	CHECK_EQ(sim_panel_counters(model)->pulses,
		 (panel_get_number(panel, "counters/bytes") - bytes_before) *
		 pulses);
}

static const struct {
	const char *wiring, *pins;
	unsigned int pulses;
} wirings[] = {
	{ "winamp", "data=2-9 e=1 rs=16 rw=14", 1 },
	{ "4bit", "data=2-5 e=8 rs=6 rw=7", 2 },
	{ "panel", "data=2-9 e=1 rs=17", 1 },
};

TEST_EACH(text, wirings, row)
{
	struct sim_panel *model = start(str("cfah2004a,no_banner,wiring=%s",
					    row->wiring),
					str("cfah2004a warm %s", row->pins));
	struct panel *panel = panel_find("monolcd-hd44780.0");
	char *text = random_rows(panel);
	long long bytes;

	CHECK_STR(panel->text, "/dev/lcd");
	panel_print(panel, "\f");
	replay(model);
	bytes = panel_get_number(panel, "counters/bytes");

	panel_print(panel, "%s", text);
	check_pulses(model, panel, bytes, row->pulses);
	for (int cell = 0; cell < 80; cell++)
		CHECK_EQ(sim_panel_cell(model, cell % 20, cell / 20),
			 text[cell + cell / 20]);
}

TEST(picture)
{
	struct sim_panel *model = start("ks0108,wiring=cfag12864b",
					"wg12864b warm data=2-9 e=1 rs=17 cs1=16 cs2=14");
	struct panel *panel = panel_find("monolcd-ks0108.0");
	static struct glass glass = { 128, 64 };
	long long bytes;

	glass_draw(panel, &glass);
	replay(model);
	bytes = panel_get_number(panel, "counters/bytes");

	for (int dot = 0; dot < 128 * 64; dot++)
		glass.dot[dot / 128][dot % 128] = random_below(2);
	glass_draw(panel, &glass);
	check_pulses(model, panel, bytes, 1);
	for (int dot = 0; dot < 128 * 64; dot++)
		CHECK_EQ(sim_panel_dot(model, dot % 128, dot / 128),
			 glass.dot[dot / 128][dot % 128]);
}

static char *user_of(int port)
{
	return read_file("/proc/sys/dev/parport/parport%d/devices/active", port);
}

TEST(the_second_port)
{
	struct sim_panel *model = start("hd44780,wiring=panel,port=1",
					"hd44780 warm data=2-9 e=1 rs=17");

	CHECK_STR(user_of(0), "none\n");
	CHECK_STR(user_of(1), "monolcd-parport-gpio\n");
	panel_print(panel_find("monolcd-hd44780.0"), "\f2");
	replay(model);
	CHECK_EQ(sim_panel_cell(model, 0, 0), '2');
}

TEST(a_port_in_use_is_named)
{
	int port = MUST(open("/dev/parport0", O_RDWR));

	unload();
	MUST(ioctl(port, PPCLAIM));
	CHECK(run("modprobe monolcd-parport panel=hd44780,wiring=panel"));
	CHECK_HAS(klog(), "another driver holds parport0");
	MUST(ioctl(port, PPRELEASE));
}

/* The last port, since the kernel cannot give out an earlier number again. */
TEST(the_port_driver_unbinds_first_and_returns)
{
	const char *driver = "/sys/bus/pnp/drivers/parport_pc";
	char *device = output_of("cd %s && ls -d 00:* | tail -n 1", driver);
	struct panel *panel;

	start("hd44780,wiring=panel,port=1", "hd44780");
	panel = panel_find("monolcd-hd44780.0");
	CHECK(panel_is_bound(panel));

	write_file(str("%s/unbind", driver), "%s", device);
	CHECK(!panel_is_bound(panel));
	write_file(str("%s/bind", driver), "%s", device);
	EVENTUALLY(exists("/dev/lcd"));
	panel_print(panel, "back");
}
