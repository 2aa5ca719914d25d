/* A view as straight strokes in the plane, with hidden lines removed; ready for any kind of paper.
 *
 * Strokes are in mm of the view. They cover the outlook's window and may run a little beyond it,
 * and where two bodies share an edge each has its own. They live in the arena that was passed. */
#ifndef FITUP_VIEW_STROKE_H
#define FITUP_VIEW_STROKE_H

#include "core/view/sight.h"

typedef enum {
    STROKE_STRAIGHT,
    STROKE_CHORD, /* one of many along a curve */
    STROKE_SPECK, /* a circle too small for chords, as the diagonal of the box around it */
    STROKE_HATCH,
    STROKE_TRACE,
    STROKE_HIDDEN_TRACE
} StrokeKind;

typedef struct {
    Vec2 from, to;
    StrokeKind kind;
    const Body *body; /* NULL for a trace */
    bool outline;     /* it has the background on one side */
    Vec2 center;      /* of the curve that a chord belongs to */
    bool marked;      /* it is an edge of a marked piece */
} Stroke;

typedef LIST(Stroke) Strokes;

Strokes strokes_of_bodies(Arena *arena, Sight *sight);
/* Those that something stands before. */
Strokes strokes_of_hidden(Arena *arena, Sight *sight);
void strokes_add_trace(Arena *arena, Strokes *strokes, Sight *sight, const Trace *trace);

#endif
