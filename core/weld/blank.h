/* The flat piece that a plate is cut as: its profile, and the edges that joints measure from.
 * A blank lives in its job's arena. */
#ifndef FITUP_WELD_BLANK_H
#define FITUP_WELD_BLANK_H

#include "core/weld/plate.h"

/* An edge as joints see it: straight, from corner to corner as if none were cut, with the plate on
 * its left. A disc's is the tangent beneath it, as long as its diameter. */
typedef struct {
    Vec2 start, along;
    double length;
} Datum;

typedef struct {
    Profile profile;
    LIST(Datum) datums; /* one for each letter */
    int hole_count;
} Blank;

/* The records that cut into one plate. */
typedef struct {
    LIST(const Corner *) corners;
    LIST(const Hole *) holes;
} Cuts;

/* In a changed job the profile is also searched for flaws. An error names the record at fault. */
bool blank_make(const Job *job, const Plate *plate, const Cuts *cuts, Blank *blank, Error *error);

/* How far the blank reaches in from an edge. */
double blank_depth(const Blank *blank, const Datum *datum);

#endif
