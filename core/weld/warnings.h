/* What can be made, but may come out badly. Results live in the arena that was passed. */
#ifndef FITUP_WELD_WARNINGS_H
#define FITUP_WELD_WARNINGS_H

#include "core/weld/assembly.h"

typedef struct {
    const char *kind;
    const Member *member;
    const char *message;
    const Link *link; /* whose groove it is about, or NULL */
} Warning;

typedef LIST(Warning) Warnings;

Warnings warnings_find(Arena *arena, const Job *job);

#endif
