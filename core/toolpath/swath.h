/* What a program's motions take out of stock that fills all below Z0. A swath lives in the arena
 * that was passed, and borrows the playback. */
#ifndef FITUP_TOOLPATH_SWATH_H
#define FITUP_TOOLPATH_SWATH_H

#include "core/geom/boxtree.h"
#include "core/toolpath/playback.h"

typedef struct {
    Arena *arena;
    LIST(const Motion *) cuts;
    const BoxTree *tree;
    Indexes near;        /* room to work in */
    const Motion *lucky; /* the last that settled a question, and may well settle the next */
} Swath;

/* Of the feeds that go below a height. */
Swath swath_of(Arena *arena, const Playback *playback, double below);

/* Of the stock at a point, just before a motion, or with NULL at the end. */
double swath_height(Swath *swath, Vec2 point, const Motion *before);
/* Whether that is at most `height`; this is the quicker. */
bool swath_reaches(Swath *swath, Vec2 point, double height, const Motion *before);

#endif
