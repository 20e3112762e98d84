/* SPDX-License-Identifier: GPL-2.0 */
/* The tokens of a C file, as a compiler would see them after its preprocessor. */
#ifndef LCDCTL_C_SOURCE_H
#define LCDCTL_C_SOURCE_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Any other token is a punctuation mark, and stands for itself. */
enum { C_END = EOF, C_WORD = 256, C_STRING, C_CHARACTER };

/* The value of a name that is defined, but not as a number that can be relied on. */
#define C_UNKNOWN	G_MININT

struct c_source {
	FILE *file;
	unsigned int line;
	int token;
	/* A word is a name or a number. A string or a character is without its quotes. */
	GString *text;
	/* The macros and constants so far, by their names. */
	GHashTable *values;

	int ahead;
	/* A byte for each #if that is open. */
	GString *branches;
};

struct c_source c_source_open(FILE *file);
void c_source_close(struct c_source *source);
int c_source_next(struct c_source *source);
bool c_source_in_doubt(const struct c_source *source);
void c_source_define(struct c_source *source, const char *name, int value);
int c_source_value(const struct c_source *source, const char *word);

#endif
