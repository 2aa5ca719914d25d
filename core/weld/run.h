/* A run: one pass over a stretch of a weld line that the torch follows without a break.
 * It borrows from the job, and its lists live in the arena that was passed. */
#ifndef FITUP_WELD_RUN_H
#define FITUP_WELD_RUN_H

#include "core/format/program.h"
#include "core/weld/order.h"

/* The lean changes evenly from one knot to the next. */
typedef struct {
    double along;
    Lean lean;
} Knot;

typedef struct {
    const WorkStep *step;
    Vec3 up;
    int pass;        /* from 0 */
    double from, to; /* along the weld line, the smaller first whichever way it is welded */
    LIST(Knot) knots;
} WeldRun;

typedef LIST(Act) Acts;

/* The first pass over these stretches of the step's, none of them lost. */
WeldRun run_over(Arena *arena, const WorkStep *step, const Stretch *first, const Stretch *last,
                 Vec3 up);
Frame run_pose(const WeldRun *run, double along);
/* Its start, and then few lines and arcs that keep within 0.2 mm of it. An arc is at most a
 * quarter turn. */
Acts run_moves(Arena *arena, const WeldRun *run);

#endif
