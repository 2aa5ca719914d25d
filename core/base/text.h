/* Strings: building, comparing and splitting. All text inside fitup is UTF-8.
 *
 * Results live in the arena that was passed. Letter case is folded for ASCII only, so that a name
 * means the same in every locale. */
#ifndef FITUP_BASE_TEXT_H
#define FITUP_BASE_TEXT_H

#include "core/base/memory.h"

#include <stdarg.h>

typedef LIST(const char *) Strings;

/* A growing string. Start one as `Text text = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *more);
void text_add_bytes(Text *text, const char *more, size_t length);
void text_repeat(Text *text, char byte, int times);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list args) PRINTF_LIKE(2, 0);
/* Keeps only the first `length` bytes. */
void text_cut(Text *text, size_t length);
/* Drops trailing spaces and ends the line. */
void text_end_line(Text *text);
const char *text_string(const Text *text) __attribute__((returns_nonnull));

char *string_copy(Arena *arena, const char *string);
char *string_slice(Arena *arena, const char *from, size_t length);
char *string_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *string_trim(Arena *arena, const char *string);
char *string_lower(Arena *arena, const char *string);
Strings string_split(Arena *arena, const char *string, char separator);
const char *string_join(Arena *arena, const Strings *parts, const char *separator);

/* NULL equals only NULL. */
bool string_equal(const char *a, const char *b);
bool string_equal_folded(const char *a, const char *b);
bool string_starts(const char *string, const char *prefix);
bool string_starts_folded(const char *string, const char *prefix);
bool string_holds_folded(const char *string, const char *part);

/* Orders as people do: letter case aside, and "rib 2" before "rib 10". */
int string_natural_order(const char *a, const char *b);

/* Reads a string of nothing but digits, up to nine of them. */
bool string_to_count(const char *string, int *count);

/* ` Did you mean "x"?` for a known word that is a slip of the finger away, or "". */
const char *string_hint(Arena *arena, const char *typed, const Strings *known);

static inline bool is_digit(int byte)
{
    return byte >= '0' && byte <= '9';
}
static inline bool is_letter(int byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}
static inline bool is_blank(int byte)
{
    return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n';
}
static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif
