// SPDX-License-Identifier: GPL-2.0-only
/* Reads a Value Change Dump (IEEE 1364). */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/capture/capture.h"

#define SECTION_MAX	512

/* False at the end of the file. Of a long word, the end is kept. */
static bool next_word(struct capture *in)
{
	size_t length = 0;
	int c;

	in->line += in->vcd.line_ended;
	while (isspace(c = capture_char(in)))
		in->line += c == '\n';

	for (; c != EOF && !isspace(c); c = capture_char(in)) {
		if (length == VCD_WORD_MAX - 1) {
			length /= 2;
			memmove(in->vcd.word + 1, in->vcd.word + length + 2,
				length - 1);
		}
		in->vcd.word[length++] = c ?: '?';
		if (!c)
			break;
	}
	in->vcd.line_ended = c == '\n';
	in->vcd.word[length] = 0;
	return length;
}

/* Joins the words up to $end. */
static int read_section(struct capture *in, char *text)
{
	*text = 0;
	while (next_word(in)) {
		if (!strcmp(in->vcd.word, "$end"))
			return STATUS_OK;
		append(text, SECTION_MAX, "%s%s", *text ? " " : "",
		       in->vcd.word);
	}
	return capture_bad(in, "the file ends before a section's $end", "");
}

static int read_timescale(struct capture *in, const char *text)
{
	static const char *const units[] = {
		"fs", "ps", "ns", "us", "ms", "s"
	};
	char *unit;
	uint64_t tick = strtoul(text, &unit, 10);

	unit += *unit == ' ';
	if (tick >= 1 && tick <= 1000) {
		for (size_t i = 0; i < ARRAY_SIZE(units); i++, tick *= 1000) {
			if (!strcasecmp(unit, units[i])) {
				in->tick_fs = tick;
				return STATUS_OK;
			}
		}
	}
	return capture_bad(in, "not a time scale: ", text);
}

/* "wire 1 ! D4", "wire 1 ! d [4]" or "reg 8 # data [7:0]" */
static int read_variable(struct capture *in, char *text)
{
	struct channel *channel = &in->channels[in->count];
	const char *width, *code;

	strsep(&text, " ");
	width = strsep(&text, " ");
	code = strsep(&text, " ");
	if (!text || atoi(width) < 1 || strlen(code) >= sizeof(channel->code))
		return capture_bad(in,
				   "$var needs a type, a width, a code and a name",
				   "");
	if (in->count == CAPTURE_CHANNELS_MAX)
		return capture_bad(in, "too many channels, at ", text);

	channel->width = atoi(width);
	append(channel->code, sizeof(channel->code), "%s", code);
	if (channel->width > 1)
		text[strcspn(text, "[")] = 0;
	append(channel->name, sizeof(channel->name), "%s", text);
	printable(channel->name);
	in->count++;
	return STATUS_OK;
}

static int read_declaration(struct capture *in, const char *keyword)
{
	char text[SECTION_MAX];
	int status = read_section(in, text);
	const char *rate = strstr(text, "channels at ");

	if (status)
		return status;
	if (!strcmp(keyword, "$timescale"))
		return read_timescale(in, text);
	if (!strcmp(keyword, "$var"))
		return read_variable(in, text);
	/* sigrok writes "Acquisition with 6/8 channels at 200 kHz". */
	if (!strcmp(keyword, "$comment") && rate)
		in->sample_hz = parse_rate(after(rate, "channels at "));
	return STATUS_OK;
}

/* Channels may share a code. @digits is NULL for a real number. */
static int set_channels(struct capture *in, const char *digits,
			const char *code)
{
	uint32_t levels = 0, known = digits && strchr("01", *digits) ? ~0 : 0;
	bool found = false;

	if (digits && (!*digits || digits[strspn(digits, "01xXzZ")]))
		return capture_bad(in, "not a binary value: ", digits);
	for (; digits && *digits; digits++) {
		levels = levels << 1 | (*digits == '1');
		known = known << 1 | (*digits == '0' || *digits == '1');
	}

	for (unsigned int i = 0; i < in->count; i++) {
		if (!strcmp(in->channels[i].code, code)) {
			in->channels[i].levels = levels;
			in->channels[i].known = known;
			found = true;
		}
	}
	return found ? STATUS_OK :
		       capture_bad(in, "no $var has the code ", code);
}

