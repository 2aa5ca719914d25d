/* Where a bent or rolled plate meets itself: the seam of a shell or a box section, or the corners of
 * a tray. Results live in the arena that was passed. */
#ifndef FITUP_WELD_CLOSURE_H
#define FITUP_WELD_CLOSURE_H

#include "core/weld/curved.h"

/* It may meet itself in several ways at once; this looks for one of them. */
Contact closure_contact(Arena *arena, Formed plate, ContactKind kind, double reach);

typedef LIST(Box3) Places;

/* Where legs that share no bend come near enough to run into each other, in the sheet's coordinates. */
Places closure_places(Arena *arena, const Sheet *sheet);

#endif
