// SPDX-License-Identifier: GPL-2.0-only
/* monolcd decode, on captures written here in the manner of sigrok and Saleae. */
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
	{ "names with spaces", "sed 's/ RS / Channel 0 /; s/ E / Channel_1 /'",
	  "--map 'rs=Channel 0,e=Channel 1'" },
	{ "one line", "tr '\\n' ' ' <", "" },
	{ "capitals", "cat", "-m 'HD44780 20X4' --sample-rate 100mhz" },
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
	{ "prose", "sed s/^/a/", "", 3, ":1: not a VCD" },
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
	{ "rate and more", "cat", "--sample-rate 24MHzz", 2, "such as" },
	{ "rate without unit", "cat", "--sample-rate 24", 2, "mean 24MHz?" },
	{ "rate too slow", "cat", "--sample-rate 24kHz", 2, "1000 ns apart" },
	{ "rate too fast", "cat", "--sample-rate 100GHz", 2, "such as" },
};

TEST_EACH(decode_refuses, flaws, flaw)
{
	capture("100 MHz", 100, 7000);
	CHECK_HAS(EXPECT(flaw->status, "%s <in.vcd | " DECODE "%s -",
			 flaw->filter, flaw->options), flaw->message);
}

/* Of in.vcd, a row for each change or, with @every, for each 100 ns. */
#define ROWS(every, time) \
	"awk 'function row(t) { print " time " v[1], v[2], v[3], v[4], v[5], v[6] }" \
	"BEGIN { OFS = \",\"; now = 0 } /^#/ { t = substr($1, 2) + 0; " \
	"while (" #every " && now < t) { row(now); now += 10 } " \
	"for (i = 2; i <= NF; i++) " \
	"v[index(\"!\\\"#$%&\", substr($i, 2))] = substr($i, 1, 1); " \
	"if (!" #every ") row(t) } END { row(t) }' in.vcd"

#define CHANGES	ROWS(0, "sprintf(\"%.9f\", t / 1e8),")
#define HEADING	"echo 'Time [s],RS,E,D4,D5,D6,D7'; "
#define SALEAE	HEADING " " CHANGES
#define SIGROK	"printf '%s\\n' '; CSV generated by libsigrok 0.5.2' " \
	"'; Channels (6/8): RS, E, D4, D5, D6, D7' '; Samplerate: 10 MHz' "
#define LOGIC	"logic,logic,logic,logic,logic,logic; "
#define NO_RATE	"grep -v apart"

static const struct table {
	const char *label, *command, *options;
} tables[] = {
	{ "saleae", SALEAE, "" },
	{ "saleae 1", "echo 'Time[s], Channel 0, Channel 1, D4, D5, D6, D7'; "
	  CHANGES " | sed 's/,/000000,/; s/,/, /g'",
	  "--map 'rs=Channel 0, e=channel1'" },
	{ "before the trigger", "echo 'Time (ms),RS,E,D4,D5,D6,D7'; "
	  ROWS(0, "(t - 9000) / 1e5,"), "" },
	{ "dates",
	  "(" SALEAE ") | sed 's/^0\\([.0-9]*\\)/2024-05-06T07:08:09\\1+02:00/'", "" },
	{ "sample numbers", "echo Sample,RS,E,D4,D5,D6,D7; " ROWS(0, "t,"),
	  "--sample-rate '100 MS/s'" },
	{ "sigrok", SIGROK LOGIC ROWS(1, ""), "" },
	{ "sigrok without labels", SIGROK "; " ROWS(1, ""), "" },
	{ "sigrok with times", SIGROK "nanoseconds," LOGIC
	  ROWS(1, "10 * t,"), "" },
	{ "sigrok's changes", SIGROK "Time,RS,E,D4,D5,D6,D7; "
	  ROWS(0, "10 * t,"), "" },
	{ "sigrok's, saved again", "(" SIGROK LOGIC ROWS(1, "")
	  ") | sed 's/[^,]*/\"&\"/g; s/,/;/g'", "" },
	{ "units and notes", "(" SALEAE ") | sed '1s/$/,notes\\ns,V,V,V,V,V,V/'",
	  "" },
	{ "bare", ROWS(1, ""),
	  "--sample-rate 10mhz --map rs=0,e=1,d4=2,d5=3,d6=4,d7=5" },
	{ "numbered", "echo 0,1,2,3,4,5; " ROWS(1, ""),
	  "--sample-rate 10M --map rs=0,e=1,d4=2,d5=3,d6=4,d7=5" },
	{ "spreadsheet", "echo Title; (" SALEAE "; echo ,,,) | tr ,. ';,'", "" },
	{ "quoted", "(" SALEAE ") | sed 's/[^,]*/\"&\"/g; s/$/\\r/'", "" },
	{ "tabs and cr", "(" SALEAE ") | tr ',\\n' '\\t\\r'", "" },
	{ "utf-16", "printf '\\376\\377'; (" SALEAE ") | iconv -t UTF-16BE", "" },
	{ "analogue too", "(" SALEAE ") | sed '1s/$/,A0/; 1!s/$/,3.29/'", "" },
};

TEST_EACH(decode_reads_csv, tables, table)
{
	capture("100 MHz", 100, 7000);
	EXPECT(0, "{ %s; } >in.csv", table->command);
	CHECK_STR(EXPECT(0, DECODE "%s in.csv | " NO_RATE, table->options),
		  EXPECT(0, DECODE "in.vcd | " NO_RATE));
}

