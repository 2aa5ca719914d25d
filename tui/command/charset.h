/* Text on its way from and to a terminal whose locale has an encoding of its own, such as EUC-KR.
 * In a UTF-8 locale and in the C locale, text passes as it is. Results live in the arena. */
#ifndef FITUP_COMMAND_CHARSET_H
#define FITUP_COMMAND_CHARSET_H

#include "core/format/words.h"

#include <stdio.h>

/* To UTF-8. What is no text in the locale comes back as it is. */
const char *charset_decode(Arena *arena, const char *typed);
void charset_decode_words(Arena *arena, Words *words);
/* From UTF-8. A letter that the locale lacks becomes a "?" for each of its cells. */
const char *charset_encode(Arena *arena, const char *text);
/* Encoded for a terminal; a file or a pipe always gets UTF-8. False on a write error. */
bool charset_print(Arena *arena, const char *text, FILE *stream);
/* The path, or its spelling in the locale if only that names a file. */
const char *charset_path(Arena *arena, const char *path);

#endif
