/* A weld line in section: its axes, the area that it fills, and where its passes and its torch go.
 * All are plain values. */
#ifndef FITUP_WELD_BEAD_H
#define FITUP_WELD_BEAD_H

#include "core/weld/assembly.h"

/* One weld line, with what is costly to work out about it. It borrows from the job. */
typedef struct {
    const Link *link;
    const Seam *seam;
    double hand; /* 1 or -1, for which side of it the plate is on whose edge is welded */
} Bead;

Bead bead_of(const Link *link, const Seam *seam);

/* At a point of it: x is onward, z its torch vector, and y toward the plate whose edge is welded.
 * So it may be left-handed. */
Frame bead_axes(const Bead *bead, double along);

/* In degrees off the torch vector: toward y, and pushing on the way from the line's start. */
typedef struct {
    double work, travel;
} Lean;

/* From the weld back along the torch. */
Vec3 lean_axis(const Frame *axes, Lean lean);

typedef struct {
    double mean, greatest;
    double throat; /* a fillet's least; NAN for any other weld */
} SectionArea;

SectionArea bead_area(const Link *link, const Seam *seam);

/* Where the wire aims in a pass, counted from 0. Each layer is laid from its lower side. */
Vec3 bead_pass_point(const Bead *bead, double along, int pass, Vec3 up);

#endif
