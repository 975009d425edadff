// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/capture/vcd.h"

#define FS_PER_NS	1000000
#define TIME_MAX_NS	(UINT64_MAX / 4)
#define SECTION_MAX	512

static int bad(const struct vcd *vcd, const char *problem, const char *text)
{
	if (ferror(vcd->file))
		return fail_errno("%s", vcd->name);
	return fail(STATUS_BAD_FILE, "%s:%lu: %s%.40s", vcd->name, vcd->line,
		    problem, text);
}

/* PowerShell's ">" writes UTF-16; the words of a VCD are all ASCII. */
static int next_char(struct vcd *vcd)
{
	int low = getc_unlocked(vcd->file);

	if (vcd->utf16 && getc_unlocked(vcd->file) > 0)
		return '?';
	return low;
}

/* False at the end of the file. Of a long word, the end is kept. */
static bool next_word(struct vcd *vcd)
{
	size_t length = 0;
	int c;

	vcd->line += vcd->line_ended;
	while (isspace(c = next_char(vcd)))
		vcd->line += c == '\n';

	for (; c != EOF && !isspace(c); c = next_char(vcd)) {
		if (length == VCD_WORD_MAX - 1) {
			length /= 2;
			memmove(vcd->word + 1, vcd->word + length + 2,
				length - 1);
		}
		vcd->word[length++] = c ?: '?';
		if (!c)
			break;
	}
	vcd->line_ended = c == '\n';
	vcd->word[length] = 0;
	return length;
}

/* Joins the words up to $end. */
static int read_section(struct vcd *vcd, char *text)
{
	*text = 0;
	while (next_word(vcd)) {
		if (!strcmp(vcd->word, "$end"))
			return STATUS_OK;
		append(text, SECTION_MAX, "%s%s", *text ? " " : "", vcd->word);
	}
	return bad(vcd, "the file ends before a section's $end", "");
}

uint64_t vcd_parse_rate(const char *text)
{
	char *unit;
	double rate = strtod(text, &unit);

	unit += *unit == ' ';
	if (*unit && strchr("kKMG", *unit)) {
		rate *= *unit == 'G' ? 1e9 : *unit == 'M' ? 1e6 : 1e3;
		unit++;
	}
	if (*unit && strncasecmp(unit, "Hz", 2))
		return 0;
	return rate >= 1 && rate <= 1e12 ? rate + 0.5 : 0;
}

static int read_timescale(struct vcd *vcd, const char *text)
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
				vcd->tick_fs = tick;
				return STATUS_OK;
			}
		}
	}
	return bad(vcd, "not a time scale: ", text);
}

/* "wire 1 ! D4", "wire 1 ! d [4]" or "reg 8 # data [7:0]" */
static int read_variable(struct vcd *vcd, char *text)
{
	struct vcd_channel *channel = &vcd->channels[vcd->count];
	const char *width, *code;
	size_t length = 0;

	strsep(&text, " ");
	width = strsep(&text, " ");
	code = strsep(&text, " ");
	if (!text || atoi(width) < 1 || strlen(code) >= sizeof(channel->code))
		return bad(vcd, "$var needs a type, a width, a code and a name",
			   "");
	if (vcd->count == VCD_CHANNELS_MAX)
		return bad(vcd, "too many channels, at ", text);

	channel->width = atoi(width);
	append(channel->code, sizeof(channel->code), "%s", code);
	if (channel->width > 1)
		text[strcspn(text, "[")] = 0;
	for (; *text && length < sizeof(channel->name) - 1; text++)
		if (!strchr(" []", *text))
			channel->name[length++] = *text;
	printable(channel->name);
	vcd->count++;
	return STATUS_OK;
}

static int read_declaration(struct vcd *vcd, const char *keyword)
{
	char text[SECTION_MAX];
	int status = read_section(vcd, text);
	const char *rate = strstr(text, "channels at ");

	if (status)
		return status;
	if (!strcmp(keyword, "$timescale"))
		return read_timescale(vcd, text);
	if (!strcmp(keyword, "$var"))
		return read_variable(vcd, text);
	/* sigrok writes "Acquisition with 6/8 channels at 200 kHz". */
	if (!strcmp(keyword, "$comment") && rate)
		vcd->sample_hz = vcd_parse_rate(after(rate, "channels at "));
	return STATUS_OK;
}

/* Skips a byte-order mark, and the META lines that sigrok-cli may put first. */
static int find_first_keyword(struct vcd *vcd)
{
	int first = getc(vcd->file);

	if (first == 0xff)
		vcd->utf16 = getc(vcd->file) == 0xfe;
	else
		ungetc(first, vcd->file);

	if (!next_word(vcd))
		return bad(vcd, "the file is empty", "");
	if (after(vcd->word, "\xef\xbb\xbf")) {
		memmove(vcd->word, vcd->word + 3, strlen(vcd->word) - 2);
		if (!*vcd->word)
			next_word(vcd);
	}
	while (!strcmp(vcd->word, "META") && next_word(vcd)) {
		bool is_rate = !strcmp(vcd->word, "samplerate:");

		if (next_word(vcd) && is_rate)
			vcd->sample_hz = vcd_parse_rate(vcd->word);
		next_word(vcd);
	}

	if (after(vcd->word, "PK\3\4"))
		return bad(vcd, "a sigrok session; convert it with ",
			   "'sigrok-cli -i FILE -O vcd'");
	if (after(vcd->word, "\xfe\xff") || !strcmp(vcd->word, "$?") ||
	    !strcmp(vcd->word, "?"))
		return bad(vcd, "not plain text; save it as UTF-8", "");
	if (*vcd->word != '$')
		return bad(vcd, "not a VCD file", "");
	return STATUS_OK;
}

