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
	const wchar_t *odd;
	const wchar_t *rows[16];
} roms[] = {
	/* Hitachi HD44780U */
	[SIM_ROM_A00] = { .odd = L"¥{|}→←", .rows = {
		[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = L"αäβεμσρg√�jˣ¢£ñö",
		[0xf] = L"pqθ∞ΩüΣπ�y千万円÷ █",
	} },
	/* Hitachi HD44780U */
	[SIM_ROM_A02] = { .odd = L"\\{|}~⌂", .rows = {
		[0x1] = L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ΓπΣσ♬τ�ΘΩδ∞♥ε∩",
		[0xa] = L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	} },
	/* Sunplus SPLC780D-03 */
	[SIM_ROM_WESTERN] = { .odd = L"\\{|}~Δ", .rows = {
		[0x1] = L"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫=∼²³",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = L"˙¨°`´½¼×÷≤≥«»≠√‾",
		[0xc] = L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0xd] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = L"βγδεζηθικλμνξπρσ",
		[0xf] = L"τυχψω▼▶◀����□▬��",
	} },
	/* Sunplus SPLC780D-02 */
	[SIM_ROM_CYRILLIC] = { .odd = L"¢���↵�", .rows = {
		[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = L"ЮЯбвгёжзийклмнпт",
		[0xc] = L"чшъыьэюя«»„”№¿ƒ£",
		[0xd] = L"���‼�×�ⅠⅡ↑↓⇤⇥��·",
		[0xe] = L"ДЦЩдфцщ´¨˜éçĳ��○",
		[0xf] = L"¼⅓½¾���������§¶█",
	} },
	/* Sitronix ST7032-0D */
	[SIM_ROM_ST7032] = { .like = SIM_ROM_A00, .rows = {
		[0x0] = L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0x1] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xe] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xf] = L"˙¨°`´½¼×÷≤≥«»≠√‾",
	} },
	/* No chart: its symbols are said to follow code page 437 */
	[SIM_ROM_ST7920] = { .odd = L"\\{|}~⌂", .rows = {
		[0x0] = L" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼",
		[0x1] = L"►◄↕‼¶§▬↨↑↓→←∟↔▲▼",
		[0x8] = L"����������������",
		[0x9] = L"����������������",
		[0xa] = L"����������������",
		[0xb] = L"����������������",
		[0xc] = L"����������������",
		[0xd] = L"����������������",
		[0xe] = L"����������������",
		[0xf] = L"����������������",
	} },
	/* No chart: taken to be Hitachi's */
	[SIM_ROM_LC7981] = { .like = SIM_ROM_A00 },
	/* The WS0010's four, as luma.oled draws them */
	[SIM_ROM_WS0] = { .like = SIM_ROM_A00, .rows = {
		[0x1] = L"אבגדהוזחטיךכלםמן",
		[0x8] = L"נסעףפץצקרשת�����",
		[0x9] = L"����������������",
	} },
	[SIM_ROM_WS1] = { .like = SIM_ROM_A00, .rows = {
		[0x8] = L"ÛÙÚÜûùúÔÒÓºôòóö¿",
		[0x9] = L"ÊÈÉËêèéëÅÄåâàáäª",
		[0xa] = L"ªîìíï¡Ññ�������Æ",
		[0xb] = L"§±ĳ↑↓↵ƒ£⇥���¶½⅓¼",
		[0xc] = L"øĿÐßç�¤�µØÿÃ¢ãÕõ",
		[0xd] = L"˙¨°`´˜÷«»ŀ\\×®©™Ξ",
		[0xe] = L"α⅓½¼⅔¾ρg↕�j□�ЯЮШ",
		[0xf] = L"pqθ∞ΩβΣ�ΦyБ�йЦЪ█",
	} },
	[SIM_ROM_WS2] = { .like = SIM_ROM_CYRILLIC, .rows = {
		[0x1] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0x8] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0x9] = L"àáâãäåæçèéêëìíîï",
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
