/* The program for flat shapes, in their own X and Y: round their contours, or clearing them.
 * It lives in the arena that was passed, and borrows the shapes. */
#ifndef FITUP_TOOLPATH_CONTOURS_H
#define FITUP_TOOLPATH_CONTOURS_H

#include "core/toolpath/follow.h"
#include "core/toolpath/tape.h"

typedef enum {
    CUT_CONTOURS,
    CUT_HOLES,   /* they are cleared, and the outlines are left alone */
    CUT_POCKETS, /* the shapes are cleared, and their holes stand as islands */
} FlatCut;

typedef struct {
    const char *title;
    Profiles shapes; /* no two overlap */
    FlatCut cut;
    Milling milling;
    double depth, safe;
    Post post;
    /* For contours. */
    int tabs; /* on each outline */
    double tab_width, tab_height;
    double drill, drill_rpm; /* round holes up to this diameter get a drill of their size */
} FlatWork;

/* The aim borrows from the arena of the path, which the caller starts. */
bool contours_cut(const FlatWork *work, const Progress *progress, Toolpath *path, FlatAim *aim,
                  Error *error);
bool contours_tape(Arena *arena, const FlatWork *work, const Progress *progress, Tape *tape,
                   Error *error);

#endif