int vcd_start(struct vcd *vcd, FILE *file, const char *name)
{
	char keyword[VCD_WORD_MAX];
	int status;

	*vcd = (struct vcd){ .file = file, .name = name, .line = 1 };
	status = find_first_keyword(vcd);
	while (!status) {
		if (*vcd->word != '$')
			return bad(vcd, "expected a declaration, not ",
				   vcd->word);
		memcpy(keyword, vcd->word, sizeof(keyword));
		status = read_declaration(vcd, keyword);
		if (status || !strcmp(keyword, "$enddefinitions"))
			break;
		if (!next_word(vcd))
			return bad(vcd, "the file ends before $enddefinitions",
				   "");
	}
	if (!status && !vcd->tick_fs)
		return bad(vcd, "there is no $timescale", "");
	return status;
}

/* Channels may share a code. @digits is NULL for a real number. */
static int set_channels(struct vcd *vcd, const char *digits, const char *code)
{
	uint32_t levels = 0, known = digits && strchr("01", *digits) ? ~0 : 0;
	bool found = false;

	if (digits && (!*digits || digits[strspn(digits, "01xXzZ")]))
		return bad(vcd, "not a binary value: ", digits);
	for (; digits && *digits; digits++) {
		levels = levels << 1 | (*digits == '1');
		known = known << 1 | (*digits == '0' || *digits == '1');
	}

	for (unsigned int i = 0; i < vcd->count; i++) {
		if (!strcmp(vcd->channels[i].code, code)) {
			vcd->channels[i].levels = levels;
			vcd->channels[i].known = known;
			found = true;
		}
	}
	return found ? STATUS_OK : bad(vcd, "no $var has the code ", code);
}

static int read_change(struct vcd *vcd)
{
	char value[VCD_WORD_MAX] = { *vcd->word };
	int kind = tolower((unsigned char)*vcd->word);

	if (strchr("01xz", kind))
		return set_channels(vcd, value, vcd->word + 1);
	if (kind != 'b' && kind != 'r')
		return bad(vcd, "expected a time or a value, not ", vcd->word);

	memcpy(value, vcd->word, sizeof(value));
	if (!next_word(vcd))
		return bad(vcd, "the file ends inside a value", "");
	return set_channels(vcd, kind == 'b' ? value + 1 : NULL, vcd->word);
}

static bool to_ns(const struct vcd *vcd, uint64_t tick, uint64_t *ns)
{
	uint64_t whole = tick / FS_PER_NS, rest = tick % FS_PER_NS;

	if (vcd->tick_fs % FS_PER_NS == 0)
		return !__builtin_mul_overflow(tick, vcd->tick_fs / FS_PER_NS,
					       ns) && *ns < TIME_MAX_NS;
	*ns = whole * vcd->tick_fs + rest * vcd->tick_fs / FS_PER_NS;
	return *ns < TIME_MAX_NS;
}

static int read_time(struct vcd *vcd, uint64_t *tick)
{
	uint64_t ns;
	char *end;

	errno = 0;
	*tick = strtoull(vcd->word + 1, &end, 10);
	if (!isdigit((unsigned char)vcd->word[1]) || *end)
		return bad(vcd, "not a time: ", vcd->word);
	if (errno || !to_ns(vcd, *tick, &ns))
		return bad(vcd, "too late a time: ", vcd->word);
	if (*tick < vcd->next_tick)
		return bad(vcd, "time runs backwards at ", vcd->word);
	return STATUS_OK;
}

int vcd_step(struct vcd *vcd)
{
	uint64_t tick = vcd->next_tick;
	char text[SECTION_MAX];
	int status = STATUS_OK;

	while (!status && tick == vcd->next_tick && !vcd->ended) {
		if (!next_word(vcd)) {
			vcd->ended = true;
		} else if (*vcd->word == '#') {
			status = read_time(vcd, &tick);
			/* Values before the first time belong to it. */
			if (!status && !vcd->timed)
				vcd->next_tick = tick;
			vcd->timed = true;
		} else if (!strcmp(vcd->word, "$comment")) {
			status = read_section(vcd, text);
		} else if (!after(vcd->word, "$dump") &&
			   strcmp(vcd->word, "$end")) {
			status = read_change(vcd);
		}
	}
	if (!status && ferror(vcd->file))
		return fail_errno("%s", vcd->name);

	to_ns(vcd, vcd->next_tick, &vcd->time_ns);
	vcd->next_tick = tick;
	return status;
}
