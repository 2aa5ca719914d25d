/* What a terminal would show for the bytes that it was sent, by libvterm.
 * The caller ends it with emulator_close. Texts live in the test arena, and are always UTF-8. */
#ifndef FITUP_TESTS_EMULATOR_H
#define FITUP_TESTS_EMULATOR_H

#include "core/base/text.h"

#include <vterm.h>

typedef struct {
    VTerm *vterm;
    Text held;   /* the start of a character or sequence whose other bytes are yet to come */
    char last;   /* the byte that was passed on last */
    bool korean; /* its line carries EUC-KR */
} Emulator;

/* `encoding` is "UTF-8", "EUC-KR", or NULL for ASCII. */
Emulator emulator_open(int columns, int rows, const char *encoding);
void emulator_close(Emulator *emulator);
void emulator_feed(Emulator *emulator, const char *bytes, size_t length);

VTermScreenCell emulator_cell(const Emulator *emulator, int row, int column);
/* Without trailing spaces. */
const char *emulator_row(const Emulator *emulator, int row);
/* Every row, each ending in a newline. */
const char *emulator_screen(const Emulator *emulator);

/* What typing these letters sends. */
const char *emulator_keys(const Emulator *emulator, const char *keys);
/* What these keys of the numeric keypad send, in the mode that the terminal was last put in. */
const char *emulator_keypad(const Emulator *emulator, const char *keys);

#endif
