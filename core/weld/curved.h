/* Where two plates meet when one or both are bent or rolled.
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

static inline Vec3 formed_point(Formed formed, Vec3 blank_point)
{
    return frame_point(&formed.frame, sheet_point(&formed.blank->sheet, blank_point));
}

/* Such plates can meet in several ways at once; this looks for one of them. */
Contact curved_contact(Arena *arena, Formed onto, Formed plate, ContactKind kind, double reach);

#endif
