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

/* Of the box round the shapes. */
typedef enum {
    ZERO_DRAWN,
    ZERO_CORNER,
    ZERO_MIDDLE
} FlatZero;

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
    FlatZero zero;
} FlatWork;

bool contours_tape(Arena *arena, const FlatWork *work, const Progress *progress, Tape *tape,
                   Error *error);

#endif
