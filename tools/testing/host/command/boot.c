// SPDX-License-Identifier: GPL-2.0-only
/* Small trees and overlays, each of which takes pins in its own way. */
#include "boot.h"

#define ON		"status = \"okay\";"
#define AT_ROOT(node)	"&{/} { " node " };"

static const struct overlay {
	const char *name, *source;
} overlays[] = {
	{ "amp", "&i2s_clk_consumer { " ON " };" },
	{ "off-key", "&{/soc} { keys { compatible = \"k\"; "
	  "k: key { gpios = <&gpio 3 1>; }; }; };"
	  "/ { __overrides__ { pin = <&k>, \"gpios:4\"; }; };" },
	{ "soft-bus", AT_ROOT("i2c@0 { compatible = \"b\"; "
			      "gpios = <&gpio 23 6>, <&gpio 24 6>; };")
	  "&{/aliases} { soft = \"/i2c@0\"; };" },
	{ "port3", "&uart3 { " ON " };" },
	{ "port3-pi5", "&uart3 { " ON " pinctrl-0 = <&uart3_pins>; };" },
	{ "one-select", "&spi0_cs_pins { brcm,pins = <8>; };"
	  "&spi0 { " ON " cs-gpios = <&gpio 8 1>; };" },
	{ "bare-select", "&spi0 { " ON " cs-gpios = <&gpio 8 1>; };" },
	{ "dimmer", "&gpio { p: dim { brcm,pins = <13>; }; };"
	  "&pwm { " ON " pinctrl-0 = <&p>; };" },
	{ "idle-group", "&gpio { idle { brcm,pins = <13>; }; };" },
	{ "hog", "&gpio { hog { gpio-hog; gpios = <26 0>; }; };" },
	{ "alarm", AT_ROOT("alarm { interrupt-parent = <&gpio>; "
			   "interrupts = <6 2>; };") },
	{ "asleep", AT_ROOT("a { status = \"disabled\"; "
			    "b { gpios = <&gpio 6 0>; }; };") },
	{ "expander", "&i2c_arm { " ON " x: x@27 { compatible = \"x\"; "
	  "reg = <0x27>; #gpio-cells = <2>; }; };"
	  AT_ROOT("lamp { gpios = <&x 6 0>, <0>, <&gpio 12 0>; };") },
	{ "radio", "&spi0 { " ON " radio@0 { compatible = \"r\"; reg = <0>; }; };" },
	{ "stock-lcd", AT_ROOT("auxdisplay { compatible = \"hit,hd44780\"; "
			       "enable-gpios = <&gpio 21 0>; };") },
	{ "other-chip", "&aux { p: p { pins = \"gpio6\"; }; };"
	  AT_ROOT("d { pinctrl-0 = <&p>; };") },
	{ "camera", "&cam { " ON " };" },
};

/* The buses' pin groups are in the style of each model's own tree. */
static const char board[] =
	"/dts-v1/; / { compatible = \"raspberrypi,%s\", \"brcm,%s\";"
	"aliases { }; soc {"
	"gpio: gpio@0 { #gpio-cells = <2>; gpio-ranges = <&gpio 6 6 54>; %s };"
	"aux: pinctrl@1 { }; pwm: pwm@2 { status = \"disabled\"; };"
	"i2c1: i2c@3 { status = \"disabled\"; pinctrl-0 = <&i2c1_pins>; };"
	"spi0: spi@4 { status = \"disabled\";"
	"  pinctrl-0 = <&spi0_pins &spi0_cs_pins>;"
	"  cs-gpios = <&gpio 8 1>, <&gpio 7 1>; };"
	"i2s: i2s_clk_consumer: i2s@5 { status = \"disabled\";"
	"  pinctrl-0 = <&i2s_pins>; };"
	"uart3: serial@6 { status = \"disabled\"; pinctrl-0 = <&uart3_pins>; };"
	"cam: cam { status = \"disabled\"; pinctrl-0 = <&i2s_pins>; }; };"
	"led: led { gpios = <&gpio 42 0>; };"
	"__overrides__ { spi = <&spi0>, \"status\"; i2c1 = <&i2c1>, \"status\";"
	"  i2s = <&i2s>, \"status\"; led_gpio = <&led>, \"gpios:4\"; }; };";

static const char numbered_groups[] =
	"i2c1_pins: a { brcm,pins = <2 3>; };"
	"spi0_pins: b { brcm,pins = <9 10 11>; };"
	"spi0_cs_pins: c { brcm,pins = <8 7>; brcm,function = <1>; };"
	"i2s_pins: d { brcm,pins = <18 19 20 21>; };"
	"uart3_pins: e { brcm,pins = <4 5>; };";

static const char named_groups[] =
	"i2c1_pins: a { pins = \"gpio2\", \"gpio3\"; };"
	"spi0_pins: b { pins = \"gpio9\", \"gpio10\", \"gpio11\"; };"
	"spi0_cs_pins: c { pins = \"gpio7\", \"gpio8\"; };"
	"i2s_pins: d { pins = \"gpio18\", \"gpio19\", \"gpio20\", \"gpio21\"; };"
	"uart3_pins: e { tx { pins = \"gpio8\"; }; rx { pins = \"gpio9\"; }; };";

static const char map[] =
	"/dts-v1/; / { port3 { bcm2711; bcm2712 = \"port3-pi5\"; };"
	"old-key { renamed = \"off-key,pin=26\"; };"
	"dead { deprecated = \"use another\"; }; };";

static void compile(const char *file, const char *source)
{
	write_file("source", "%s", source);
	EXPECT(0, "dtc -q -@ -I dts -O dtb -o %s source && rm source", file);
}

void boot_partition(enum trees trees, const char *config)
{
	EXPECT(0, "rm overlays; mkdir overlays; ln -s %s/build/overlays/* overlays",
	       top());
	write_file("config.txt", "%s", config);
	compile("overlays/overlay_map.dtb", map);

	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++)
		if (strstr(config, str("=%.3s", overlays[i].name)) ||
		    (strstr(config, "old-key") && strstr(overlays[i].name, "key")))
			compile(str("overlays/%s.dtbo", overlays[i].name),
				str("/dts-v1/; /plugin/; %s", overlays[i].source));

	if (trees & PI4_TREE)
		compile("bcm2711-rpi-4-b.dtb",
			str(board, "4-model-b", "bcm2711", numbered_groups));
	if (trees & PI5_TREE)
		compile("bcm2712-rpi-5-b.dtb",
			str(board, "5-model-b", "bcm2712", named_groups));
}

char *command_after(const char *text, const char *start)
{
	CHECK_HAS(text, start);
	text = strstr(text, start);
	CHECK_HAS(text, "sudo ");
	text = strstr(text, "sudo ") + strlen("sudo ");
	return strndup(text, strcspn(text, "\n"));
}
