// SPDX-License-Identifier: GPL-2.0-only
/* Compares words by their edit distance. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/base/nearest.h"

#define UNLIKE 1000

void squash(const char *text, char squashed[WORD_MAX])
{
	size_t length = 0;

	for (; *text && length < WORD_MAX - 1; text++)
		if (isalnum((unsigned char)*text))
			squashed[length++] = tolower((unsigned char)*text);
	squashed[length] = 0;
}

/* A swap of two neighbours counts as one edit. */
static size_t distance(const char *a, const char *b)
{
	size_t rows = strlen(a), columns = strlen(b);
	uint8_t d[WORD_MAX][WORD_MAX];

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			if (!i || !j) {
				d[i][j] = i + j;
				continue;
			}
			d[i][j] = MIN(MIN(d[i - 1][j], d[i][j - 1]) + 1,
				      d[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] &&
			    a[i - 2] == b[j - 1])
				d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
		}
	}
	return d[rows][columns];
}

/* A word that holds the other is alike, however much longer. */
static size_t unlikeness(const char *a, const char *b)
{
	size_t edits = distance(a, b), shorter = MIN(strlen(a), strlen(b));
	bool within = shorter >= 3 && (strstr(a, b) || strstr(b, a));

	if (edits <= 2 && 3 * edits <= MAX(strlen(a), strlen(b)))
		return 2 * edits - (within && edits);
	return within ? 4 + edits : UNLIKE;
}

const char *nearest(const char *text, const char *words)
{
	char typed[WORD_MAX], word[WORD_MAX], squashed[WORD_MAX];
	static char best[WORD_MAX];
	size_t least = UNLIKE;

	squash(text, typed);
	for (; *words; words += strspn(words, " ")) {
		int length = strcspn(words, " ");

		snprintf(word, sizeof(word), "%.*s", length, words);
		words += length;
		squash(word, squashed);
		if (unlikeness(typed, squashed) < least) {
			least = unlikeness(typed, squashed);
			strcpy(best, word);
		}
	}
	return least < UNLIKE ? best : NULL;
}
