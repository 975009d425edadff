// SPDX-License-Identifier: GPL-2.0-only
/* monolcd decode, on captures written here in the manner of sigrok. */
#include "command.h"

#define HEADER \
	"$version libsigrok 0.5.2 $end\n" \
	"$comment\n  Acquisition with 6/8 channels at %s\n$end\n" \
	"$timescale 10 ns $end\n$scope module libsigrok $end\n" \
	"$var wire 1 ! RS $end\n$var wire 1 \" E $end\n" \
	"$var wire 1 # D4 $end\n$var wire 1 $ D5 $end\n" \
	"$var wire 1 %% D6 $end\n$var wire 1 & D7 $end\n" \
	"$upscope $end\n$enddefinitions $end\n#0 0! 0\" 0# 0$ 0%% 0&\n"

#define DECODE "monolcd decode --ascii "

/* "Hi" at the start of row 2, on a 4-bit bus. Times are in ticks of 10 ns. */
static void capture(const char *rate, int high, int pause)
{
	static const int bytes[] = { 0xc0, 0x100 | 'H', 0x100 | 'i' };
	FILE *out = fopen("in.vcd", "w");
	int now = 1000;

	fprintf(out, HEADER, rate);
	for (size_t i = 0; i < 2 * ARRAY_SIZE(bytes); i++) {
		int n = bytes[i / 2] >> (i % 2 ? 0 : 4);

		fprintf(out, "#%d %d! %d# %d$ %d%% %d&\n#%d 1\"\n#%d 0\"\n", now,
			bytes[i / 2] >> 8, n & 1, n >> 1 & 1, n >> 2 & 1,
			n >> 3 & 1, now + 100, now + 100 + high);
		now += 200 + high + i % 2 * pause;
	}
	fclose(out);
}

TEST(decode_prints_commands_and_picture)
{
	char *out;

	capture("100 MHz", 100, 7000);
	out = EXPECT(0, DECODE "--png out.png in.vcd");
	CHECK_HAS(out, "  0.000015000  0xc0  set DDRAM address\n");
	CHECK_HAS(out, "  0.000091000  0x48  write data 'H'\n");
	CHECK_HAS(out, str("\n%-20s\n", "Hi"));
	CHECK_HAS(out, "\n#####.");
	CHECK_HAS(out, "1 instructions, 2 data bytes, 0 reads, 0 broken limits");
	CHECK_HAS(EXPECT(0, "pngtopam out.png | pamfile"), "476 by 140");
	CHECK_LACKS(EXPECT(0, DECODE "--quiet in.vcd"), "0xc0");
}

TEST(decode_names_each_broken_limit)
{
	char *out;

	capture("100 MHz", 20, 3000);
	out = EXPECT(1, DECODE "in.vcd");
	CHECK_EQ(occurrences(out, "BROKEN: PWEH needs 450 ns, measured 200"), 6);
	CHECK_HAS(out, " 6 x PWEH needs 450 ns, worst 200 ns");
	CHECK_HAS(out, "BROKEN: data time");
	CHECK_HAS(out, "\nHi ");
}

TEST(decode_does_not_judge_between_samples)
{
	capture("1 MHz", 20, 7000);
	CHECK_HAS(EXPECT(0, DECODE "in.vcd"), "6 times are not judged");
	CHECK_HAS(EXPECT(0, DECODE "in.vcd"), "too far apart");
	EXPECT(1, DECODE "--sample-rate 24MHz in.vcd");
}

static const struct form {
	const char *label, *filter, *options;
} forms[] = {
	{ "crlf", "sed 's/$/\\r/'", "" },
	{ "byte-order mark", "sed '1s/^/\\xef\\xbb\\xbf/'", "" },
	{ "utf-16", "iconv -t UTF-16", "" },
	{ "meta line", "sed '1iMETA samplerate: 100000000'", "" },
	{ "a change a line", "sed '/^#/s/ /\\n/g'", "" },
	{ "dumpvars", "sed 's/^#0 \\(.*\\)/$dumpvars \\1 $end/'", "" },
	{ "unknown at first", "sed '/^#0 /s/0#/x#/'", "" },
	{ "picoseconds", "sed 's/10 ns/1ps/; s/^#[0-9]*/&0000/'", "" },
	{ "other names", "sed 's/ E / en /; s/ D\\([4-7]\\) / db [\\1] /'", "" },
	{ "analyser's names", "sed 's/ RS / D0 /; s/ E / D1 /'",
	  "--map rs=D0,e=d1" },
	{ "moved channels", "sed 's/ D4 / D2 /; s/ D5 / D3 /; s/ D6 / D4 /'",
	  "--map d4=D2,d5=D3,d6=D4,d7=D7" },
	{ "vector", "sed -E '/D[5-7]/d; s/1 # D4/4 # data [3:0]/; "
	  "s/(.)# (.)\\$ (.)% (.)&/b\\4\\3\\2\\1 #/'", "" },
};

TEST_EACH(decode_reads, forms, form)
{
	capture("100 MHz", 100, 7000);
	CHECK_STR(EXPECT(0, "%s in.vcd | " DECODE "%s - | tail -n +2",
			 form->filter, form->options),
		  EXPECT(0, DECODE "in.vcd | tail -n +2"));
}

static const struct flaw {
	const char *label, *filter, *options;
	int status;
	const char *message;
} flaws[] = {
	{ "empty", "head -c 0", "", 3, "is empty" },
	{ "session", "printf 'PK\\3\\4'", "", 3, "sigrok-cli" },
	{ "unmarked utf-16", "iconv -t UTF-16BE", "", 3, "save it as UTF-8" },
	{ "zeros", "cat /dev/zero", "", 3, "not plain text" },
	{ "csv", "sed 1s/^/Time,/", "", 3, ":1: not a VCD" },
	{ "cut short", "head -n 9", "", 3, "ends before $enddefinitions" },
	{ "no time scale", "sed /timescale/d", "", 3, "no $timescale" },
	{ "bad time scale", "sed 's/10 ns/1 min/'", "", 3, ":5: not a time" },
	{ "backwards", "sed 's/^#1200/#900/'", "", 3, ":18: time runs back" },
	{ "overflow", "sed 's/^#1200/&0000000000000000/'", "", 3, "too late" },
	{ "unknown code", "sed '17s/\"/?/'", "", 3, ":17: no $var has" },
	{ "no E", "sed 's/ E / clk /'", "", 2, "no channel for e;" },
	{ "E still", "sed '/^#.* 1\"/d'", "", 1, "saw no pulse" },
	{ "narrow", "cat", "-m ks0108", 2, "for d0 d1 d2 d3;" },
	{ "bad map", "cat", "--map e=D9", 2, "no channel \"D9\"" },
	{ "bad module", "cat", "-m t6963", 2, "t6963" },
	{ "bad rate", "cat", "--sample-rate fast", 2, "fast" },
};

TEST_EACH(decode_refuses, flaws, flaw)
{
	capture("100 MHz", 100, 7000);
	CHECK_HAS(EXPECT(flaw->status, "%s <in.vcd | " DECODE "%s -",
			 flaw->filter, flaw->options), flaw->message);
}
