/* A part as it is clamped for one set-up: in the program's coordinates, with the tool above it.
 * X0 Y0 is the middle of its stock, and Z0 the top. All lives in the arena that was passed. */
#ifndef FITUP_TOOLPATH_FIXTURE_H
#define FITUP_TOOLPATH_FIXTURE_H

#include "core/machining/set.h"
#include "core/toolpath/follow.h"
#include "core/toolpath/tape.h"

typedef struct {
    Frame frame; /* from the part's coordinates */
    Box3 stock;
    Model features; /* the stock, less all its features */
    Model original; /* the solid that it was imported from; without pieces if there is none */
} Fixture;

/* `skin` is what the stock has on each face, over its finished size. */
Fixture fixture_of(Arena *arena, const Job *job, const Workpiece *workpiece, Vec3 toward_tool,
                   double skin);
/* Tells the operator how to clamp it, and where zero is. */
void fixture_describe(Toolpath *path, const Fixture *fixture);
/* For pictures: with the outline of the stock. */
Profiles fixture_section(Arena *arena, const Fixture *fixture, const Playback *playback);

/* A whole part, cut from one side out of a block. */
typedef struct {
    const Workpiece *workpiece;
    Side side;
    Milling milling;
    double depth; /* HUGE_VAL for all of it */
    double margin, leave, safe;
    Post post;
} SolidWork;

bool fixture_tape(Arena *arena, const Job *job, const SolidWork *work, const Progress *progress,
                  Tape *tape, Error *error);

#endif
