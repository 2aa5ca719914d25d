/* Where a bent or rolled plate meets itself: the seam of a shell or a box section, or the corners
 * of a tray. Results live in the arena that was passed. */
#ifndef FITUP_WELD_CLOSURE_H
#define FITUP_WELD_CLOSURE_H

#include "core/weld/assembly.h"
#include "core/weld/curved.h"

/* It may meet itself in several ways at once; this looks for one of them. */
Contact closure_contact(Arena *arena, Formed plate, ContactKind kind, double reach);

/* Whether its legs run into each other by more than `allowed`; if so, gives a point where they do.
 */
bool closure_clashes(Arena *arena, const Job *job, const Member *member, double allowed, Vec3 *at);

#endif
