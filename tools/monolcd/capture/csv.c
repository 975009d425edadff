// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a capture as CSV: a column for each channel, and a row for each sample
 * or, with a column of times, for each change.
 */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "monolcd/capture/capture.h"

#define HEADING_LINES_MAX	64
#define SIGROK_CHANNELS		"; Channels ("

struct row {
	char *fields[CAPTURE_CHANNELS_MAX];
	unsigned int count;
	char text[CAPTURE_LINE_MAX];
};

static char *trimmed(char *text)
{
	char *end = text + strlen(text);

	while (end > text && (end[-1] == '"' || isspace((uint8_t)end[-1])))
		*--end = 0;
	return text + strspn(text, " \t\"");
}

/* Empty fields at the end do not count. */
static void split(struct row *row, const char *line, char separator)
{
	char *at = memcpy(row->text, line, strlen(line) + 1);
	unsigned int count = 0;

	row->count = 0;
	while (at && count < ARRAY_SIZE(row->fields)) {
		bool quoted = false;
		char *field = at;

		for (; *at && (quoted || *at != separator); at++)
			quoted ^= *at == '"';
		if (*at)
			*at++ = 0;
		else
			at = NULL;
		row->fields[count++] = trimmed(field);
		if (*row->fields[count - 1])
			row->count = count;
	}
}

/* Where a comma is the decimal mark, another sign parts the fields. */
static char separator_of(const char *line)
{
	const char *found = strpbrk(line, ";\t|");

	return found && (*found != '\t' || !strstr(line, ",\t")) ? *found : ',';
}

static bool is_comment(const char *line)
{
	line += strspn(line, " \"");
	return *line == ';' || *line == '#' || after(line, "FRAME-");
}

static bool read_number(char *text, double *number)
{
	char *end = strchr(text, ',');

	if (end)
		*end = '.';
	*number = strtod(text, &end);
	return end != text && !*end && isfinite(*number);
}

/* As in 2024-05-06T07:08:09.123456789+02:00, which Saleae offers. */
static bool read_date(struct csv *csv, const char *text, double *seconds)
{
	struct tm date = { };
	const char *rest = strptime(text, "%Y-%m-%dT%H:%M:%S", &date);

	if (!rest)
		return false;
	if (!csv->rows)
		csv->first_second = timegm(&date);
	*seconds = timegm(&date) - csv->first_second;
	if (*rest == '.')
		*seconds += strtod(rest, NULL);
	return true;
}

static bool is_level(const char *text)
{
	return !strcmp(text, "0") || !strcmp(text, "1");
}

static bool is_data(struct capture *in, struct row *row, bool have_heading)
{
	bool numbered = !have_heading;
	double number;

	if (have_heading && row->count > 1 && is_level(row->fields[1]))
		return true;
	if (row->count < 2 || !(read_number(*row->fields, &number) ||
				read_date(&in->csv, *row->fields, &number)))
		return false;

	/* Some analysers call their channels 0, 1, 2 and so on. */
	for (unsigned int i = 0; i < row->count; i++)
		numbered &= atoi(row->fields[i]) == atoi(*row->fields) + (long)i;
	return !numbered || row->count == 2;
}

static int read_time(struct capture *in, const struct row *row)
{
	struct csv *csv = &in->csv;
	char *text = csv->time_column < 0 ? "" : row->fields[csv->time_column];
	const char *comma = strchr(text, ',');
	double time = csv->rows;

	if (comma && csv->separator == ',' && strlen(comma + 1) % 4 == 3)
		return capture_bad(in, "a comma may mark thousands or decimals in ",
				   text);
	if (csv->time_column >= 0 && !read_number(text, &time) &&
	    !read_date(csv, text, &time))
		return capture_bad(in, "not a time: ", text);
	if (!csv->unit_ns && !in->sample_hz)
		return fail(STATUS_USAGE,
			    "%s has no times, and does not give its rate; say it, as in --sample-rate 24MHz",
			    in->name);
	time *= csv->unit_ns ?: 1e9 / in->sample_hz / csv->per_sample;

	/* What came before the trigger has a negative time. */
	if (!csv->rows++ && time < 0)
		csv->origin_ns = time;
	time += 0.5 - csv->origin_ns;
	if (!(time < (double)CAPTURE_TIME_MAX_NS))
		return capture_bad(in, "too late a time: ", text);
	if (time < in->time_ns)
		return capture_bad(in, "time runs backwards at ", text);
	in->time_ns = time;
	return STATUS_OK;
}

static int read_level(struct capture *in, struct channel *channel, char *text)
{
	double level = *text - '0';

	channel->known = strcasecmp(text, "x") && strcasecmp(text, "z");
	channel->levels = 0;
	if (!channel->known)
		return STATUS_OK;
	if (!*text || (text[1] && !read_number(text, &level)) ||
	    (level != 0 && level != 1))
		return fail(STATUS_BAD_FILE,
			    "%s:%lu: channel \"%s\" is \"%.40s\", not 0 or 1; export it as a digital one",
			    in->name, in->line, channel->name, text);
	channel->levels = level;
	return STATUS_OK;
}

static bool holds_nothing(const char *line)
{
	return is_comment(line) || !line[strspn(line, " \t\n\",|")];
}

static int too_short(struct capture *in)
{
	return capture_bad(in, "too few fields in ", trimmed(in->text));
}

/* The row is in in->text already. */
static int read_step(struct capture *in)
{
	struct row row;
	int status;

	split(&row, in->text, in->csv.separator);
	status = (int)row.count > in->csv.time_column ? read_time(in, &row) :
							too_short(in);
	for (struct channel *c = in->channels; c < in->channels + in->count; c++)
		if (!status && c->probed)
			status = row.count <= c->column ? too_short(in) :
				 read_level(in, c, row.fields[c->column]);

	do
		in->ended = !capture_line(in);
	while (!in->ended && holds_nothing(in->text));
	return !status && ferror(in->file) ? fail_errno("%s", in->name) :
					     status;
}

