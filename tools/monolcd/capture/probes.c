// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "monolcd/capture/probes.h"

#define LOW_DATA	0x0fU
#define HIGH_DATA	0xf0U

static void attach(struct probes *probes, int pin,
		   const struct vcd_channel *channel, unsigned int bit)
{
	if (probes->pins & SIM_BIT(pin))
		return;
	probes->pins |= SIM_BIT(pin);
	probes->channel[pin] = channel;
	probes->bit[pin] = bit;
}

static bool is_data_bus(const char *name, const struct vcd_channel *channel)
{
	return (channel->width == 4 || channel->width == 8) &&
	       (!strcasecmp(name, "data") || !strcasecmp(name, "db") ||
		!strcasecmp(name, "d"));
}

static bool attach_as(struct probes *probes, const char *name,
		      const struct vcd_channel *channel)
{
	int pin = sim_pin_by_name(name);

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

static const char *channel_names(const struct vcd *vcd)
{
	static char names[512];

	*names = 0;
	for (unsigned int i = 0; i < vcd->count; i++)
		append(names, sizeof(names), " %s", vcd->channels[i].name);
	return names;
}

static int map_one(struct probes *probes, const struct vcd *vcd, char *pair,
		   bool *used)
{
	const char *signal = strsep(&pair, "=");

	if (!pair)
		return fail(STATUS_USAGE,
			    "--map takes SIGNAL=CHANNEL,...; not \"%s\"",
			    signal);

	for (unsigned int i = 0; i < vcd->count; i++) {
		if (strcasecmp(vcd->channels[i].name, pair))
			continue;
		used[i] = true;
		if (attach_as(probes, signal, &vcd->channels[i]))
			return STATUS_OK;
		return fail(STATUS_USAGE,
			    "--map: no signal of %u bit(s) is called \"%s\"",
			    vcd->channels[i].width, signal);
	}
	return fail(STATUS_USAGE, "--map: %s has no channel \"%s\", only:%s",
		    vcd->name, pair, channel_names(vcd));
}

int probes_find(struct probes *probes, const struct vcd *vcd, const char *map)
{
	char *copy = map ? checked(strdup(map)) : NULL, *rest = copy;
	bool used[VCD_CHANNELS_MAX] = { };
	int status = STATUS_OK;
	uint32_t mapped_data;

	*probes = (struct probes){ };
	while (rest && !status)
		status = map_one(probes, vcd, strsep(&rest, ","), used);
	free(copy);

	mapped_data = probes->pins & SIM_DATA;
	for (unsigned int i = 0; i < vcd->count; i++)
		if (!used[i])
			attach_as(probes, vcd->channels[i].name,
				  &vcd->channels[i]);

	/* An analyser calls its spare channels D0, D1 and so on, too. */
	if (mapped_data)
		probes->pins = (probes->pins & ~SIM_DATA) | mapped_data;
	return status;
}

int probes_check(const struct probes *probes, const struct vcd *vcd,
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
			       sim_pin_name(pin));
	if (!*missing)
		return STATUS_OK;
	return fail(STATUS_USAGE,
		    "%s has no channel for%s; name them with --map SIGNAL=CHANNEL,... Its channels are:%s",
		    vcd->name, missing, channel_names(vcd));
}

void probes_read(const struct probes *probes, uint32_t *levels,
		 uint32_t *driven)
{
	*levels = 0;
	*driven = 0;
	for (int pin = 0; pin < SIM_PINS; pin++) {
		const struct vcd_channel *channel = probes->channel[pin];

		if (!(probes->pins & SIM_BIT(pin)))
			continue;
		*levels |= (channel->levels >> probes->bit[pin] & 1) << pin;
		*driven |= (channel->known >> probes->bit[pin] & 1) << pin;
	}
}
