/* The true shape of a cut through a scene. Lines and arcs are exact, but for their ends, which are
 * right to 0.002 mm. Any other curve is chords. All lives in the arena that was passed.
 *
 * A cut along Z lies in x and y, one along Y in x and z, and one along X in y and z: as it is seen
 * from the top, the front or the side. */
#ifndef FITUP_VIEW_SECTION_H
#define FITUP_VIEW_SECTION_H

#include "core/geom/region.h"
#include "core/view/scene.h"

/* Body by body. A cut that lies in a face is taken on the side that has more material. */
Profiles section_of(Arena *arena, const Scene *scene, SectionAxis axis, double level);
/* In half the time, for a level that is known to lie in no face. */
Profiles section_between_faces(Arena *arena, const Scene *scene, SectionAxis axis, double level);
double section_area(const Scene *scene, SectionAxis axis, double level);

#endif
