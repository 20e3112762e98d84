// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's own table of characters and its matching of cells, built for user space.
 * So lcdctl knows what will need a custom glyph, and a preview cannot drift from the panel.
 */

#include <endian.h>
#include <string.h>
#include <sys/param.h>

#include "../lcdctl.h"

#define swab64		__builtin_bswap64
#define hweight64	__builtin_popcountll
#define __ffs		__builtin_ctzl
#define DIV_ROUND_UP	howmany
#define BIT(number)	(1UL << (number))

static uint64_t get_unaligned_le64(const void *bytes)
{
	uint64_t word;

	memcpy(&word, bytes, sizeof(word));
	return le64toh(word);
}

static void put_unaligned_le64(uint64_t word, void *bytes)
{
	word = htole64(word);
	memcpy(bytes, &word, sizeof(word));
}

#include "driver-types.h"
#include "../../../drivers/blit/cells.c"
#include "../../../drivers/blit/characters.c"
#include "../../../drivers/blit/charset.c"
#include "../../../drivers/blit/charset-unicode.c"
