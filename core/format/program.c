#include "core/format/program.h"

#include "core/base/utf8.h"

#include <string.h>

enum {
    LONGEST_IDENTIFIER = 24, /* KRL's; RAPID allows more */
    COMMENT_WIDTH = 72
};

/* The fixed start keeps it from beginning with a digit, or being a word of the language. */
const char *program_name(Arena *arena, const char *job, int weld)
{
    const char *ending = weld ? string_printf(arena, "_w%d", weld) : "";
    Text name = {.arena = arena};
    text_add(&name, "job");
    for (const char *at = job; *at; at++) {
        if (!is_letter(*at) && !is_digit(*at))
            continue;
        bool parted = at == job || (!is_letter(at[-1]) && !is_digit(at[-1]));
        if (name.length + parted + strlen(ending) >= LONGEST_IDENTIFIER)
            break;
        text_printf(&name, "%s%c", parted ? "_" : "", *at);
    }
    text_add(&name, ending);
    return text_string(&name);
}

void program_comment(Text *out, const char *lead, const char *words)
{
    Text plain = {.arena = out->arena};
    while (*words) {
        Rune rune = utf8_next(&words);
        utf8_add(&plain, rune < ' ' || rune > '~' ? RUNE_STAND_IN : rune);
    }
    Strings lines = utf8_wrap(out->arena, text_string(&plain), COMMENT_WIDTH);
    EACH (const char *const, line, &lines)
        text_printf(out, "%s%s\n", lead, *line);
}

void program_preface(Text *out, const char *lead, const Program *program)
{
    size_t count = program->warnings.count;
    program_comment(out, lead, string_printf(out->arena, "Job: %s", program->title));
    program_comment(out, lead,
                    "Written by fitup, whose programs have not been run on a controller. Simulate "
                    "it, then step through it slowly with the arc off. Positions are in mm, in the "
                    "job's coordinates. The tool's Z runs along the wire, toward the work.");
    if (count)
        program_comment(out, lead,
                        string_printf(out->arena, "It has %zu warning%s: search for WARNING.",
                                      count, plural(count)));
}
