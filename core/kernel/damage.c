#include "core/kernel/damage.h"

#include "core/base/text.h"

#include <stdlib.h>
#include <string.h>

enum {
    NEAR_AN_END = 4096
};

static bool holds(Bytes file, size_t from, const char *word)
{
    size_t length = strlen(word);
    for (size_t i = from; i + length <= MIN(from + NEAR_AN_END, file.length); i++)
        if (memcmp(file.bytes + i, word, length) == 0)
            return true;
    return false;
}

bool step_is_whole(Bytes file, Error *error)
{
    if (!file.length)
        return FAIL(error, "it is empty");
    if (!holds(file, 0, "ISO-10303-21"))
        return FAIL(error, "it is no STEP file: it does not begin with ISO-10303-21");
    return holds(file, file.length - MIN(file.length, NEAR_AN_END), "END-ISO-10303-21") ||
           FAIL(error, "it is cut off: it does not end with END-ISO-10303-21");
}

/* The next # that is in no string and no comment, or NULL. */
static const char *next_mark(const char *at)
{
    while (at && (at = strpbrk(at, "#'/")) && *at != '#') {
        const char *end = *at == '\'' ? "'" : at[1] == '*' ? "*/" : "";
        at = strstr(at + 1, end);
        at = at ? at + strlen(end) : NULL;
    }
    return at;
}

static int by_number(const void *a, const void *b)
{
    return ORDER(*(const size_t *)a, *(const size_t *)b);
}

size_t step_missing_entity(const char *text)
{
    Arena *arena = arena_new();
    LIST(size_t) held = {0}, used = {0};
    for (const char *at = text; (at = next_mark(at));) {
        char *end;
        size_t number = strtoul(at + 1, &end, 10);
        at = end + strspn(end, " \t\r\n");
        if (*at == '=')
            PUSH(arena, &held, number);
        else
            PUSH(arena, &used, number);
    }
    SORT(&held, by_number);
    size_t missing = 0;
    for (size_t i = 0; i < used.count && held.count && !missing; i++)
        if (!bsearch(&used.items[i], held.items, held.count, sizeof *held.items, by_number))
            missing = used.items[i];
    arena_free(arena);
    return missing;
}
