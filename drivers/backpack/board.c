// SPDX-License-Identifier: GPL-2.0-only
/* Reads a board's pin map: a known one, and any bits that replace its own. */

#include <linux/device.h>

#include "backpack/expander.h"
#include "settings/read.h"

static int read_preset(struct device *dev, enum monolcd_expander_type type,
		       struct monolcd_backpack *board)
{
	const struct monolcd_backpack *known = monolcd_backpack_next(type, NULL);
	unsigned int name = known->name;
	int ret;

	ret = monolcd_read_choice(dev, SETTING(backpack), &name);
	if (ret)
		return ret;

	while (known && known->name != name)
		known = monolcd_backpack_next(type, known);
	if (!known)
		return dev_err_probe(dev, -EINVAL, "%s: \"%s\" has no %s\n",
				     SETTING(backpack)->property,
				     SETTING(backpack)->words[name],
				     monolcd_expanders[type].name);
	*board = *known;

	return 0;
}

static int read_bit(struct device *dev, struct monolcd_backpack *board,
		    enum backpack_signal signal)
{
	const char *property = backpack_signals[signal].property;
	u32 bit = board->bit[signal];
	unsigned int other;
	int ret;

	ret = monolcd_read_u32(dev, property, 0,
			       monolcd_expanders[board->type].bits - 1, &bit);
	if (ret || bit == (u32)BACKPACK_UNWIRED)
		return ret;

	board->bit[signal] = bit;
	for (other = 0; other < signal; other++)
		if (board->bit[other] == bit)
			return dev_err_probe(dev, -EINVAL,
					     "%s: bit %u is named twice, for %s too\n",
					     property, bit,
					     backpack_signals[other].property);
	if (BIT(bit) & (board->buttons | board->colours))
		return dev_err_probe(dev, -EINVAL,
				     "%s: bit %u is a button or an LED of the board \"%s\"\n",
				     property, bit, backpack_name(board));

	return 0;
}

int monolcd_backpack_read(struct device *dev, enum monolcd_expander_type type,
			  struct monolcd_backpack *board)
{
	int ret = read_preset(dev, type, board);
	unsigned int signal;

	if (device_property_read_bool(dev, "monolcd,backlight-active-low"))
		board->light_low = true;
	for (signal = 0; !ret && signal < BACKPACK_SIGNALS; signal++)
		ret = read_bit(dev, board, signal);

	return ret;
}
