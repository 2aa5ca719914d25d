/* A program that has been written, read back and found sound. There is no other way to one.
 * A tape lives in the arena that was passed, and borrows its section. */
#ifndef FITUP_TOOLPATH_TAPE_H
#define FITUP_TOOLPATH_TAPE_H

#include "core/toolpath/post.h"
#include "core/toolpath/verify.h"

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
/* Of the tools' tips, where they cut. */
Box3 tape_reach(const Tape *tape);
/* "X -3 to 83, Y -3 to 43, down to Z -8 mm" */
const char *tape_reach_text(Arena *arena, const Tape *tape, Display display);

/* All that was asked for, and what could not be done. */
typedef struct {
    LIST(Tape) tapes;
    Strings others;   /* operations that are in no program, a line each */
    Strings warnings; /* the tapes' own among them */
    Strings withheld; /* programs that failed their check, and why */
} Tapes;

void tapes_add(Arena *arena, Tapes *tapes, const Tape *tape);

#endif
