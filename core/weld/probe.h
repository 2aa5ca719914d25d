/* Whether one point of a plate's rim meets another plate, and how.
 * All is in the coordinates of the other plate. Nothing outlives the probe's arena. */
#ifndef FITUP_WELD_PROBE_H
#define FITUP_WELD_PROBE_H

#include "core/geom/solid.h"
#include "core/weld/seam.h"

typedef enum {
    CONTACT_STANDING, /* an edge on a face: tees and corners */
    CONTACT_BUTT,     /* an edge against an edge, in one plane */
    CONTACT_LAP,      /* a face on a face */
} ContactKind;

typedef struct {
    Arena *arena;
    ContactKind kind;
    const Piece *other;
    Frame frame;      /* of the plate whose rim it is */
    double thickness; /* of that plate */
    double reach;     /* the widest gap that still counts */
    const Segment *segment;
    bool on_top; /* which of the segment's two rims */
    Crossings crossings;
} Probe;

typedef struct {
    bool found;
    SeamForm form;
    Vec3 at, torch;
    double gap;
} Touch;

/* Whether the probe's segment could touch anywhere. */
bool probe_worthwhile(const Probe *probe);
/* Where a point of the rim comes down on the other plate's plane. */
Vec2 probe_foot(const Probe *probe, double share);
Touch probe_touch(Probe *probe, double share);

#endif
