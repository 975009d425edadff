// SPDX-License-Identifier: GPL-2.0-only
/*
 * What each code of each character ROM shows, model-labelled from the makers'
 * charts. U+FFFD is a shape that Unicode has no good name for.
 */
#include "panel.h"

/*
 * A row is the codes of one upper nibble. @odd is 0x5c and 0x7b-0x7f, where
 * ROMs leave ASCII. One without it is @like another, save for its own rows.
 */
static const struct rom {
	enum sim_rom like;
	const u16 *odd;
	const u16 *rows[16];
} roms[] = {
	/* Hitachi HD44780U */
	[SIM_ROM_A00] = { .odd = u"¥{|}→←", .rows = {
		[0xa] = u" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = u"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = u"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = u"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = u"αäβεμσρg√�jˣ¢£ñö",
		[0xf] = u"pqθ∞ΩüΣπ�y千万円÷ █",
	} },
	/* Hitachi HD44780U */
	[SIM_ROM_A02] = { .odd = u"\\{|}~⌂", .rows = {
		[0x1] = u"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		[0x8] = u"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = u"α♪ΓπΣσ♬τ�ΘΩδ∞♥ε∩",
		[0xa] = u"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = u"°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = u"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0xe] = u"àáâãäåæçèéêëìíîï",
		[0xf] = u"ðñòóôõö÷øùúûüýþÿ",
	} },
	/* Sunplus SPLC780D-03 */
	[SIM_ROM_WESTERN] = { .odd = u"\\{|}~Δ", .rows = {
		[0x1] = u"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫=∼²³",
		[0x8] = u"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = u"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = u"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = u"˙¨°`´½¼×÷≤≥«»≠√‾",
		[0xc] = u"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0xd] = u"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = u"βγδεζηθικλμνξπρσ",
		[0xf] = u"τυχψω▼▶◀����□▬��",
	} },
	/* Sunplus SPLC780D-02 */
	[SIM_ROM_CYRILLIC] = { .odd = u"¢���↵�", .rows = {
		[0xa] = u"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = u"ЮЯбвгёжзийклмнпт",
		[0xc] = u"чшъыьэюя«»„”№¿ƒ£",
		[0xd] = u"���‼�×�ⅠⅡ↑↓⇤⇥��·",
		[0xe] = u"ДЦЩдфцщ´¨˜éçĳ��○",
		[0xf] = u"¼⅓½¾���������§¶█",
	} },
	/* Sitronix ST7032-0D */
	[SIM_ROM_ST7032] = { .like = SIM_ROM_A00, .rows = {
		[0x0] = u"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0x1] = u"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0x8] = u"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = u"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xe] = u"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xf] = u"˙¨°`´½¼×÷≤≥«»≠√‾",
	} },
	/* No chart: its symbols are said to follow code page 437 */
	[SIM_ROM_ST7920] = { .odd = u"\\{|}~⌂", .rows = {
		[0x0] = u" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼",
		[0x1] = u"►◄↕‼¶§▬↨↑↓→←∟↔▲▼",
		[0x8] = u"����������������",
		[0x9] = u"����������������",
		[0xa] = u"����������������",
		[0xb] = u"����������������",
		[0xc] = u"����������������",
		[0xd] = u"����������������",
		[0xe] = u"����������������",
		[0xf] = u"����������������",
	} },
	/* No chart: taken to be Hitachi's */
	[SIM_ROM_LC7981] = { .like = SIM_ROM_A00 },
	/* The WS0010's four, as luma.oled draws them */
	[SIM_ROM_WS0] = { .like = SIM_ROM_A00, .rows = {
		[0x1] = u"אבגדהוזחטיךכלםמן",
		[0x8] = u"נסעףפץצקרשת�����",
		[0x9] = u"����������������",
	} },
	[SIM_ROM_WS1] = { .like = SIM_ROM_A00, .rows = {
		[0x8] = u"ÛÙÚÜûùúÔÒÓºôòóö¿",
		[0x9] = u"ÊÈÉËêèéëÅÄåâàáäª",
		[0xa] = u"ªîìíï¡Ññ�������Æ",
		[0xb] = u"§±ĳ↑↓↵ƒ£⇥���¶½⅓¼",
		[0xc] = u"øĿÐßç�¤�µØÿÃ¢ãÕõ",
		[0xd] = u"˙¨°`´˜÷«»ŀ\\×®©™Ξ",
		[0xe] = u"α⅓½¼⅔¾ρg↕�j□�ЯЮШ",
		[0xf] = u"pqθ∞ΩβΣ�ΦyБ�йЦЪ█",
	} },
	[SIM_ROM_WS2] = { .like = SIM_ROM_CYRILLIC, .rows = {
		[0x1] = u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0x8] = u"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0x9] = u"àáâãäåæçèéêëìíîï",
	} },
	[SIM_ROM_WS3] = { .like = SIM_ROM_WESTERN },
};

u16 sim_rom_character(enum sim_rom which, u8 code)
{
	const struct rom *rom = &roms[which];

	if (rom->rows[code >> 4])
		return rom->rows[code >> 4][code & 0x0f];
	if (!rom->odd)
		return sim_rom_character(rom->like, code);
	if (code < ' ' || code > 0x7f)
		return ' ';
	if (code == '\\')
		return rom->odd[0];
	return code < '{' ? code : rom->odd[1 + code - '{'];
}
EXPORT_SYMBOL_GPL(sim_rom_character);
