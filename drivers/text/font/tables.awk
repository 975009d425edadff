# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the font's text files into C tables. Run it with LC_ALL=C.
#
# In every file a character is written as itself or as U+XXXX, and a line that
# starts with // is a comment. A file's name says what it holds:
#
#   glyphs/*.txt   a line of characters, then eight lines with five dots
#                  (# dark, . clear) under each
#   roms/NAME.txt  a code in hex, then the 16 characters from that code on
#   twins.txt, accents.txt, fallbacks.txt, stand-ins/*.txt
#                  as their first lines say
#
# In a ROM or as a fall-back, -- is no character.

function fail(place, message) {
	print place ": error: " message > "/dev/stderr"
	failed = 1
	exit 1
}

function here() {
	return FILENAME ":" FNR
}

function name(character) {
	return sprintf("U+%04X", character)
}

function hex(digits,    i, value) {
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + \
			index("123456789ABCDEF", substr(digits, i, 1))
	return value
}

# Decodes a word into list[1...], and returns the number of characters.
function decode(word, list,    count, i, byte, owed) {
	if (word ~ /^U\+[0-9A-F][0-9A-F][0-9A-F][0-9A-F][0-9A-F]?$/) {
		list[1] = hex(substr(word, 3))
		return 1
	}
	for (i = 1; i <= length(word); i++) {
		byte = byte_value[substr(word, i, 1)]
		if ((byte >= 128 && byte < 192) != (owed > 0))
			fail(here(), "this line is not UTF-8")
		if (owed) {
			list[count] = list[count] * 64 + byte % 64
			owed--
		} else {
			owed = (byte >= 192) + (byte >= 224) + (byte >= 240)
			list[++count] = byte % (owed > 1 ? 16 : owed ? 32 : 128)
		}
	}
	if (owed)
		fail(here(), "this line is not UTF-8")
	return count
}

function character(word,    list) {
	if (decode(word, list) != 1)
		fail(here(), "'" word "' is not one character or U+XXXX")
	return list[1]
}

function character_or_none(word) {
	return word == "--" ? 0 : character(word)
}

function claim(places, key, what) {
	if (key in places)
		fail(here(), what ", at " places[key])
	places[key] = here()
}

function claim_glyph(c) {
	claim(glyph_place, c, name(c) " already has a glyph")
	known[c]
}

function end_block() {
	if (rows_owed)
		fail(block_place, "these glyphs have " (HEIGHT - rows_owed) \
		     " rows, not " HEIGHT)
}

