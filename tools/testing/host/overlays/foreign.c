// SPDX-License-Identifier: GPL-2.0-only
/* What other people's overlays use of the firmware, and ours do not. */
#include "host.h"

#define DIR "build/overlay-test"

static void compile(const char *name, const char *body)
{
	write_file(DIR "/foreign.dts", "/dts-v1/; /plugin/; / { %s };", body);
	CHECK_EQ(run("dtc -q -@ -O dtb -o " DIR "/%s " DIR "/foreign.dts", name),
		 0);
}

static const struct {
	const char *label, *override, *value, *effect;
} params[] = {
	{ "status on", "<&n>, \"status\"", "on", "status=\"okay\"" },
	{ "status off", "<&n>, \"status\"", "0", "status=\"disabled\"" },
	{ "bytes", "<&n>, \"mac[\"", "00:00:01:02", "mac=258" },
	{ "quoted entry", "<&n>, \"say{a='x,y',b=z}\"", "a", "say=\"x,y\"" },
	{ "cell entry", "<&n>, \"n:0{a=\", <5>, \"b=\", <6>, \"}\"", "b", "n=6" },
	{ "after a table", "<&n>, \"n:0{a=\", <5>, \"}\", <&n>, \"m:0=7\"", "a",
	  "m=7" },
	{ "open table", "<&n>, \"n:0{=1,a=\", <5>", "a", "n=5" },
	{ "cut short", "<&n>, \"n:0\"", "-1", "n=4294967295" },
	{ "a word enables", "<0>, \"=1\"", "word", "late=1" },
};

TEST_EACH(foreign_param, params, row)
{
	struct dt_tree *tree = load_tree(BASE_TREE);

	compile("a.dtbo",
		str("fragment@1 { target = <&n>; __dormant__ { late = <1>; }; };"
		    "fragment@2 { target-path = \"/\"; __overlay__ { n: n { }; }; };"
		    "__overrides__ { p = %s; };", row->override));
	dt_be_lenient(tree);
	apply(tree, str(DIR "/a.dtbo,p=%s", row->value));
	CHECK_HAS(dump(tree), str("/n:%s\n", row->effect));
}

TEST(only_exported_labels_outlive_their_overlay)
{
	struct dt_tree *tree = load_tree(BASE_TREE);

	compile("a.dtbo",
		"fragment@0 { target-path = \"/\"; __overlay__ {"
		"  shown: n { }; hidden: m { }; }; };"
		"__overrides__ { to = <&shown>, \"name\"; };"
		"__exports__ { shown; };");
	compile("b.dtbo", "fragment@0 { target = <&shown>; __overlay__ { x = <1>; }; };");
	compile("c.dtbo", "fragment@0 { target = <&hidden>; __overlay__ { }; };");
	apply(tree, DIR "/a.dtbo,to=renamed " DIR "/b.dtbo");
	CHECK_HAS(dump(tree), "/renamed:x=1\n");
	CHECK_HAS(refusal(tree, DIR "/c.dtbo"), "no label \"hidden\"");
}
