/* Where two placed plates really meet, found from their shapes alone.
 * The seams live in the arena that was passed. */
#ifndef FITUP_WELD_CONTACT_H
#define FITUP_WELD_CONTACT_H

#include "core/weld/probe.h"

typedef struct {
    ContactKind kind;
    Seams seams; /* none where the plates are more than the reach apart */
    double gap;  /* at the closest seam */
} Contact;

/* Of two flat plates. */
Contact contact_find(Arena *arena, const Piece *onto, const Piece *plate, double reach);

/* Of the seams that were found from both plates' rims, keeps those that count, joined and in order.
 */
Contact contact_sift(Arena *arena, Arena *scratch, Contact found, const Frame *onto, double reach);

#endif
