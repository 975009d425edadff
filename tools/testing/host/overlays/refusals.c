// SPDX-License-Identifier: GPL-2.0-only
/* Bad input to the library and to monolcd-dtmerge. */
#include "host.h"

#define SCRATCH "build/overlay-test/scratch.dtbo"

static const struct {
	const char *line, *why;
} bad_lines[] = {
	{ ",pin_en=1", "no overlay is named" },
	{ "monolcd-none", "monolcd-none.dtbo: No such file" },
	{ "./Makefile", "not a compiled device tree" },
	{ "./dts", "Is a directory" },
	{ "monolcd-hd44780,pin_e=1", "hd44780: no parameter \"pin_e\"" },
	{ "monolcd-cfag14432c,pin_rst=1", "no parameter \"pin_rst\"" },
	{ "monolcd-hd44780,pin_en=x", "pin_en=x: expected a number" },
	{ "monolcd-hd44780,pin_en=", "pin_en=: expected a number" },
	{ "monolcd-hd44780,pin_en=-1", "pin_en=-1: expected a number" },
	{ "monolcd-hd44780,pin_en=08", "pin_en=08: a leading zero" },
	{ "monolcd-hd44780,pin_en=4294967296", "does not fit in 32 bits" },
	{ "monolcd-hd44780,pin_en=99999999999999999999", "too large" },
	{ "monolcd-hd44780,8bit=maybe", "8bit=maybe: expected a number" },
	{ "monolcd-hd44780,banner=a\\", "bad escape" },
	{ "monolcd-hd44780,banner=\\x4", "bad escape" },
	{ "monolcd-hd44780,banner=\\400", "bad escape" },
	{ "monolcd-hd44780,node=a/b", "a node's name is made of" },
	{ "monolcd-hd44780-i2c,i2c-path=/none", "has no node /none" },
	{ "monolcd-ks0108,cs_coding=x", "expected one of jhd19264a, hj19264a" },
	{ "monolcd-ks0108,no_cs=off", "no_cs=off: expected one of" },
	{ "monolcd-st7920-spi,cs=2", "cs=2: expected one of 0, 1" },
	{ "monolcd-agm12864a-touch,rotation=45", "one of 0, 90, 180, 270" },
	{ "monolcd-agm12864a-touch,xohms=65536", "does not fit in 16 bits" },
};

TEST_EACH(refused, bad_lines, row)
{
	struct dt_tree *tree = load_tree(BASE_TREE);
	char *before = dump(tree);

	CHECK_HAS(refusal(tree, row->line), row->why);
	CHECK_STR(dump(tree), before);
}

TEST(a_long_value_is_refused)
{
	CHECK_HAS(refusal(load_tree(BASE_TREE),
			  str("monolcd-hd44780,banner=%01000d", 0)),
		  "banner: too long");
}

TEST(a_short_file_is_refused)
{
	CHECK_EQ(run("head -c 300 " BASE_TREE " >" SCRATCH), 0);
	CHECK_HAS(refusal(load_tree(BASE_TREE), SCRATCH), "is damaged");
}

TEST(a_base_without_labels_says_so)
{
	CHECK_EQ(run("dtc -q -O dtb -o " SCRATCH " tools/testing/host/overlays/base.dts"),
		 0);
	CHECK_HAS(refusal(load_tree(SCRATCH), "monolcd-hd44780"),
		  "no label \"gpio\"; it was compiled without dtc -@");
}

TEST(the_program_writes_nothing_after_a_failure)
{
	const char *merge = "build/monolcd-dtmerge " BASE_TREE " " SCRATCH
			    " -d " OVERLAY_DIR;

	unlink(SCRATCH);
	CHECK_STR(output_of("! %s -l gpio=pio monolcd-hd44780 2>&1", merge),
		  "monolcd-dtmerge: the base tree has no label \"pio\"\n");
	CHECK_HAS(output_of("! %s -l 2>&1", merge), "-l needs a value");
	CHECK_HAS(output_of("! %s -x 2>&1", merge), "no option -x");
	CHECK(!exists(SCRATCH));

	CHECK_EQ(run("%s -l i2c1=/i2c@3000 monolcd-hd44780-i2c", merge), 0);
	CHECK_HAS(dump(load_tree(SCRATCH)), "/i2c@3000/lcd@27:reg=39\n");
}

/* The sanitizers judge. Some of the damaged files must still get through. */
TEST(damaged_overlays_are_safe)
{
	size_t size;
	char *good = read_bytes(OVERLAY_DIR "/monolcd-agm12864a-touch.dtbo",
				&size);
	unsigned int accepted = 0, rounds = 300;

	for (unsigned int round = 0; round < rounds; round++) {
		struct dt_tree *tree = load_tree(BASE_TREE);
		char *bad = memcpy(malloc(size), good, size);
		FILE *file = fopen(SCRATCH, "wb");
		struct dt_pin pins[PINS_MAX];
		struct dt_error error = {};

		for (int i = random_below(4); i >= 0; i--)
			bad[random_below(size)] = random_u32() >> random_below(32);
		CHECK_EQ(fwrite(bad, size, 1, file), 1);
		fclose(file);

		if (overlay_apply(tree, "", SCRATCH
				  ",node=x,rotation=90,cs=1,pin_cs3=1,pin_rw=2",
				  &error))
			CHECK(error.text[0]);
		else if (dt_panel_pins(dt_fdt(tree), pins, PINS_MAX, &error) > 0)
			accepted++;
		dt_free(tree);
		free(bad);
	}
	CHECK(accepted && accepted < rounds);
}
