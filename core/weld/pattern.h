/* Plates as flat figures: the blank with its letters and bend lines, an outline as it grows, and a
 * bent section end on. They go into the sketch that was passed. */
#ifndef FITUP_WELD_PATTERN_H
#define FITUP_WELD_PATTERN_H

#include "core/format/flat.h"
#include "core/weld/assembly.h"

/* `edge` is marked, unless it is NO_EDGE. */
void pattern_draw(Sketch *sketch, const Job *job, const Member *member, int edge);

/* A part as a file has it. */
void pattern_of_part(Sketch *sketch, const Job *job, const FlatPart *part);

/* Each is false where the plate in space would say more. */
bool pattern_of_plate(Sketch *sketch, const Job *job, Focus focus);
bool pattern_of_cut(Sketch *sketch, const Job *job, Focus focus); /* a hole or a corner */
bool pattern_of_bend(Sketch *sketch, const Job *job, Focus focus);

#endif
