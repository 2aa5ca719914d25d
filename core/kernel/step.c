#include "core/kernel/step.h"

#include "core/base/units.h"
#include "core/base/utf8.h"
#include "core/kernel/brep.h"

#include <stdlib.h>
#include <string.h>

#define SOLID "solid "
#define LAST_WORDS "END-ISO-10303-21;\nend\n"

static bool take_solid(Arena *arena, const char **at, const Promise *promise, Error *error)
{
    if (!string_starts(*at, SOLID))
        return reply_fails(arena, *at, error);
    char *last, *end;
    long pieces = strtol(*at + strlen(SOLID), &last, 10), valid = strtol(last, &last, 10);
    double volume = strtod(last, &end);
    if (end == last || *end != '\n' || pieces < 0 || !isfinite(volume))
        return reply_fails(arena, *at, error);
    *at = end + 1;
    if (pieces != 1)
        return pieces ? FAIL(error, "it falls into %ld pieces", pieces)
                      : FAIL(error, "nothing is left of it");
    if (!valid)
        return FAIL(error, "its solid is not valid; look for a wall of no thickness");
    return fabs(volume - promise->volume) <= promise->slack ||
           FAIL(error, "its solid has %s mm3, where fitup works out %s mm3", figure(volume, 3).text,
                figure(promise->volume, 3).text);
}

/* What could end a string, an entity or a comment is given by its code, even where the standard
 * would let it stand: not every reader is careful. */
static void add_name(Text *out, const char *name)
{
    while (*name) {
        Rune rune = rune_shown(utf8_next(&name));
        if (rune <= '~' && !strchr("'\\;#*", (int)rune))
            utf8_add(out, rune);
        else if (rune <= 0xFFFF)
            text_printf(out, "\\X2\\%04X\\X0\\", rune);
        else
            text_printf(out, "\\X4\\%08X\\X0\\", rune);
    }
}

static bool add_file(Text *out, const Recipe *recipe, const char *at, const char *end)
{
    for (const char *mark; (mark = strstr(at, "'@"));) {
        char *after;
        size_t number = strtoul(mark + 2, &after, 10);
        if (number >= recipe->promises.count || *after != '\'')
            return false;
        text_add_bytes(out, at, (size_t)(mark + 1 - at));
        add_name(out, recipe->promises.items[number].name);
        at = after;
    }
    text_add_bytes(out, at, (size_t)(end - at));
    return true;
}

bool step_from_reply(Text *out, const Recipe *recipe, const char *reply, Error *error)
{
    EACH (const Promise, promise, &recipe->promises)
        if (!take_solid(out->arena, &reply, promise, error))
            return promise_broken(promise, error);
    if (!string_starts(reply, "ISO-10303-21;"))
        return reply_fails(out->arena, reply, error);
    const char *last = strstr(reply, LAST_WORDS);
    return (string_equal(last, LAST_WORDS) &&
            add_file(out, recipe, reply, strchr(last, '\n') + 1)) ||
           reply_fails(out->arena, "", error);
}
