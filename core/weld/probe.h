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

/* Planes within two degrees of each other are parallel. */
#define PARALLEL_PLANES 0.9994

typedef struct {
    Arena *arena;
    ContactKind kind;
    const Piece *other;
    Frame frame;      /* of the plate whose rim it is */
    double thickness; /* of that plate */
    double reach;     /* the widest gap that still counts */
    const Segment *segment;
    bool on_top;    /* which of the segment's two rims */
    bool knows_gap; /* so that a standing edge's need not be worked out as if on a plane */
    double gap;
    Crossings crossings;
} Probe;

typedef struct {
    bool found;
    SeamForm form;
    Vec3 at, torch;
    double gap;
} Touch;

/* Whether a plate whose middle is at this height butts against the other, as opposed to lapping. */
static inline bool share_thickness(double middle, double thickness, double other)
{
    return (thickness + other) / 2 - fabs(middle - other / 2) >
           lesser(thickness, other) / 4 + SAME_POINT;
}

static inline bool touches_alike(Touch a, Touch b)
{
    return a.found == b.found && (!a.found || a.form == b.form);
}

/* Whether, at this point, the plates lie as the probe's kind of contact needs. */
bool probe_fits(const Probe *probe, double share);
/* Between flat plates: whether the probe's segment could touch anywhere. */
bool probe_worthwhile(const Probe *probe);
/* Where a point of the rim comes down on the other plate's plane. */
Vec2 probe_foot(const Probe *probe, double share);
Touch probe_touch(Probe *probe, double share);

#endif
