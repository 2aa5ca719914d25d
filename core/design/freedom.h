/* The ways in which one thing can move against another, as a space of screws. All are plain values;
 * words live in the arena that was passed. */
#ifndef FITUP_DESIGN_FREEDOM_H
#define FITUP_DESIGN_FREEDOM_H

#include "core/design/connection.h"
#include "core/design/equation.h"

/* A turn, as the arc that it makes at LEVER, and the slide of some point that all twists share. */
typedef struct {
    Vec3 turn, slide;
} Twist;

/* Zeroed, it allows nothing. No twist is a mixture of the others. */
typedef struct {
    Twist twists[6];
    int count;
} Freedom;

/* The same, sorted out. Directions lie along the job's axes where they can. */
typedef struct {
    MotionType type;
    Twist turns[3];
    Vec3 slides[3]; /* with no turn at all */
    int turn_count, slide_count;
    bool wanders; /* so these are only its ways for now */
} Ways;

/* Of the point `at`. */
Twist twist_of(const Mover *mover, const PerUnknown *step, Vec3 at);
void freedom_add(Freedom *freedom, Twist twist);
Ways freedom_ways(const Freedom *freedom, bool wanders);
/* They are numbered from 0, the turns first. */
Vec3 ways_direction(const Ways *ways, int way);
/* "turn about Z" */
const char *way_words(Arena *arena, const Ways *ways, int way);

/* "slide along X and Y, and turn about Z"; "" for none. */
const char *ways_words(Arena *arena, const Ways *ways);
/* "can also slide along X", where they are not what was wanted. */
const char *ways_against(Arena *arena, const Ways *ways, MotionType wanted);

#endif
