// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd-streams SEED ROUNDS PANEL DEVICE PANEL DEVICE: writes the same random codes to
 * both devices, and after each round has the decoder compare the two panels.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define L	"\033[L"

static char pick(const char *choices)
{
	return choices[random() % strlen(choices)];
}

static void put_glyph(FILE *out, char slot, int digits, const char *alphabet)
{
	fprintf(out, L "G%c", slot);
	while (digits--)
		fputc(pick(alphabet), out);
	fputc(';', out);
}

/* With no flash of the light, which two drivers cannot start at the same moment. */
static void put_junk(FILE *out)
{
	static const char *const starts[] = { "\033", "\033[", L "x", L "G", L "z" };
	int count = random() % 30;

	fputs(starts[random() % 5], out);
	while (count--)
		fputc(random() % 16 ? pick("0123456789xy;;[LHJaf\033") : 0, out);
}

/* Only our driver has the codes A, U and u, which such a byte could complete. */
static int random_byte(void)
{
	int byte = random() % 256;

	return byte == 'A' || byte == 'U' || byte == 'u' ? 'V' : byte;
}

static void put_step(FILE *out)
{
	static const char *const clearings[] = { "\f", "\033[2J", "\033[H", "\033[H", L "I" };
	int kind = random() % 100, count = random() % 12;

	if (kind < 30) {
		while (count--)
			fputc(random() % 4 ? pick("abcdefXYZ0189") : random_byte(), out);
	} else if (kind < 40) {
		fputc(random() % 8, out);
	} else if (kind < 55) {
		fputc(pick("\b\b\b\n\n\r\t"), out);
	} else if (kind < 75) {
		/* Mostly what leaves something to see. */
		fprintf(out, L "%c", pick("DDDDdCcBb+-FfNNNNnllllrrrrLLRRkk"));
	} else if (kind < 85) {
		fprintf(out, L "x%ldy%ld;", random() % (count ? 24 : 300), random() % 5);
	} else if (kind < 88) {
		fprintf(out, L "%c%ld;", pick("xy"), random() % 20);
	} else if (kind < 94) {
		put_glyph(out, pick("012345678"), count ? 16 : random() % 22,
			  count > 3 ? "0123456789abcdefABCDEF" : "0123456789abcdefg -");
	} else if (kind < 97) {
		put_junk(out);
	} else {
		fputs(clearings[count % 5], out);
	}
}

/* A chip's custom glyphs start as noise. */
static void put_start(FILE *out)
{
	char slot;

	for (slot = '0'; slot < '8'; slot++)
		put_glyph(out, slot, 16, "0123456789abcdef");
	fputs("\f" L "+", out);
}

int main(int argc, char **argv)
{
	int fds[2], round, steps, i;
	size_t size;
	char *bytes;

	if (argc != 7)
		errx(2, "usage: charlcd-streams SEED ROUNDS PANEL DEVICE PANEL DEVICE");
	srandom(atoi(argv[1]));
	for (i = 0; i < 2; i++)
		fds[i] = open(argv[4 + 2 * i], O_WRONLY);

	for (round = 0; round < atoi(argv[2]); round++) {
		FILE *out = open_memstream(&bytes, &size);

		if (!round)
			put_start(out);
		for (steps = 1 + random() % 12; steps; steps--)
			put_step(out);
		fclose(out);
		for (i = 0; i < 2; i++)
			if (write(fds[i], bytes, size) != (ssize_t)size)
				err(1, "%s", argv[4 + 2 * i]);
		free(bytes);

		usleep(300000);
		printf("@same %s seed-%s-round-%d %s\n", argv[3], argv[1], round, argv[5]);
		fflush(stdout);
		tcdrain(STDOUT_FILENO);
	}
	return 0;
}
