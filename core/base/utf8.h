/* UTF-8, and how many terminal cells it takes. Results live in the arena that was passed.
 *
 * Everything that shows a user's text measures, cuts and pads it here, so that wide letters keep
 * columns straight and a control byte never reaches a terminal. */
#ifndef FITUP_BASE_UTF8_H
#define FITUP_BASE_UTF8_H

#include "core/base/text.h"

#include <stdint.h>

typedef uint32_t Rune;

enum {
    RUNE_INVALID = 0x110000,
    RUNE_STAND_IN = '?'
};

typedef enum {
    ALIGN_LEFT,
    ALIGN_RIGHT
} Alignment;

/* Reads one character and steps over it. A malformed byte reads as RUNE_INVALID. */
Rune utf8_next(const char **at);
void utf8_add(Text *text, Rune rune);
bool utf8_valid(const char *string);

/* The character itself, or the stand-in for one that would drive a terminal. */
Rune rune_shown(Rune rune);
int rune_cells(Rune rune);
int utf8_cells(const char *string);

/* Adds exactly `cells` cells: padded, or cut with a closing "~". */
void utf8_fit(Text *text, const char *string, int cells, Alignment alignment);

/* The string with stand-ins for everything that would drive a terminal, line ends aside. */
const char *utf8_harmless(Arena *arena, const char *string);

/* Breaks at line ends, and at spaces so that no line is wider than `cells`. */
Strings utf8_wrap(Arena *arena, const char *string, int cells);

#endif