function read_glyph_names(    i) {
	if ($1 ~ /^[.#][.#][.#]+$/)
		fail(here(), "a row too many: a glyph has " HEIGHT)
	for (i = 1; i <= NF; i++) {
		owner[glyphs] = character($i)
		claim_glyph(owner[glyphs])
		shape[owner[glyphs]] = glyphs
		glyphs++
	}
	block_width = NF
	block_place = here()
	rows_owed = HEIGHT
}

function read_glyph_row(    i, x, glyph, bits) {
	if (NF != block_width)
		fail(here(), NF " pictures under " block_width " characters")
	for (i = 1; i <= NF; i++) {
		glyph = glyphs - NF + i - 1
		if (length($i) != WIDTH || $i ~ /[^.#]/)
			fail(here(), name(owner[glyph]) ": '" $i "' is not " \
			     WIDTH " of . and #")
		bits = 0
		for (x = 1; x <= WIDTH; x++)
			bits = bits * 2 + (substr($i, x, 1) == "#")
		dots[glyph] = dots[glyph] sprintf(" 0x%02x,", bits)
	}
	rows_owed--
}

function read_twins(    i, twin) {
	for (i = 2; i <= NF; i++) {
		twin = character($i)
		claim_glyph(twin)
		original[twin] = character($1)
	}
}

function read_accents(    i, accent, pair, key) {
	accent = character($1)
	for (i = 2; i <= NF; i++) {
		if (decode($i, pair) != 2)
			fail(here(), "'" $i "' is not two characters")
		if (pair[1] >= SPAN / 2 || pair[2] >= SPAN || accent >= SPAN)
			fail(here(), "'" $i "' is too high in Unicode")
		key = pair[1] * SPAN + accent
		claim(composed_place, key, name(pair[1]) \
		      " already takes this accent")
		composed[key] = pair[2]
		unaccented[pair[2]] = pair[1]
		known[pair[2]]
	}
}

function read_fallbacks(    i, c) {
	for (i = 2; i <= NF; i++) {
		c = character($i)
		claim(fallback_place, c, name(c) " already has a fall-back")
		fallback[c] = character_or_none($1)
		if (fallback[c] >= SPAN)
			fail(here(), "'" $1 "' is too high in Unicode")
		known[c]
	}
}

function add_stand_in(c, likeness, other,    key) {
	if (c >= SPAN)
		fail(here(), name(c) " is too high in Unicode")
	# Kept small, as some awks round a subscript above 2^31.
	key = c * LIKENESSES + likeness
	claim(stand_in_place, key, name(c) " already has such a stand-in")
	stand_in[key] = other
}

function read_stand_ins(likeness,    i) {
	for (i = 2; i <= NF; i++)
		add_stand_in(character($i), likeness, character($1))
}

function read_cases(    i, pair) {
	for (i = 1; i <= NF; i++) {
		if (decode($i, pair) != 2)
			fail(here(), "'" $i "' is not two characters")
		add_stand_in(pair[1], OTHER_CASE, pair[2])
		add_stand_in(pair[2], OTHER_CASE, pair[1])
	}
}

function read_rom_row(    rom, i) {
	rom = FILENAME
	gsub(/^.*\/|\.txt$/, "", rom)
	if (!(rom in is_rom))
		roms[rom_count++] = rom
	is_rom[rom]
	if ($1 !~ /^[0-9A-F]0$/ || NF != 17)
		fail(here(), "expected a code such as A0, and 16 characters")
	for (i = 0; i < 16; i++) {
		claim(chart_place, rom SUBSEP (hex($1) + i), \
		      "row " $1 " is already given")
		chart[rom, hex($1) + i] = character_or_none($(i + 2))
	}
}

function link_twins(    twin) {
	for (twin in original) {
		if (original[twin] in original || !(original[twin] in shape))
			fail(glyph_place[twin], name(original[twin]) \
			     " is first on its line but has no picture")
		shape[twin] = shape[original[twin]]
	}
}

# Of two codes with one shape, the lower is used.
function link_rom(rom,    code, c) {
	for (code = 255; code > 0; code--) {
		c = chart[rom, code]
		if (c && !(c in shape))
			fail(chart_place[rom, code], name(c) " has no glyph")
		if (c)
			rom_code[rom, shape[c]] = code
	}
}

function link_fallbacks(    c, next_c, steps) {
	for (c in unaccented)
		if (!(c in fallback))
			fallback[c] = unaccented[c]
	for (c in fallback_place) {
		steps = 0
		for (next_c = c; next_c in fallback; next_c = fallback[next_c])
			if (++steps > LONGEST_CHAIN)
				fail(fallback_place[c], "the fall-backs of " \
				     name(c) " do not end")
	}
}

function check_stand_ins(    key) {
	for (key in stand_in)
		if (!(stand_in[key] in shape))
			fail(stand_in_place[key], name(stand_in[key]) \
			     " has no glyph")
}

# Puts the keys of a set into list[1...] in rising order, and counts them.
function sort_keys(set, list,    key, count, i) {
	for (key in set) {
		for (i = ++count; i > 1 && list[i - 1] > key + 0; i--)
			list[i] = list[i - 1]
		list[i] = key + 0
	}
	return count
}

function print_glyphs(    i) {
	print "static const u8 glyphs[][MONOLCD_FONT_HEIGHT] = {"
	for (i = 0; i < glyphs; i++)
		print "\t{" dots[i] " },"
	print "};\n"
}

function rom_name(rom) {
	gsub(/-/, "_", rom)
	return "MONOLCD_ROM_" toupper(rom)
}

function print_rom_codes(    glyph, i, codes) {
	print "static const u8 rom_codes[][ROMS] = {"
	for (glyph = 0; glyph < glyphs; glyph++) {
		codes = ""
		for (i = 0; i < rom_count; i++)
			if ((roms[i], glyph) in rom_code)
				codes = codes " [" rom_name(roms[i]) "] = " \
					rom_code[roms[i], glyph] ","
		print "\t{" (codes == "" ? " 0" : codes) " },"
	}
	print "};\n"
}

function print_characters(    list, count, i, c) {
	print "static const struct character characters[] = {"
	count = sort_keys(known, list)
	for (i = 1; i <= count; i++) {
		c = list[i]
		printf "\t{ 0x%04x, 0x%04x, %s },\n", c, fallback[c], \
		       (c in shape) ? shape[c] : "NO_GLYPH"
	}
	print "};\n"
}

function print_compositions(    list, count, i) {
	print "static const struct change compositions[] = {"
	count = sort_keys(composed, list)
	for (i = 1; i <= count; i++)
		printf "\t{ 0x%08x, 0x%04x },\n", list[i], composed[list[i]]
	print "};\n"
}

function print_stand_ins(    list, count, i) {
	print "static const struct change stand_ins[] = {"
	count = sort_keys(stand_in, list)
	for (i = 1; i <= count; i++)
		printf "\t{ 0x%04xU << 16 | %s, 0x%04x },\n", \
		       int(list[i] / LIKENESSES), \
		       likeness_name[list[i] % LIKENESSES], stand_in[list[i]]
	print "};\n"
}

function print_charts(    i, code) {
	print "static const u32 charts[ROMS][ROM_SIZE] = {"
	for (i = 0; i < rom_count; i++) {
		printf "\t[%s] = {", rom_name(roms[i])
		for (code = 0; code < 256; code++)
			printf "%s0x%04x,", code % 8 ? " " : "\n\t\t", \
			       chart[roms[i], code]
		print "\n\t},"
	}
	print "};"
}

BEGIN {
	WIDTH = 5
	HEIGHT = 8
	SPAN = 65536
	LONGEST_CHAIN = 8
	likeness_name[OTHER_CASE = 1] = "MONOLCD_OTHER_CASE"
	likeness_name[LOOK_ALIKE = 2] = "MONOLCD_LOOK_ALIKE"
	likeness_name[LATIN = 3] = "MONOLCD_LATIN"
	LIKENESSES = 4
	glyphs = rom_count = 0
	for (i = 1; i < 256; i++)
		byte_value[sprintf("%c", i)] = i
}

{ sub(/\r$/, "") }
FNR == 1 { sub(/^\357\273\277/, "") }
FNR == 1 || !NF { end_block() }
!NF || /^\/\// { next }

FILENAME ~ /glyphs\/[^\/]*$/ && rows_owed { read_glyph_row(); next }
FILENAME ~ /glyphs\/[^\/]*$/ { read_glyph_names(); next }
FILENAME ~ /roms\/[^\/]*$/ { read_rom_row(); next }
FILENAME ~ /twins\.txt$/ { read_twins(); next }
FILENAME ~ /accents\.txt$/ { read_accents(); next }
FILENAME ~ /fallbacks\.txt$/ { read_fallbacks(); next }
FILENAME ~ /other-case\.txt$/ { read_cases(); next }
FILENAME ~ /look-alike\.txt$/ { read_stand_ins(LOOK_ALIKE); next }
FILENAME ~ /latin\.txt$/ { read_stand_ins(LATIN); next }
{ fail(here(), "not a font file") }

END {
	if (failed)
		exit 1
	end_block()
	link_twins()
	link_fallbacks()
	check_stand_ins()
	for (i = 0; i < rom_count; i++)
		link_rom(roms[i])

	print "/* Made by tables.awk: edit the font's text files instead. */\n"
	print_glyphs()
	print_rom_codes()
	print_characters()
	print_compositions()
	print_stand_ins()
	print_charts()
}