TEST(decode_finds_the_rate_of_csv)
{
	capture("100 MHz", 20, 7000);
	CHECK_HAS(EXPECT(1, "{ %s; } | " DECODE "-", SALEAE),
		  "samples 200 ns apart");
	CHECK_HAS(EXPECT(1, "{ %s; } | " DECODE "-", HEADING
			 ROWS(0, "sprintf(\"%.9f\", int(t * 0.24) / 24e6),")),
		  "samples 42 ns apart");

	/* sigrok 0.5 counts 41 ns for each sample of 41.67; this is the 135th. */
	CHECK_HAS(EXPECT(1, "{ %s; } | sed 's/10 MHz/24 MHz/' | " DECODE "-",
			 SIGROK "nanoseconds," LOGIC ROWS(1, "4.1 * t + 41,")),
		  "  0.000005625  0xc0");
}

static const struct flaw csv_flaws[] = {
	{ "volts", "sed '5s/,0,/,0.02,/'", "", 3, ":5: channel \"RS\" is" },
	{ "short row", "sed '7s/,.$//'", "", 3, ":7: too few fields" },
	{ "backwards", "sed '7s/^/-/'", "", 3, ":7: time runs backwards" },
	{ "no time", "sed '7s/^/t/'", "", 3, ":7: not a time: t0" },
	{ "first time", "sed '2s/^[^,]*/NaN/'", "", 3, ":2: not a time: NaN" },
	{ "thousands", "sed '7s/^[^,]*/\"5,000\"/'", "", 3, ":7: a comma may" },
	{ "no unit", "sed '1s/ .s.//'", "", 3, "have no unit" },
	{ "no rate", "cut -d, -f2-", "", 2, "--sample-rate 24MHz" },
	{ "two times", "sed '1s/,E/,Time [s]&/'", "", 3, "more than one" },
	{ "heading alone", "head -n 1", "", 3, "rows of 0 and 1" },
};

TEST_EACH(decode_refuses_csv, csv_flaws, flaw)
{
	capture("100 MHz", 100, 7000);
	CHECK_HAS(EXPECT(flaw->status, "{ %s; } | %s | " DECODE "-", SALEAE,
			 flaw->filter), flaw->message);
}

/* Hex digits are nibbles; 'd' and 'i' set RS, and a blank is a long wait. */
static const struct start {
	const char *label, *nibbles, *text;
	bool half;
} starts[] = {
	{ "whole", "d48 69 21", "Hi!" },
	{ "after a wait", "d8 48 69 21", "Hi!", true },
	{ "one byte", "d8 48", "H", true },
	{ "even pace", "i0 d4 8 6 9", "Hi", true },
	{ "even pace, whole", "i8 0 d4 8 6 9", "Hi" },
	{ "late change of RS", "d1 4 8 6 9 i0 C", "Hi", true },
	{ "held up in a byte", "d4   8 69 21", "Hi!" },
	{ "end of a start-up", "i3 3 2 28 0C d48 69", "Hi" },
};

static void capture_nibbles(const char *nibbles)
{
	FILE *out = fopen("in.vcd", "w");
	int now = 1000, rs = 0;

	fprintf(out, HEADER, "100 MHz");
	for (const char *c = nibbles; *c; c++) {
		int n = *c <= '9' ? *c - '0' : *c - 'A' + 10;

		if (*c == 'd' || *c == 'i') {
			rs = *c == 'd';
		} else if (*c == ' ') {
			now += 500000;
		} else {
			fprintf(out, "#%d %d! %d# %d$ %d%% %d&\n#%d 1\"\n#%d 0\"\n",
				now, rs, n & 1, n >> 1 & 1, n >> 2 & 1, n >> 3,
				now + 100, now + 200);
			now += 300;
		}
	}
	fclose(out);
}

TEST_EACH(decode_finds_the_first_byte, starts, start)
{
	char *out;

	capture_nibbles(start->nibbles);
	out = EXPECT(0, DECODE "in.vcd");
	CHECK_HAS(out, str("\n%-20s\n", start->text));
	CHECK_EQ(occurrences(out, "in the middle of a byte"), start->half);
}

TEST(decode_does_not_hide_a_lost_pulse)
{
	capture_nibbles("d48 69 2 48 69 48 69 48 69");
	CHECK_LACKS(EXPECT(1, DECODE "in.vcd"), "middle of a byte");
}

static const struct serial {
	const char *label, *channels, *options;
} serials[] = {
	{ "cs", "CS,SCLK,SID", "" },
	{ "spi's names", "SS,SCK,MOSI", "" },
	{ "mapped", "Channel 2,CLK,R/W", "--map 'cs=Channel 2'" },
};

TEST_EACH(decode_heeds_the_serial_select, serials, serial)
{
	const int letter_h = 0xfa4080;

	for (int selected = 0; selected <= 1; selected++) {
		FILE *out = fopen("in.csv", "w");

		fprintf(out, "Time [us],%s\n", serial->channels);
		for (int i = 0; i <= 2 * 24; i++)
			fprintf(out, "%d,%d,%d,%d\n", i, selected, i % 2,
				letter_h << 1 >> (24 - i / 2) & 1);
		fclose(out);
		CHECK_EQ(occurrences(EXPECT(!selected, DECODE "%s %s in.csv",
					    "-m 'ST7920 Serial'",
					    serial->options), "\nH "), selected);
	}
}
