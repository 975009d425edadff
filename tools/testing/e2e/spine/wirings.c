// SPDX-License-Identifier: GPL-2.0-only
/* The pins are spelt out, so that an overlay that moves one fails a test. */
#include "spine.h"

#define CHARACTER_PINS		"data=6,13,19,26 e=21 rs=20"
#define CHARACTER_PINS_8BIT	"data=10,9,11,8,6,13,19,26 e=21 rs=20"
#define GRAPHIC_PINS		"data=4,17,18,27,22-25 e=16 rs=5"
#define GRAPHIC_PINS_4BIT	"data=22-25 e=16 rs=5"
#define KS0108_PINS		GRAPHIC_PINS " cs1=12 cs2=7"

const struct wired_module all_wirings[] = {
	{ "cfah2004a", "auxdisplay", "cfah2004a", CHARACTER_PINS },
	{ "agm12864a", "lcd-agm12864a", "agm12864a", KS0108_PINS },
	{ "wg12864b", "lcd-wg12864b", "wg12864b", KS0108_PINS },
	{ "cfag16080a", "lcd-cfag16080a", "cfag16080a", GRAPHIC_PINS },
	{ "cfag14432c", "lcd-cfag14432c", "cfag14432c", GRAPHIC_PINS },

	{ "cfah2004a-8bit", "cfah2004a-8bit", "cfah2004a",
	  CHARACTER_PINS_8BIT },
	{ "cfag14432c-4bit", "cfag14432c-4bit", "cfag14432c",
	  GRAPHIC_PINS_4BIT },

	{ "cfah2004a-read", "cfah2004a-read", "cfah2004a",
	  CHARACTER_PINS " rw=28" },
	{ "agm12864a-read", "agm12864a-read", "agm12864a",
	  KS0108_PINS " rw=28 reset=29" },
	{ "cfag16080a-read", "cfag16080a-read", "cfag16080a",
	  GRAPHIC_PINS " rw=28 reset=29 cs=30 disoff=31" },
	{ "cfag14432c-read", "cfag14432c-read", "cfag14432c",
	  GRAPHIC_PINS " rw=28" },
};
