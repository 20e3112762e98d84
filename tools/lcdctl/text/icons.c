// SPDX-License-Identifier: GPL-2.0
/* Symbols that the small font lacks: for a character module, and where no font has them. */

#include <wchar.h>

#include "text.h"

static const struct icon {
	const wchar_t *characters;
	/* For when no custom glyph is free. */
	char plain;
	/* A byte a row, top row highest. */
	uint64_t rows;
} icons[] = {
	{ L"▶⏵▷▸", '>', 0x10181c1e1c181000 },
	{ L"◀⏴◁◂", '<', 0x0103070f07030100 },
	{ L"⏸", '"', 0x001b1b1b1b1b0000 },
	{ L"⏹◼◾", '#', 0x001f1f1f1f1f0000 },
	{ L"⏺", 'o', 0x000e1f1f1f0e0000 },
	{ L"⏯", '>', 0x0011191d19110000 },
	{ L"⏭", '>', 0x11191d1f1d191100 },
	{ L"⏮", '<', 0x1113171f17131100 },
	{ L"⏩", '>', 0x00140a050a140000 },
	{ L"⏪", '<', 0x00050a140a050000 },
	{ L"⏏", '^', 0x00040e1f001f0000 },
	{ L"🔁🔂", 'R', 0x021f1200091f0800 },
	{ L"🔀", 'S', 0x001b0404041b0000 },
	{ L"🔊🔉🔈", 'V', 0x01031f1f1f030100 },
	{ L"🔇", 'M', 0x00101d1a1d100000 },
	{ L"🎵", 'd', 0x040605040c1c0800 },
	{ L"🎶", 'd', 0x0f090f09091b1b00 },
	{ L"✓✔✅", 'v', 0x000103161c080000 },
	{ L"✗✘✕✖❌", 'x', 0x001b0e040e1b0000 },
	{ L"★⭐", '*', 0x04041f0e0e0a1100 },
	{ L"☆", '*', 0x04041b0a0e0a1100 },
	{ L"❤", '*', 0x000a1f1f0e040000 },
	{ L"⚠❗", '!', 0x0e0e0e0404000400 },
	{ L"🔔", '!', 0x040e0e0e1f000400 },
	{ L"🔒", 'L', 0x0e11111f1b1b1f00 },
	{ L"🔓", 'U', 0x0e10101f1b1b1f00 },
	{ L"🔋", 'B', 0x0e1b111f1f1f1f00 },
	{ L"⚡", '!', 0x0204081f02040800 },
	{ L"📶", 'Y', 0x0001010505151500 },
	{ L"⏰⌚🕒", 'o', 0x000e1517110e0000 },
	{ L"⌛⏳", 'X', 0x1f110a040e1f1f00 },
	{ L"✉", 'M', 0x001f1b15111f0000 },
	{ L"🏠", 'H', 0x040a111f11151f00 },
	{ L"🌡", 'T', 0x040a0a0e0e1f0e00 },
	{ L"💧", 'o', 0x04040a1111110e00 },
	{ L"☁", '-', 0x00000c1e1f1f0000 },
	{ L"☂☔", 'T', 0x040e1f0404140800 },
	{ L"❄", '*', 0x00150e1f0e150000 },
	{ L"🌙☾", 'C', 0x060c1818180c0600 },
	{ L"🙂", ')', 0x000a0a00110e0000 },
	{ L"☹🙁", '(', 0x000a0a000e110000 },
};

static const struct icon *find_icon(uint32_t code_point)
{
	size_t i;

	for (i = 0; code_point && i < G_N_ELEMENTS(icons); i++)
		if (wcschr(icons[i].characters, code_point))
			return &icons[i];
	return NULL;
}

/* As the driver counts dots; 0 for any other character. */
uint64_t icon_dots(uint32_t code_point)
{
	const struct icon *icon = find_icon(code_point);

	return icon ? GUINT64_SWAP_LE_BE(icon->rows) : 0;
}

char icon_plain(uint32_t code_point)
{
	const struct icon *icon = find_icon(code_point);

	return icon ? icon->plain : 0;
}
