/* The flat piece that a plate is cut as, the edges that joints measure from, and how it is bent or
 * rolled. A blank lives in its job's arena, and must stay where it was made. */
#ifndef FITUP_WELD_BLANK_H
#define FITUP_WELD_BLANK_H

#include "core/geom/sheet.h"
#include "core/weld/bend.h"

/* An edge as joints see it: straight, from corner to corner as if none were cut, with the plate on
 * its left. A disc's is the tangent beneath it, as long as its diameter. */
typedef struct {
    Vec2 start, along;
    double length;
    double crown; /* how far the middle of a curved edge lies in from that line */
} Datum;

typedef struct {
    Profile profile;
    LIST(Datum) datums; /* one for each letter */
    int hole_count;
    Sheet sheet;
    Bendings bendings;
    Profile overlapped; /* of a roll: its profile carried on past the seam, both ways */
} Blank;

/* How far up the wall of a roll one of its ends is cut, to fit what it stands on. */
typedef struct {
    double (*up)(const void *shape, double round);
    const void *shape;
} EndCut;

/* What is done to one plate beyond its own record. */
typedef struct {
    LIST(const Corner *) corners;
    LIST(const Hole *) holes;
    LIST(const Bend *) bends;
    EndCut ends[2]; /* at A and at C; zeroed, they are square */
} Cuts;

/* In a changed job the profile is also searched for flaws. An error names the record at fault. */
bool blank_make(const Job *job, const Plate *plate, const Cuts *cuts, Blank *blank, Error *error);

/* The opposite hand. It may be made in place. */
void blank_mirror(Arena *arena, const Blank *blank, Blank *mirrored);
/* The reflection that takes the formed plate to its opposite hand, each in its own coordinates. */
Frame blank_reflection(const Blank *blank);

/* How far the blank reaches in from an edge. */
double blank_depth(const Blank *blank, const Datum *datum);

#endif
