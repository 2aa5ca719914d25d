/* A program that has been written, read back and found sound. There is no other way to one.
 * A tape lives in the arena that was passed, and borrows its section. */
#ifndef FITUP_TOOLPATH_TAPE_H
#define FITUP_TOOLPATH_TAPE_H

#include "core/toolpath/post.h"
#include "core/toolpath/verify.h"
#include "core/view/sketch.h"

typedef struct {
    const char *title;
    const char *name; /* words for its file */
    const char *text;
    Tools tools;
    Playback playback;
    Verdict verdict;
    Profiles section; /* over which it is drawn */
} Tape;

/* It has one of the two. */
typedef struct {
    const FlatAim *flat;
    const SolidAim *solid;
} Aim;

/* Fills in the playback and the verdict, and only if all is well the text. */
bool tape_prove(Arena *arena, const char *text, const Tools *tools, Post post, Aim aim,
                const Progress *progress, Tape *tape, Error *error);
bool tape_make(Arena *arena, const Toolpath *path, Post post, Aim aim, const Progress *progress,
               Tape *tape, Error *error);

/* "Cuts 1200 mm in 4.5 min" */
const char *tape_summary(Arena *arena, const Tape *tape, Display display);
/* Its cuts over its section: with a tool only that one's, and with a window only in that. */
void tape_sketch(Sketch *sketch, const Tape *tape, const Tool *only, const Box2 *window);
Box2 tape_bounds(const Tape *tape);

/* All that was asked for, and what could not be done. */
typedef struct {
    LIST(Tape) tapes;
    Strings others;   /* operations that are in no program, a line each */
    Strings warnings; /* the tapes' own among them */
    size_t withheld;  /* programs that failed their check */
} Tapes;

void tapes_add(Arena *arena, Tapes *tapes, const Tape *tape);

#endif
