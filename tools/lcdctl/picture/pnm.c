// SPDX-License-Identifier: GPL-2.0
/* Netpbm's formats. gdk-pixbuf lacks PAM, and is stricter with the rest than their writers. */

#include <string.h>

#include "picture.h"

struct pnm {
	FILE *file;
	/* The digit after the P. */
	int kind;
	uint64_t width, height, depth, most;
	/* Of a packed PBM. */
	uint8_t bits;
	bool bad;
};

/* A comment counts as the end of its line. */
static int next_character(struct pnm *pnm)
{
	int character = getc_unlocked(pnm->file);

	if (character == '#')
		while (character != EOF && character != '\n' && character != '\r')
			character = getc_unlocked(pnm->file);
	return character;
}

static int next_in_word(struct pnm *pnm)
{
	int character;

	do {
		character = next_character(pnm);
	} while (g_ascii_isspace(character));
	return character;
}

/* It takes the character after the number too. */
static uint64_t next_number(struct pnm *pnm)
{
	int digit = next_in_word(pnm);
	uint64_t number = 0;

	digit = digit == '+' ? next_character(pnm) : digit;
	pnm->bad |= !g_ascii_isdigit(digit);
	for (; g_ascii_isdigit(digit); digit = next_character(pnm))
		number = MIN(10 * number + digit - '0', UINT32_MAX);
	return number;
}

static void read_pam_header(struct pnm *pnm)
{
	char word[16];

	while (!pnm->bad && fscanf(pnm->file, "%15s", word) == 1) {
		uint64_t *field = !strcmp(word, "WIDTH") ? &pnm->width :
				  !strcmp(word, "HEIGHT") ? &pnm->height :
				  !strcmp(word, "DEPTH") ? &pnm->depth :
				  !strcmp(word, "MAXVAL") ? &pnm->most : NULL;
		int character = 0;

		if (field) {
			*field = next_number(pnm);
			continue;
		}
		while (character != '\n' && character != EOF)
			character = getc_unlocked(pnm->file);
		if (!strcmp(word, "ENDHDR"))
			return;
	}
	pnm->bad = true;
}

static void read_header(struct pnm *pnm)
{
	getc_unlocked(pnm->file);
	pnm->kind = getc_unlocked(pnm->file) - '0';
	if (pnm->kind == 7) {
		read_pam_header(pnm);
		return;
	}
	pnm->width = next_number(pnm);
	pnm->height = next_number(pnm);
	pnm->depth = pnm->kind % 3 ? 1 : 3;
	pnm->most = pnm->kind % 3 == 1 ? 1 : next_number(pnm);
}

static unsigned int next_byte(struct pnm *pnm)
{
	int byte = getc_unlocked(pnm->file);

	pnm->bad |= byte == EOF;
	return (uint8_t)byte;
}

/* In a PBM, 1 is black. */
static uint64_t next_sample(struct pnm *pnm, uint64_t x)
{
	unsigned int sample;

	if (pnm->kind == 1) {
		sample = next_in_word(pnm);
		pnm->bad |= sample != '0' && sample != '1';
		return sample == '0';
	}
	if (pnm->kind <= 3)
		return next_number(pnm);
	if (pnm->kind == 4) {
		pnm->bits = x % 8 ? pnm->bits << 1 : next_byte(pnm);
		return !(pnm->bits & 0x80);
	}
	sample = next_byte(pnm);
	return pnm->most > UINT8_MAX ? sample << 8 | next_byte(pnm) : sample;
}

static void read_row(struct pnm *pnm, uint8_t *to)
{
	unsigned int most = pnm->most, half = pnm->kind == 7 ? most / 2 : 0, i;
	uint8_t samples[4];
	uint64_t x;

	for (x = 0; x < pnm->width && !pnm->bad; x++) {
		for (i = 0; i < pnm->depth; i++) {
			uint64_t sample = next_sample(pnm, x);

			samples[i] = ((unsigned int)MIN(sample, most) * 255 + half) / most;
		}
		for (i = 0; i < 3; i++)
			*to++ = samples[pnm->depth < 3 ? 0 : i];
		if (pnm->depth % 2 == 0)
			*to++ = samples[pnm->depth - 1];
	}
}

static bool refuse(const struct pnm *pnm, struct reading *reading, const char *reason)
{
	return feof(pnm->file) ? reading_ends_early(reading) :
				 picture_fail(reading->picture, "broken PNM: %s", reason);
}

bool pnm_read(struct reading *reading, FILE *file)
{
	struct pnm pnm = { file };
	GdkPixbuf *pixels;
	size_t y;

	read_header(&pnm);
	if (pnm.bad)
		return refuse(&pnm, reading, "its header is wrong");
	if (!reading_allows(reading, pnm.width, pnm.height))
		return false;
	if (pnm.depth < 1 || pnm.depth > 4 || pnm.most < 1 || pnm.most > UINT16_MAX)
		return refuse(&pnm, reading, "its depth must be 1 to 4, its maximum 1 to 65535");

	pixels = reading_new_still(reading, pnm.width, pnm.height, pnm.depth % 2 == 0);
	if (!pixels)
		return false;
	for (y = 0; y < pnm.height && !pnm.bad; y++)
		read_row(&pnm,
			 gdk_pixbuf_get_pixels(pixels) + y * gdk_pixbuf_get_rowstride(pixels));
	return !pnm.bad || refuse(&pnm, reading, "it has something else than a number");
}
