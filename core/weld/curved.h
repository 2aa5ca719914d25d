/* Where two plates meet when one or both are bent or rolled, and where one meets itself.
 * The seams live in the arena that was passed. */
#ifndef FITUP_WELD_CURVED_H
#define FITUP_WELD_CURVED_H

#include "core/weld/blank.h"
#include "core/weld/contact.h"

/* A blank, formed and in its place. */
typedef struct {
    const Blank *blank;
    Frame frame;
} Formed;

/* Such plates can meet in several ways at once; this looks for one of them. */
Contact curved_contact(Arena *arena, Formed onto, Formed plate, ContactKind kind, double reach);

/* The butt between two of a plate's own edges, as in a shell or a box section. */
Contact curved_self_contact(Arena *arena, Formed plate, double reach);

#endif
