/* A groove seen along its seam, to scale and with the weld metal filled, from a plain description.
 * The figure goes into the sketch that was passed, which borrows the labels. */
#ifndef FITUP_WELD_GROOVE_SECTION_H
#define FITUP_WELD_GROOVE_SECTION_H

#include "core/weld/groove.h"

typedef struct {
    double thickness;
    const char *label; /* or NULL */
} SectionPlate;

typedef struct {
    JointType joint; /* those with a tube are drawn as a tee */
    GrooveType type;
    GrooveSide side;
    bool inside; /* where a corner has its single weld */
    GrooveShape shape;
    double gap;
    SectionPlate plate; /* whose edge is welded */
    SectionPlate other;
} GrooveSection;

void groove_section_draw(Sketch *sketch, const GrooveSection *section);
/* Adds its thickness, gap, angle, root face and radius. */
void groove_section_measure(Sketch *sketch, const GrooveSection *section, Display display);

#endif
