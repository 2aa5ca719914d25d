/* Joints and grooves seen along the seam. The figures go into the sketch that was passed. */
#ifndef FITUP_WELD_SECTION_H
#define FITUP_WELD_SECTION_H

#include "core/weld/assembly.h"

/* A diagram of a measured joint: true in kind, but not to scale, so that thin plates show. */
void section_of_joint(Sketch *sketch, const Link *link, Display display);

/* To scale, with the weld metal filled. */
void section_of_groove(Sketch *sketch, const Link *link, Display display);

#endif
