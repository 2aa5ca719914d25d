/* The tracks on which a cutter just touches the material, with lines and arcs as lines and arcs.
 *
 * Every wall is moved out and every outer corner rounded. Those are cut where they cross, what is
 * too near any wall is dropped, and the rest is chained. So the cutter goes round whatever it is
 * too big for. Tracks live in the arena that was passed. */
#ifndef FITUP_TOOLPATH_OFFSET_H
#define FITUP_TOOLPATH_OFFSET_H

#include "core/toolpath/track.h"
#include "core/toolpath/walls.h"

/* In mm, and less than a program can say. Tracks lie this much nearer than asked, so that a cutter
 * goes into a slot or a hole of its very size. */
#define SNUG 0.0002

#define EVERYWHERE ((Box2){{-HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, HUGE_VAL}})

/* At each barrier's reach and `extra`, with the material on the left. What lies outside `window`
 * may be left out, and tracks that leave it are open. */
Tracks offset_tracks(Arena *arena, const Barriers *barriers, double extra, Box2 window);

#endif
