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

Contact contact_find(Arena *arena, const Piece *onto, const Piece *plate, double reach);

#endif
