// SPDX-License-Identifier: GPL-2.0
/* The small font's symbols. An installed font that is shrunk to eight dots gives only blots. */

#include <wchar.h>

#include "text.h"

static const struct icon {
	const wchar_t *characters;
	/* For when no custom glyph is free. */
	char plain;
	/* A byte a row, top row highest. Some have a wider form for a graphic module. */
	uint64_t rows, wide_rows;
} icons[] = {
	{ L"▶⏵▷▸", '>', 0x10181c1e1c181000 },
	{ L"◀⏴◁◂", '<', 0x0103070f07030100 },
	{ L"⏸", '"', 0x001b1b1b1b1b0000 },
	{ L"⏹◼◾", '#', 0x001f1f1f1f1f0000 },
	{ L"⏺", 'o', 0x000e1f1f1f0e0000 },
	{ L"⏯", '>', 0x0011191d19110000, 0x0045657565450000 },
	{ L"⏭", '>', 0x11191d1f1d191100 },
	{ L"⏮", '<', 0x1113171f17131100 },
	{ L"⏩", '>', 0x00140a050a140000, 0x00486c7e6c480000 },
	{ L"⏪", '<', 0x00050a140a050000, 0x00091b3f1b090000 },
	{ L"⏏", '^', 0x00040e1f001f0000 },
	{ L"🔁🔂", 'R', 0x021f1200091f0800, 0x027f4200217f2000 },
	{ L"🔀", 'S', 0x001b0404041b0000, 0x0267120812670200 },
	{ L"🔊🔉🔈", 'V', 0x040d1c1d1c0d0400, 0x1231757575311200 },
	{ L"🔇", 'M', 0x08181d1a1d180800, 0x1030757275301000 },
	{ L"♪🎵", 'd', 0x040605040c1c0800 },
	{ L"♫♬🎶", 'd', 0x0f090f09091b1b00 },
	{ L"✓✔✅", 'v', 0x000103161c080000, 0x000103466c381000 },
	{ L"✗✘✕✖❌", 'x', 0x001b0e040e1b0000 },
	{ L"★⭐", '*', 0x04041f0e0e0a1100, 0x08087f3e1c362200 },
	{ L"☆", '*', 0x04041b0a0e0a1100, 0x08147722142a3600 },
	{ L"♥❤", '*', 0x000a1f1f0e040000 },
	{ L"⚠❗", '!', 0x0e0e0e0404000400, 0x081c14363e777f00 },
	{ L"🔔", '!', 0x040e0e0e1f000400, 0x081c3e3e3e7f0800 },
	{ L"🔒", 'L', 0x0e11111f1b1b1f00 },
	{ L"🔓", 'U', 0x0e10101f1b1b1f00 },
	{ L"🔋", 'B', 0x0e1f11111f1f1f00, 0x007e7373737e0000 },
	{ L"⚡", '!', 0x03060c1f060c0800 },
	{ L"📶", 'Y', 0x0001010505151500, 0x0101050515155500 },
	{ L"⏰⌚🕒", 'o', 0x000e1517110e0000, 0x1c2a494d41221c00 },
	{ L"⌛⏳", 'X', 0x1f110a040e1f1f00 },
	{ L"✉", 'M', 0x001f1b15111f0000, 0x007f635549417f00 },
	{ L"🏠", 'H', 0x040e1f1f1b1b1b00, 0x081c3e7f3e363600 },
	{ L"🌡", 'T', 0x0b080b081c1c1c00 },
	{ L"💧", 'o', 0x04040e1f1d1f0e00 },
	{ L"☺🙂", ')', 0x000a0a00110e0000 },
	{ L"☹🙁", '(', 0x000a0a000e110000 },
	{ L"▲", '^', 0x0004040e0e1f0000 },
	{ L"▼", 'v', 0x001f0e0e04040000 },
	{ L"♡", '*', 0x000a15110a040000 },
	{ L"☀🌞", 'O', 0x04110e0e0e110400 },
	{ L"🌤", 'O', 0x150e1f0e10060f00, 0x54387c38420f0f00 },
	{ L"⛅🌥", '-', 0x140810060f1f1f00, 0x5438602c5e3f3f00 },
	{ L"☁", '-', 0x00000c1e1f1f0000, 0x00183c3e7f7f3e00 },
	{ L"🌦", '/', 0x06091f1f000a1400, 0x06193f7f00122400 },
	{ L"🌧", '/', 0x0c1e1f0015151500, 0x183e7f7f002a2a2a },
	{ L"🌨", '*', 0x0c1e1f0015000a00, 0x183e7f7f002a0014 },
	{ L"🌩", '!', 0x0c1e1f04080e0204, 0x183e7f08101c0408 },
	{ L"⛈", '!', 0x0c1e1f0214171102, 0x183e7f08515d4508 },
	{ L"🌫🌁", '=', 0x001e000f001e0000, 0x7e003f007e003f00 },
	{ L"🌬💨", '=', 0x06021e001f010300, 0x0c027c007e010600 },
	{ L"🌪", 'V', 0x1f001e000e000400, 0x7f007c001c000800 },
	{ L"☂", 'T', 0x0e1f1f0404140800, 0x1c3e7f0808281000 },
	{ L"☔", 'T', 0x15000e1f04040c00, 0x49001c3e7f080818 },
	{ L"❄❅❆", '*', 0x04150e040e150400, 0x14085d365d081400 },
	{ L"⛄☃", '8', 0x0e0a0e1115110e00, 0x1c145d222a221c00 },
	{ L"🌙☾", 'C', 0x060c1818180c0600, 0x1c307070783f1e00 },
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

/* A byte a row, top row lowest, with the left dot in bit 7; or 0 if it has no wide form. */
uint64_t icon_wide_dots(uint32_t code_point)
{
	const struct icon *icon = find_icon(code_point);

	return icon ? GUINT64_SWAP_LE_BE(icon->wide_rows) << 1 : 0;
}

char icon_plain(uint32_t code_point)
{
	const struct icon *icon = find_icon(code_point);

	return icon ? icon->plain : 0;
}
