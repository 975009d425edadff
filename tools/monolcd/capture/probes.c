// SPDX-License-Identifier: GPL-2.0-only
/* Matches a capture's channels to the module's pins. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/capture/probes.h"

#define LOW_DATA	0x0fU
#define HIGH_DATA	0xf0U

static void attach(struct probes *probes, int pin, struct channel *channel,
		   unsigned int bit)
{
	if (probes->pins & SIM_BIT(pin))
		return;
	probes->pins |= SIM_BIT(pin);
	probes->channel[pin] = channel;
	probes->bit[pin] = bit;
}

/* Programs write "Channel 0" as Channel_0 too, and bit 4 of d as "d [4]". */
static void simplify(const char *name, char *plain, size_t size)
{
	for (; *name && size > 1; name++) {
		if (!strchr(" _[]", *name)) {
			*plain++ = tolower((unsigned char)*name);
			size--;
		}
	}
	*plain = 0;
}

static bool is_called(const struct channel *channel, const char *name)
{
	char one[sizeof(channel->name)], other[sizeof(channel->name)];

	simplify(channel->name, one, sizeof(one));
	simplify(name, other, sizeof(other));
	return !strcmp(one, other);
}

static bool is_data_bus(const char *name, const struct channel *channel)
{
	return (channel->width == 4 || channel->width == 8) &&
	       (!strcmp(name, "data") || !strcmp(name, "db") ||
		!strcmp(name, "d"));
}

static int pin_called(const struct probes *probes, const char *name)
{
	static const struct {
		const char *name;
		enum sim_pin pin;
		bool serial;
	} others[] = {
		{ "cs", SIM_SCS, true }, { "ss", SIM_SCS, true },
		{ "clk", SIM_SCLK, true }, { "sck", SIM_SCLK, true },
		{ "mosi", SIM_SID, true }, { "enable", SIM_E },
		{ "res", SIM_RESET },
	};

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcmp(name, others[i].name) &&
		    (probes->serial || !others[i].serial))
			return others[i].pin;
	return sim_pin_by_name(name);
}

static bool attach_as(struct probes *probes, const char *label,
		      struct channel *channel)
{
	char name[sizeof(channel->name)];
	int pin;

	/* The mark of a pin that is active low: the model knows which are. */
	simplify(label + strspn(label, "/~!"), name, sizeof(name));
	name[strcspn(name, "#")] = 0;
	pin = pin_called(probes, name);

	if (is_data_bus(name, channel)) {
		for (unsigned int bit = 0; bit < channel->width; bit++)
			attach(probes, 8 - channel->width + bit, channel, bit);
		return true;
	}
	if (pin < 0 || channel->width != 1)
		return false;
	attach(probes, pin, channel, 0);
	return true;
}

static const char *channel_names(const struct capture *capture)
{
	static char names[512];

	*names = 0;
	for (unsigned int i = 0; i < capture->count; i++)
		append(names, sizeof(names), "%s %s", i ? "," : "",
		       capture->channels[i].name);
	return names;
}

static int map_one(struct probes *probes, struct capture *capture, char *pair,
		   bool *used)
{
	const char *signal = strsep(&pair, "=");

	if (!pair)
		return fail(STATUS_USAGE,
			    "--map takes SIGNAL=CHANNEL,...; not \"%s\"",
			    signal);

	for (unsigned int i = 0; i < capture->count; i++) {
		if (!is_called(&capture->channels[i], pair))
			continue;
		used[i] = true;
		if (attach_as(probes, signal, &capture->channels[i]))
			return STATUS_OK;
		return fail(STATUS_USAGE,
			    "--map: no signal of %u bit(s) is called \"%s\"",
			    capture->channels[i].width, signal);
	}
	return fail(STATUS_USAGE, "--map: %s has no channel \"%s\", only:%s",
		    capture->name, pair, channel_names(capture));
}

int probes_find(struct probes *probes, struct capture *capture, const char *map,
		bool serial)
{
	char *copy = map ? checked(strdup(map)) : NULL, *rest = copy;
	bool used[CAPTURE_CHANNELS_MAX] = { };
	int status = STATUS_OK;
	uint32_t mapped_data;

	*probes = (struct probes){ .serial = serial };
	while (rest && !status)
		status = map_one(probes, capture, strsep(&rest, ","), used);
	free(copy);

	mapped_data = probes->pins & SIM_DATA;
	for (unsigned int i = 0; i < capture->count; i++)
		if (!used[i])
			attach_as(probes, capture->channels[i].name,
				  &capture->channels[i]);

	/* An analyser calls its spare channels D0, D1 and so on, too. */
	if (mapped_data)
		probes->pins = (probes->pins & ~SIM_DATA) | mapped_data;
	for (int pin = 0; pin < SIM_PINS; pin++)
		if (probes->pins & SIM_BIT(pin))
			probes->channel[pin]->probed = true;
	return status;
}

int probes_check(const struct probes *probes, const struct capture *capture,
		 const struct sim_config *config)
{
	uint32_t needed = SIM_BIT(SIM_E) | SIM_BIT(SIM_RS) | HIGH_DATA;
	char missing[64] = "";

	if (config->serial)
		needed = SIM_BIT(SIM_SCLK) | SIM_BIT(SIM_SID);
	else if (config->controller == SIM_KS0108 ||
		 config->controller == SIM_LC7981 || probes->pins & LOW_DATA)
		needed |= LOW_DATA;

	for (int pin = 0; pin < SIM_PINS; pin++)
		if (needed & ~probes->pins & SIM_BIT(pin))
			append(missing, sizeof(missing), " %s",
			       !config->serial ? sim_pin_name(pin) :
			       pin == SIM_SCLK ? "sclk" : "sid");
	if (!*missing)
		return STATUS_OK;
	return fail(STATUS_USAGE,
		    "%s has no channel for%s; name them with --map SIGNAL=CHANNEL,... Its channels are:%s",
		    capture->name, missing, channel_names(capture));
}

void probes_read(const struct probes *probes, uint32_t *levels,
		 uint32_t *driven)
{
	*levels = 0;
	*driven = 0;
	for (int pin = 0; pin < SIM_PINS; pin++) {
		const struct channel *channel = probes->channel[pin];

		if (!(probes->pins & SIM_BIT(pin)))
			continue;
		*levels |= (channel->levels >> probes->bit[pin] & 1) << pin;
		*driven |= (channel->known >> probes->bit[pin] & 1) << pin;
	}
}