static int read_change(struct capture *in)
{
	char value[VCD_WORD_MAX] = { *in->vcd.word };
	int kind = tolower((unsigned char)*in->vcd.word);

	if (strchr("01xz", kind))
		return set_channels(in, value, in->vcd.word + 1);
	if (kind != 'b' && kind != 'r')
		return capture_bad(in, "expected a time or a value, not ",
				   in->vcd.word);

	memcpy(value, in->vcd.word, sizeof(value));
	if (!next_word(in))
		return capture_bad(in, "the file ends inside a value", "");
	return set_channels(in, kind == 'b' ? value + 1 : NULL, in->vcd.word);
}

static bool to_ns(const struct capture *in, uint64_t tick, uint64_t *ns)
{
	uint64_t whole = tick / FS_PER_NS, rest = tick % FS_PER_NS;

	if (in->tick_fs % FS_PER_NS == 0)
		return !__builtin_mul_overflow(tick, in->tick_fs / FS_PER_NS,
					       ns) && *ns < CAPTURE_TIME_MAX_NS;
	*ns = whole * in->tick_fs + rest * in->tick_fs / FS_PER_NS;
	return *ns < CAPTURE_TIME_MAX_NS;
}

static int read_time(struct capture *in, uint64_t *tick)
{
	uint64_t ns;
	char *end;

	errno = 0;
	*tick = strtoull(in->vcd.word + 1, &end, 10);
	if (!isdigit((unsigned char)in->vcd.word[1]) || *end)
		return capture_bad(in, "not a time: ", in->vcd.word);
	if (errno || !to_ns(in, *tick, &ns))
		return capture_bad(in, "too late a time: ", in->vcd.word);
	if (*tick < in->vcd.next_tick)
		return capture_bad(in, "time runs backwards at ", in->vcd.word);
	return STATUS_OK;
}

static int read_step(struct capture *in)
{
	uint64_t tick = in->vcd.next_tick;
	char text[SECTION_MAX];
	int status = STATUS_OK;

	while (!status && tick == in->vcd.next_tick && !in->ended) {
		if (!next_word(in)) {
			in->ended = true;
		} else if (*in->vcd.word == '#') {
			status = read_time(in, &tick);
			/* Values before the first time belong to it. */
			if (!status && !in->vcd.timed)
				in->vcd.next_tick = tick;
			in->vcd.timed = true;
		} else if (!strcmp(in->vcd.word, "$comment")) {
			status = read_section(in, text);
		} else if (!after(in->vcd.word, "$dump") &&
			   strcmp(in->vcd.word, "$end")) {
			status = read_change(in);
		}
	}
	if (!status && ferror(in->file))
		return fail_errno("%s", in->name);

	to_ns(in, in->vcd.next_tick, &in->time_ns);
	in->vcd.next_tick = tick;
	return status;
}

int vcd_start(struct capture *in)
{
	char keyword[VCD_WORD_MAX];
	int status = STATUS_OK;

	in->step = read_step;
	in->unread = in->text;
	next_word(in);
	while (!status) {
		if (*in->vcd.word != '$')
			return capture_bad(in, "expected a declaration, not ",
					   in->vcd.word);
		memcpy(keyword, in->vcd.word, sizeof(keyword));
		status = read_declaration(in, keyword);
		if (status || !strcmp(keyword, "$enddefinitions"))
			break;
		if (!next_word(in))
			return capture_bad(in,
					   "the file ends before $enddefinitions",
					   "");
	}
	if (!status && !in->tick_fs)
		return capture_bad(in, "there is no $timescale", "");
	return status;
}
