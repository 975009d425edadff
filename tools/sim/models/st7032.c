// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032's second instruction table, and the voltage that it makes. */
#include "hd44780.h"

#define MAX_BOOSTER_MV	3500
#define MAX_V0_MV	7000
#define FOLLOWER_NS	200000000
#define USUAL_SPEED	4

/* By the upper nibble */
enum { BIAS = 1, ICON_ADDRESS = 4, POWER, FOLLOWER, CONTRAST };

void sim_st7032_reset(struct sim_chip *chip)
{
	chip->reg[ST_GAIN] = 2;
	chip->reg[ST_CONTRAST] = 32;
	chip->reg[ST_SPEED] = USUAL_SPEED;
}

/* About 4.5 V from either supply */
void sim_st7032_set_up(const struct sim_panel *panel, struct sim_chip *chip)
{
	chip->reg[ST_BOOSTER] = panel->config.supply_mv <= MAX_BOOSTER_MV;
	chip->reg[ST_FOLLOWER] = 1;
	chip->reg[ST_GAIN] = chip->reg[ST_BOOSTER] ? 4 : 1;
}

/* F2-0 tune the one oscillator; these are its frame rates. */
u32 sim_st7032_stretch(const struct sim_chip *chip, u32 ns)
{
	static const u16 hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };

	return div_u64((u64)ns * hz[USUAL_SPEED], hz[chip->reg[ST_SPEED]]);
}

static unsigned int wanted_v0(const struct sim_panel *panel)
{
	static const u16 gain[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const u16 *reg = panel->chip[0].reg;

	if (!reg[ST_FOLLOWER])
		return 0;
	return panel->config.supply_mv * (reg[ST_CONTRAST] + 36) *
	       gain[reg[ST_GAIN]] / 10000;
}

/* The follower gives no more than it is fed. */
unsigned int sim_st7032_v0(const struct sim_panel *panel)
{
	unsigned int fed = panel->config.supply_mv <<
			   panel->chip[0].reg[ST_BOOSTER];
	unsigned int wanted = wanted_v0(panel);

	return wanted < fed ? wanted : fed;
}

const char *sim_st7032_name(const struct sim_chip *chip, u8 value)
{
	static const char *const names[16] = {
		[BIAS] = "bias and oscillator",
		[ICON_ADDRESS] = "set icon address",
		[POWER] = "power, icons and contrast",
		[FOLLOWER] = "follower control",
		[CONTRAST] = "contrast",
	};

	return chip->reg[ST_EXTENDED] ? names[value >> 4] : NULL;
}

static void execute_extended(struct sim_panel *panel, struct sim_chip *chip,
			     u8 value)
{
	bool was_safe = wanted_v0(panel) <= MAX_V0_MV;
	u16 *reg = chip->reg;

	switch (value >> 4) {
	case BIAS:
		reg[ST_SPEED] = value & 7;
		break;
	case ICON_ADDRESS:
		reg[ST_IN_ICONS] = 1;
		break;
	case POWER:
		reg[ST_BOOSTER] = value >> 2 & 1;
		reg[ST_CONTRAST] = (value & 3) << 4 | (reg[ST_CONTRAST] & 0x0f);
		if (reg[ST_BOOSTER] && panel->config.supply_mv > MAX_BOOSTER_MV)
			sim_report(panel, SIM_HARM, "booster on above 3.5 V");
		break;
	case FOLLOWER:
		if (value & 8 && !reg[ST_FOLLOWER])
			chip->follower_began = panel->now;
		reg[ST_FOLLOWER] = value >> 3 & 1;
		reg[ST_GAIN] = value & 7;
		break;
	default:
		reg[ST_CONTRAST] = (reg[ST_CONTRAST] & 0x30) | (value & 0x0f);
	}
	if (was_safe && wanted_v0(panel) > MAX_V0_MV)
		sim_report(panel, SIM_HARM, "V0 set above 7 V");
}

static void function_set(struct sim_panel *panel, struct sim_chip *chip,
			 u8 value)
{
	if (!(value & 0x10))
		sim_report(panel, SIM_PROTOCOL, "4-bit mode on I2C");
	if ((value & 0x0c) == 0x0c)
		sim_report(panel, SIM_PROTOCOL, "double height with two lines");
	if (value & 0x02)
		sim_report(panel, SIM_PROTOCOL, "the test bit is set");
	chip->reg[ST_EXTENDED] = value & 1;
}

/* No glass here shows the icons, so data for them goes nowhere. */
bool sim_st7032_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		      u8 value)
{
	unsigned int opcode = sim_opcode(value);
	u64 settling = panel->now - chip->follower_began;

	if (data)
		return chip->reg[ST_IN_ICONS];
	if (sim_st7032_name(chip, value)) {
		execute_extended(panel, chip, value);
		return true;
	}

	if (opcode == FUNCTION_SET)
		function_set(panel, chip, value);
	else if (opcode == DISPLAY_CONTROL && value & 4 && settling < FOLLOWER_NS)
		sim_report_short(panel, SIM_POWER, "follower's wait",
				 FOLLOWER_NS, settling);
	else if ((value && opcode <= HOME) || opcode >= SET_CGRAM)
		chip->reg[ST_IN_ICONS] = 0;
	return false;
}
