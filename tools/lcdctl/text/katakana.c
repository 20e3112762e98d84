// SPDX-License-Identifier: GPL-2.0
/* Japanese on a character module. ROM A00 has the half-width katakana, in Unicode's order. */

#include <wchar.h>

#include "text.h"

#define FIRST_HALF_WIDTH	0xff61
#define FIRST_CODE		0xa1
#define HIRAGANA_TO_KATAKANA	0x60

/* For previews, and for other ROMs. A byte a row, top row highest. */
static const uint64_t drawings[] = {
	0x000000001c141c00, 0x0704040400000000, 0x0000000404041c00, 0x0000000010080400,
	0x0000000c0c000000, 0x001f011f01020400, 0x00001f0106040800, 0x000002040c140400,
	0x0000041f11010600, 0x0000001f04041f00, 0x0000021f060a1200, 0x0000081f090a0800,
	0x0000000e02021f00, 0x00001e021e021e00, 0x0000001515010600, 0x0000001f00000000,
	0x1f01050604040800, 0x0102040c14040400, 0x041f111101020400, 0x001f040404041f00,
	0x021f02060a120200, 0x081f090909091200, 0x041f041f04040400, 0x000f091101020c00,
	0x080f120202020400, 0x001f010101011f00, 0x0a1f0a0a02040800, 0x0018011901021c00,
	0x001f0102040a1100, 0x081f090a08080700, 0x0011110901020c00, 0x000f091701020c00,
	0x021c041f04040800, 0x0015151501020400, 0x0e001f0404040800, 0x0808080c0a080800,
	0x04041f0404081000, 0x000e000000001f00, 0x001f010a040a1000, 0x041f02040e150400,
	0x0202020202040800, 0x0004021111111100, 0x10101f1010100f00, 0x001f010101020c00,
	0x0008140201010000, 0x041f040415150400, 0x001f01010a040200, 0x000e000e000e0100,
	0x00040810111f0100, 0x0001010a040a1000, 0x001f081f08080700, 0x08081f090a080800,
	0x000e020202021f00, 0x001f011f01011f00, 0x0e001f0101020400, 0x1212121202040800,
	0x0004141415151600, 0x0010101112141800, 0x001f111111111f00, 0x001f111101020400,
	0x0018000101021c00, 0x0412080000000000, 0x1c141c0000000000,
};

/* As the driver counts dots; 0 for any other code. */
uint64_t katakana_dots(uint8_t code)
{
	uint32_t index = code - FIRST_CODE;

	return index < G_N_ELEMENTS(drawings) ? GUINT64_SWAP_LE_BE(drawings[index]) : 0;
}

static gunichar without_width(gunichar character)
{
	g_unichar_fully_decompose(character, true, &character, 1);
	return character;
}

static gunichar half_width(gunichar full)
{
	static const wchar_t without_one[] = L"ヮヰヱヵヶ゛゜";
	const wchar_t *rare = wcschr(without_one, full);
	gunichar half;

	if (rare)
		return L"ﾜｲｴｶｹﾞﾟ"[rare - without_one];
	for (half = FIRST_HALF_WIDTH; monolcd_katakana_code(half); half++)
		if (without_width(half) == full)
			return half;
	return full;
}

/* Kana become half-width katakana, whose marks take a cell of their own, and wide ASCII narrow. */
void append_narrowed(GArray *characters, gunichar character)
{
	gunichar parts[2] = { character };

	if (character == L'\u3000' || (character >= L'！' && character <= L'～')) {
		parts[0] = without_width(character);
	} else if (character >= L'、' && character <= L'ー') {
		if (character >= L'ぁ' && character <= L'ゖ')
			character += HIRAGANA_TO_KATAKANA;
		g_unichar_decompose(character, &parts[0], &parts[1]);
		parts[0] = half_width(parts[0]);
		parts[1] = parts[1] ? half_width(parts[1]) : 0;
	}
	g_array_append_vals(characters, parts, parts[1] ? 2 : 1);
}
