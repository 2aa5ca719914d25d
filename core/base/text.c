#include "core/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

static char *extend(Text *text, size_t more)
{
    text->bytes =
        arena_reserve(text->arena, text->bytes, text->length + more + 1, &text->capacity, 1);
    char *end = text->bytes + text->length;
    text->length += more;
    end[more] = '\0';
    return end;
}

void text_add_bytes(Text *text, const char *more, size_t length)
{
    char *end = extend(text, length);
    if (length)
        memcpy(end, more, length);
}

void text_add(Text *text, const char *more)
{
    text_add_bytes(text, more, strlen(more));
}

void text_repeat(Text *text, char byte, int times)
{
    if (times > 0)
        memset(extend(text, (size_t)times), byte, (size_t)times);
}

void text_vprintf(Text *text, const char *format, va_list args)
{
    char brief[256];
    va_list again;
    va_copy(again, args);
    int written = vsnprintf(brief, sizeof brief, format, args);
    size_t length = (size_t)MAX(written, 0);
    if (length < sizeof brief)
        text_add_bytes(text, brief, length);
    else
        vsnprintf(extend(text, length), length + 1, format, again);
    va_end(again);
}

void text_printf(Text *text, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    text_vprintf(text, format, args);
    va_end(args);
}

void text_cut(Text *text, size_t length)
{
    if (length < text->length)
        text->bytes[text->length = length] = '\0';
}

void text_end_line(Text *text)
{
    while (text->length && text->bytes[text->length - 1] == ' ')
        text->length--;
    text_add(text, "\n");
}

const char *text_string(const Text *text)
{
    return text->length ? text->bytes : "";
}

char *string_slice(Arena *arena, const char *from, size_t length)
{
    char *slice = arena_alloc(arena, length + 1, 1);
    return length ? memcpy(slice, from, length) : slice;
}

char *string_copy(Arena *arena, const char *string)
{
    return string_slice(arena, string, strlen(string));
}

char *string_printf(Arena *arena, const char *format, ...)
{
    Text text = {.arena = arena};
    va_list args;
    va_start(args, format);
    text_vprintf(&text, format, args);
    va_end(args);
    return text.bytes;
}

char *string_trim(Arena *arena, const char *string)
{
    while (is_blank(*string))
        string++;
    size_t length = strlen(string);
    while (length && is_blank(string[length - 1]))
        length--;
    return string_slice(arena, string, length);
}

static int fold(char byte)
{
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : (unsigned char)byte;
}

char *string_lower(Arena *arena, const char *string)
{
    char *lower = string_copy(arena, string);
    for (char *at = lower; *at; at++)
        *at = (char)fold(*at);
    return lower;
}

Strings string_split(Arena *arena, const char *string, char separator)
{
    Strings parts = {0};
    for (const char *end; (end = strchr(string, separator)); string = end + 1)
        PUSH(arena, &parts, string_slice(arena, string, (size_t)(end - string)));
    PUSH(arena, &parts, string_copy(arena, string));
    return parts;
}

const char *string_join(Arena *arena, const Strings *parts, const char *separator)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < parts->count; i++)
        text_printf(&text, "%s%s", i ? separator : "", parts->items[i]);
    return text_string(&text);
}

bool string_equal(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

bool string_starts(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_starts_folded(const char *string, const char *prefix)
{
    while (*prefix && fold(*string) == fold(*prefix))
        string++, prefix++;
    return !*prefix;
}

bool string_equal_folded(const char *a, const char *b)
{
    return a && b ? string_starts_folded(a, b) && !a[strlen(b)] : a == b;
}

bool string_holds_folded(const char *string, const char *part)
{
    do {
        if (string_starts_folded(string, part))
            return true;
    } while (*string++);
    return false;
}

/* Steps over a run of digits in each. As text, since a serial number can overflow any integer. */
static int number_order(const char **a, const char **b)
{
    const char *x = *a + strspn(*a, "0"), *y = *b + strspn(*b, "0");
    size_t x_digits = strspn(x, DIGITS), y_digits = strspn(y, DIGITS);
    *a = x + x_digits, *b = y + y_digits;
    return x_digits == y_digits ? memcmp(x, y, x_digits) : ORDER(x_digits, y_digits);
}

int string_natural_order(const char *a, const char *b)
{
    while (*a && *b) {
        if (is_digit(*a) && is_digit(*b)) {
            int order = number_order(&a, &b);
            if (order)
                return ORDER(order, 0);
        } else if (fold(*a) == fold(*b)) {
            a++, b++;
        } else {
            break;
        }
    }
    return ORDER(fold(*a), fold(*b));
}

bool string_to_count(const char *string, int *count)
{
    size_t digits = strspn(string, DIGITS);
    if (!digits || digits > 9 || string[digits])
        return false;
    *count = (int)strtol(string, NULL, 10);
    return true;
}

/* Whether at most `slips` wrong, missing, extra or swapped letters turn one word into the other. */
static bool within_slips(const char *a, const char *b, int slips)
{
    while (*a && fold(*a) == fold(*b))
        a++, b++;
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= (size_t)slips;
    if (!slips)
        return false;
    bool swapped = a[1] && b[1] && fold(a[0]) == fold(b[1]) && fold(a[1]) == fold(b[0]);
    return within_slips(a + 1, b + 1, slips - 1) || within_slips(a + 1, b, slips - 1) ||
           within_slips(a, b + 1, slips - 1) || (swapped && within_slips(a + 2, b + 2, slips - 1));
}

const char *string_hint(Arena *arena, const char *typed, const Strings *known)
{
    int most = strlen(typed) > 5 ? 2 : strlen(typed) > 2;
    for (int slips = 1; slips <= most; slips++)
        EACH (const char *, word, known)
            if (within_slips(typed, *word, slips))
                return string_printf(arena, " Did you mean \"%s\"?", *word);
    return "";
}