/* Of "Time [s]", "time_us", "nanoseconds" and the like; or 0. */
static double unit_of(const char *heading)
{
	static const struct {
		const char *letters, *word;
		double ns;
	} units[] = {
		{ "ps", "picosec", 0.001 }, { "ns", "nanosec", 1 },
		{ "us", "microsec", 1e3 }, { "µs", "microsec", 1e3 },
		{ "μs", "microsec", 1e3 }, { "ms", "millisec", 1e6 },
		{ "s", "sec", 1e9 },
	};
	const char *unit = heading + strcspn(heading, " _[(");

	unit += strspn(unit, " _[(");
	for (size_t i = 0; i < ARRAY_SIZE(units); i++) {
		size_t length = strlen(units[i].letters);

		if (strcasestr(heading, units[i].word) ||
		    (!strncasecmp(unit, units[i].letters, length) &&
		     !isalpha((unsigned char)unit[length])))
			return units[i].ns;
	}
	return 0;
}

static bool counts_samples(const char *heading)
{
	return !strncasecmp(heading, "sample", 6);
}

static bool is_time(const char *heading)
{
	return !strncasecmp(heading, "time", 4) || counts_samples(heading) ||
	       strcasestr(heading, "seconds");
}

/*
 * sigrok takes the largest unit in which a sample lasts 1 or more. Its 0.5
 * starts at that number, rounded down, and adds it up: 41 ns for 24 MHz.
 */
static void follow_sigrok(struct capture *in, double first_time)
{
	uint64_t per_second = 1;

	while (per_second < in->sample_hz && per_second < 1000 * NS_PER_S)
		per_second *= 1000;
	if (first_time && first_time == per_second / in->sample_hz) {
		in->csv.per_sample = first_time;
		in->csv.unit_ns = 0;
	} else {
		in->csv.unit_ns = 1e9 / per_second;
	}
}

static int read_time_heading(struct capture *in, const char *heading,
			     const char *first_time, bool sigrok)
{
	in->csv.unit_ns = unit_of(heading);
	if (counts_samples(heading))
		in->csv.unit_ns = 0;
	else if (sigrok && in->sample_hz)
		follow_sigrok(in, strtod(first_time, NULL));
	else if (!in->csv.unit_ns)
		return capture_bad(in,
				   "the times have no unit; head them as in \"Time [s]\", not ",
				   heading);
	return STATUS_OK;
}

/* @listed has the names from sigrok's comment, for columns headed "logic". */
static int read_columns(struct capture *in, const struct row *heading,
			const struct row *listed, const struct row *first)
{
	unsigned int columns = heading->count ?: first->count;
	struct csv *csv = &in->csv;
	const char *time = NULL;

	for (unsigned int i = 0; i < columns; i++) {
		const char *name = heading->count ? heading->fields[i] : "";
		struct channel *channel = &in->channels[in->count];

		if (!i && !*name && listed->count && columns > listed->count)
			name = "time";
		if (is_time(name) && time)
			return capture_bad(in,
					   "more than one column of times; export all channels with one",
					   "");
		if (is_time(name)) {
			time = name;
			csv->time_column = i;
			continue;
		}
		if ((!*name || !strcasecmp(name, "logic")) &&
		    in->count < listed->count)
			name = listed->fields[in->count];
		if (*name && strcasecmp(name, "logic"))
			append(channel->name, sizeof(channel->name), "%s", name);
		else
			append(channel->name, sizeof(channel->name), "%u",
			       in->count);
		printable(channel->name);
		channel->column = i;
		channel->width = 1;
		in->count++;
	}
	if (!in->count)
		return capture_bad(in, "the heading names no channel", "");
	return time ? read_time_heading(in, time, *first->fields,
					listed->count) : STATUS_OK;
}

/* As in "; Samplerate: 200 kHz" or "#Sample rate: 1e+08Hz". */
static void read_comment(struct capture *in, struct row *listed)
{
	char *rate = strcasestr(in->text, "rate:");
	char *names = strstr(in->text, "): ");

	if (strcasestr(in->text, SIGROK_CHANNELS) && names) {
		/* A spreadsheet takes the list for fields, and may quote them. */
		for (char *quote = names; (quote = strchr(quote, '"'));)
			*quote = ' ';
		split(listed, names + 3, separator_of(names));
	} else if (rate) {
		rate += strlen("rate:");
		rate[strcspn(rate, ",;")] = 0;
		in->sample_hz = parse_rate(trimmed(rate));
	}
}

int csv_start(struct capture *in)
{
	struct row heading = { }, listed = { }, row;
	unsigned long first_line = in->line;

	in->step = read_step;
	in->csv = (struct csv){ .time_column = -1, .per_sample = 1 };
	do {
		if (holds_nothing(in->text)) {
			read_comment(in, &listed);
			continue;
		}
		in->csv.separator = separator_of(in->text);
		split(&row, in->text, in->csv.separator);
		if (is_data(in, &row, heading.count > 1))
			return read_columns(in, &heading, &listed, &row);
		/* Neither a title nor a row of units is longer. */
		if (row.count > heading.count)
			split(&heading, in->text, in->csv.separator);
	} while (in->line < first_line + HEADING_LINES_MAX && capture_line(in));

	in->line = first_line;
	return capture_bad(in, "not a VCD file, nor CSV with rows of 0 and 1",
			   "");
}
