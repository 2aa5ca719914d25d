/* Reads a script into the commands that it stands for: counts are put in and loops unrolled.
 * Results live in the arena that was passed.
 *
 *     ask NAME=DEFAULT [least=N] [most=N] [note=TEXT]     a whole number that only the script sees
 *     for NAME FROM TO ... end                            repeats the lines between
 *
 * {Arithmetic} on those names is worked out only inside a loop or after an ask, so the braces in
 * a dumped name stay text. There, {{ is a brace. */
#ifndef FITUP_JOB_SCRIPT_H
#define FITUP_JOB_SCRIPT_H

#include "core/job/field.h"

enum {
    MOST_REPEATED_LINES = 250000,
    MOST_REPEATED_MB = 32,
    DEEPEST_LOOP = 8
};

typedef struct {
    Words words; /* never empty */
    int line;
    bool computed; /* it stands in a loop, or has had arithmetic put in */
} Statement;

typedef struct {
    const char *name, *note;
    Formula count, least, most;
    int line;
} Ask;

typedef struct {
    LIST(Statement) statements;
    LIST(Ask) asks;
    size_t lines, bytes; /* that were gone through, with those of loops in every round */
} Script;

/* Those of `given` whose keys are asked for stand in for the defaults. An error gives its line. */
bool script_read(Arena *arena, const char *text, const Words *given, Script *script, Error *error);

Range ask_range(const Ask *ask);

#endif
